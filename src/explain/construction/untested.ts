import { allTransitions } from '../../core/identify/cover';
import { cellOf, type Transition } from '../../core/machine/mealy';
import { cellInto } from '../../core/suite/paths';
import { ROLES } from '../../core/suite/script';
import type { Scene } from './scene';

/**
 * The transitions that none of the first legs of the script puts under test. Undefined where legs
 * do not tell: subsequences take several transitions, and overlaps hide theirs in an identifier.
 */
export function untestedAfter(
  { suite, mealy, tree, cover }: Scene,
  legCount: number,
): Transition[] | undefined {
  const { script, method, options } = suite;
  if (!script || method === 'beta' || (options.overlaps ?? 'none') !== 'none') return undefined;
  // DD's first phase tests the last transition of each preamble.
  const preamblesUntil = method === 'dd' ? (script.parts.at(1)?.firstLeg ?? Infinity) : 0;
  const isTested = new Uint8Array(mealy.next.length);
  for (let leg = 0; leg < legCount; leg++) {
    const [role, node] = [ROLES[script.role[leg]], script.end[leg]];
    const counts =
      leg < preamblesUntil ? role === 'transfer' : role === 'tested' && !isEndCheck(leg);
    if (counts) isTested[cellInto(mealy, tree, node)] = 1;
  }
  return allTransitions(mealy, cover).filter(
    ({ state, input }) => !isTested[cellOf(mealy, state, input)],
  );

  function isEndCheck(leg: number): boolean {
    return script?.parts.findLast(({ firstLeg }) => firstLeg <= leg)?.kind === 'uio-ends';
  }
}

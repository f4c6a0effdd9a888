import { Meter } from '../../budget';
import { checkWith } from '../../check/check';
import { copyTree, withTree } from '../../check/problem';
import { allTransitions } from '../../identify/cover';
import type { Identifiers } from '../../identify/words';
import { responseTo, type Mealy, type Word } from '../../machine/mealy';
import type { Leg } from '../../suite/script';
import { ROOT } from '../../suite/tree';
import type { Construction, Evidence } from '../method';
import { testsOfTransition, writeTests } from './scripting';

type Test = readonly Leg[];

const WORK = 150_000_000;

/**
 * While some faulty machine passes, adds a test of the basic UIO method that it fails. There is
 * one, since those tests and the state identification are complete. So if the exact check runs
 * out of work, adding all of them is safe.
 */
export function repair(construction: Construction, identifiers: Identifiers): Evidence['repairs'] {
  const { mealy, blocks } = construction;
  const basic = allTransitions(mealy, blocks.cover).flatMap((transition) =>
    testsOfTransition(mealy, blocks.cover, transition, identifiers),
  );
  const meter = new Meter({ work: WORK });
  const needed = meter.attempt(() => neededAmong(construction, basic, meter));
  writeTests(construction, 'repairs', needed ?? basic, (test) => [test]);
  return { tests: (needed ?? basic).length, gaveUp: !needed };
}

/** Undefined if a check ends without a verdict. */
function neededAmong(
  { specification, mealy, tree: written }: Construction,
  basic: readonly Test[],
  meter: Meter,
): Test[] | undefined {
  const setting = { specification, extra: 0, maxStates: mealy.stateCount };
  const tree = copyTree(withTree(setting, written)).copy;
  const needed: Test[] = [];
  for (;;) {
    meter.spend(10 * (tree.size + mealy.next.length));
    const verdict = checkWith(withTree(setting, tree), meter);
    if (verdict.verdict !== 'incomplete')
      return verdict.verdict === 'complete' ? needed : undefined;
    const test = basic.find((candidate) => fails(verdict.witness.mealy, mealy, candidate));
    if (!test) throw new Error('A faulty machine passes the basic UIO method.');
    needed.push(test);
    tree.append(ROOT, inputsOf(test));
  }
}

function fails(faulty: Mealy, mealy: Mealy, test: Test): boolean {
  const word = inputsOf(test);
  const expected = responseTo(mealy, mealy.initial, word);
  return responseTo(faulty, faulty.initial, word).some(
    (output, index) => output !== expected[index],
  );
}

function inputsOf(test: Test): Word {
  return test.flatMap(({ word }) => word);
}

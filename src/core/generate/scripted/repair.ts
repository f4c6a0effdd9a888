import { Meter } from '../../budget';
import { checkWith, type Verdict } from '../../check/check';
import { copyTree, withTree } from '../../check/problem';
import { NONE } from '../../collections';
import { allTransitions } from '../../identify/cover';
import { responseTo, type Mealy, type Transition, type Word } from '../../machine/mealy';
import type { Identifiers } from '../../machine/words';
import { nodeAfter } from '../../suite/paths';
import type { Leg } from '../../suite/script';
import { ROOT } from '../../suite/tree';
import type { Construction, Evidence } from '../method';
import { testsOfTransition, writeTests } from './scripting';

type Test = readonly Leg[];

const WORK = 60_000_000;

/** Enough for the prover, and for a short search after it. */
function workOfCheck({ mealy, tree }: Construction): number {
  return 500_000 + 200 * tree.size + 40 * mealy.next.length * mealy.stateCount;
}

/**
 * While some faulty machine passes, adds a test of the basic UIO method that it fails. There is
 * one, since those tests and the state identification are complete. So if the checks run out of
 * work, adding all of them is safe.
 */
export function repair(construction: Construction, identifiers: Identifiers): Evidence['repairs'] {
  const { mealy, blocks } = construction;
  const testsOf = (transition: Transition): Test[] =>
    testsOfTransition(mealy, blocks.cover, transition, identifiers);
  const basic = allTransitions(mealy, blocks.cover).flatMap(testsOf);
  const meter = new Meter({ work: WORK + 3 * workOfCheck(construction) });
  const needed = meter.attempt(() => neededAmong(construction, basic, testsOf, meter));
  writeTests(construction, 'repairs', needed ?? basic, (test) => [test]);
  return { tests: (needed ?? basic).length, gaveUp: !needed };
}

/** Where a check ends without a verdict, a transition that it could not prove gets its test. */
function neededAmong(
  construction: Construction,
  basic: readonly Test[],
  testsOf: (transition: Transition) => Test[],
  meter: Meter,
): Test[] | undefined {
  const { specification, mealy, tree: written } = construction;
  const setting = { specification, extra: 0, maxStates: mealy.stateCount };
  const tree = copyTree(withTree(setting, written)).copy;
  const isMissing = (test: Test): boolean => nodeAfter(tree, ROOT, inputsOf(test)) === NONE;
  const needed: Test[] = [];
  for (;;) {
    meter.spend(10 * (tree.size + mealy.next.length));
    const checking = (): Verdict => checkWith(withTree(setting, tree), meter);
    const verdict = meter.attempt(checking, workOfCheck(construction));
    if (verdict?.verdict === 'complete') return needed;
    const test =
      verdict?.verdict === 'incomplete'
        ? basic.find((candidate) => fails(verdict.witness.mealy, mealy, candidate))
        : verdict?.unproved.flatMap(testsOf).find(isMissing);
    if (!test) return undefined;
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

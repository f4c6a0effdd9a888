/** The part of the corpus test that re-tests a model after 2% of its transitions have changed. */
import assert from 'node:assert/strict';
import { range } from '../core/collections';
import { generate, type Suite } from '../core/generate/generate';
import { compile, toMealy } from '../core/machine/compile';
import { withFaults } from '../core/machine/faults';
import type { Machine } from '../core/machine/model';
import { minimised } from '../core/machine/remedies';
import { Random } from '../core/random';
import { suiteLength } from '../core/recorder';
import { revisionOf } from '../core/retest/changes';
import { testsOf } from '../testing/machines';
import { differingTest, passes } from '../testing/oracle';
import { EDITS } from '../testing/revisions';

const SHARE_CHANGED = 0.02;
const IMPLEMENTATIONS = 20;

export interface RetestLengths {
  readonly case: number;
  readonly retest: number;
  readonly full: number;
  readonly auto: number;
}

export function retestModel(model: Machine): RetestLengths {
  const old = minimised(model);
  const random = new Random(old.transitions.length);
  const edits = [EDITS.output, EDITS.target, EDITS['output and target']];
  // A change can merge states or cut some off, and then it is drawn again.
  for (;;) {
    const machine = range(Math.ceil(SHARE_CHANGED * old.transitions.length)).reduce(
      (last) => edits[random.below(3)](last, random),
      old,
    );
    const suite = generate(compile(machine), {
      method: 'retest',
      revision: revisionOf(old, machine),
    });
    const auto = generate(compile(machine), { method: 'auto' });
    if ('refusal' in suite || 'refusal' in auto || !suite.retest) continue;
    judgeImplementations(machine, suite, suite.retest.modified, random);
    const [retest, full, whole] = [suite.size, suite.retest.full, auto.size].map(suiteLength);
    return { case: suite.retest.case, retest, full, auto: whole };
  }
}

function judgeImplementations(
  machine: Machine,
  suite: Suite,
  modified: readonly number[],
  random: Random,
): void {
  const [mealy, tests] = [toMealy(compile(machine)), testsOf(suite)];
  for (const round of range(IMPLEMENTATIONS)) {
    const faults = range(1 + (round % 3)).map(() => {
      const cell = modified[random.below(modified.length)];
      return { cell, output: mealy.output[cell], target: random.below(mealy.stateCount) };
    });
    const actual = withFaults(mealy, faults);
    assert.equal(passes(actual, mealy, tests), differingTest(mealy, actual) === null);
  }
}

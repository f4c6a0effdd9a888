import { emptyProblem, withTests, type Problem } from '../core/check/problem';
import { NONE, range } from '../core/collections';
import { generate } from '../core/generate/generate';
import type { CompiledMachine } from '../core/machine/compile';
import { nextState, type Mealy, type Word } from '../core/machine/mealy';
import type { Random } from '../core/random';
import { fixtureMachine, fixtureSuite } from './fixtures';
import { testsOf } from './machines';

export function problemOf(machine: CompiledMachine, tests: readonly Word[], extra = 0): Problem {
  const empty = emptyProblem(machine, { extra });
  if ('refusal' in empty) throw new Error(`Refused: ${empty.refusal.kind}`);
  return withTests(empty, tests);
}

export function fixtureProblem(model: string, suite: string, extra = 0): Problem {
  const machine = fixtureMachine(model);
  return problemOf(machine, fixtureSuite(suite, machine), extra);
}

export function generatedTests(
  machine: CompiledMachine,
  method: string,
  extra: number,
  options = {},
): Word[] {
  const suite = generate(machine, { method, extra, options });
  if ('refusal' in suite) throw new Error(`Refused: ${suite.refusal.kind}`);
  return testsOf(suite);
}

/** Random walks. In a partial machine they pass over the inputs that are not defined. */
export function randomTests(mealy: Mealy, count: number, longest: number, random: Random): Word[] {
  return range(count).map(() => {
    let state = mealy.initial;
    return range(1 + random.below(longest)).flatMap(() => {
      const input = random.below(mealy.inputCount);
      if (nextState(mealy, state, input) === NONE) return [];
      state = nextState(mealy, state, input);
      return [input];
    });
  });
}

/** The tests with one input of one of them dropped or changed. */
export function damaged(tests: readonly Word[], inputCount: number, random: Random): Word[] {
  const index = random.below(tests.length);
  const test = tests[index];
  const position = random.below(2) === 0 ? test.length - 1 : random.below(test.length);
  const replacement = random.below(3) === 0 ? [random.below(inputCount)] : [];
  return tests.with(index, test.toSpliced(position, 1, ...replacement));
}

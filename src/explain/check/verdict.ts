import type { Verdict } from '../../core/check/check';
import type { TestError } from '../../core/check/named-tests';
import type { Problem } from '../../core/check/problem';
import type { Aligned, Deviation, Witness } from '../../core/check/refute/witness';
import { NONE } from '../../core/collections';
import { AUTO } from '../../core/generate/catalogue';
import type { Refusal } from '../../core/generate/refusal';
import type { CompiledMachine } from '../../core/machine/compile';
import { cellOf, responseTo } from '../../core/machine/mealy';
import { explainRefusal } from '../generation';
import { explainUnmet } from '../properties';
import type { RunsExhibit } from '../step';
import {
  counted,
  listOf,
  listOfSome,
  say,
  sequence,
  stateNamed,
  strong,
  term,
  type Text,
} from '../text';
import { Speaker } from './speaker';

export const VERDICT_TITLES = {
  complete: 'Complete',
  incomplete: 'Incomplete',
  unknown: 'Unknown',
} as const;

export const COUNTING_GROUND = 'They hold every test that state counting asks for.';

const GROUNDS = {
  counting: COUNTING_GROUND,
  prover: 'The proof verifies every transition.',
  derivation: 'The proof confirms every transition, by which tests must end in the same state.',
  search:
    'The rules gave no full proof, but an exhaustive search found no faulty machine that passes.',
} as const;

export function explainVerdict(problem: Problem, result: Verdict): Text {
  switch (result.verdict) {
    case 'complete':
      return say`These tests find ${strong('every')} fault in any implementation with at most
        ${strong(counted(problem.maxStates, 'state'))} and a ${term('reliable reset')}. ${GROUNDS[result.by]}`;
    case 'incomplete':
      return say`This faulty machine has ${counted(result.witness.mealy.stateCount, 'state')} and
        ${passing(problem.size.tests)}.`;
    case 'unknown': {
      const speak = new Speaker(problem);
      const unproved = listOfSome(result.unproved, (transition) => speak.transition(transition));
      return say`The budget ended with neither a proof nor a faulty machine that passes, so the suite
        may well be complete. Still unproved: ${unproved}. Search for longer, or
        add tests until the proof goes through.`;
    }
  }
}

export function passing(tests: number): string {
  if (tests === 0) return 'there is no test to catch it';
  return tests === 1 ? 'passes your only test' : `passes all ${counted(tests, 'test')}`;
}

/** One sentence for each extra state, and one for each transition that differs. */
export function explainDifferences(problem: Problem, machine: Aligned): Text[] {
  const { stateCount } = problem.specification.mealy;
  const state = (index: number): ReturnType<typeof stateNamed> =>
    stateNamed(machine.names.states[index]);
  const copies = machine.imitates
    .slice(stateCount)
    .map(
      (model, index) =>
        say`${state(stateCount + index)} is an extra state that imitates ${state(model)}.`,
    );
  return [...copies, ...machine.differences.map((one) => explainDifference(problem, machine, one))];
}

function explainDifference(
  { specification: { mealy } }: Problem,
  { names, imitates }: Aligned,
  difference: Deviation,
): Text {
  const { state, input, output, target, wrongOutput, wrongTarget } = difference;
  const model = cellOf(mealy, imitates[state], input);
  const place = say`In ${stateNamed(names.states[state])}, ${sequence([names.inputs[input]])}`;
  const answers = say`answers ${sequence([names.outputs[output]])}`;
  const leads = say`leads to ${stateNamed(names.states[target])}`;
  if (mealy.next[model] === NONE) return say`${place} ${answers} and ${leads}.`;
  const outputPart = say`${answers} instead of ${sequence([names.outputs[mealy.output[model]]])}`;
  const targetPart = say`${leads} instead of ${stateNamed(names.states[mealy.next[model]])}`;
  return say`${place} ${listOf([...(wrongOutput ? [outputPart] : []), ...(wrongTarget ? [targetPart] : [])])}.`;
}

/** The exposing test, with the expected outputs above those of the witness. */
export function exposingRuns(
  problem: Problem,
  { mealy, names, exposingTest }: Witness,
): RunsExhibit {
  const speak = new Speaker(problem);
  const observed = responseTo(mealy, mealy.initial, exposingTest).map(
    (output) => names.outputs[output],
  );
  return {
    kind: 'runs',
    rows: [
      { label: ['input'], symbols: speak.inputNames(exposingTest) },
      { label: ['expected'], symbols: speak.outputNames(speak.mealy.initial, exposingTest) },
      { label: ['this machine'], symbols: observed, differsAt: exposingTest.length - 1 },
    ],
  };
}

/** Without the line, which the caller puts where it belongs. */
export function explainTestError(
  { specification: { names } }: Pick<Problem, 'specification'>,
  error: TestError,
): Text {
  const input = say`${sequence([error.input])} (input ${error.position + 1} of the test)`;
  const state = stateNamed(names.states[error.state]);
  switch (error.kind) {
    case 'unknown-input':
      return say`${input} is not an input of the machine, which has ${listOf(names.inputs.map((name) => sequence([name])))}.`;
    case 'undefined-input':
      return say`${input} is applied in ${state}, which has no transition for it.`;
    case 'wrong-output':
      return say`${input} is answered by ${sequence([error.expected])} in ${state}, but the test
        expects ${sequence([error.written])}.`;
  }
}

/** Says so if the suite is judged against a smaller machine than the one given. */
export function explainReduction(
  machine: CompiledMachine,
  { specification }: Problem,
): Text | undefined {
  const [before, after] = [machine.names.states.length, specification.mealy.stateCount];
  if (before === after || specification.possibilities) return undefined;
  return say`Your specification is not ${term('minimal')}. The suite is checked against a form that behaves
    the same with ${counted(after, 'state')} instead of ${before}; extra states count from there.`;
}

export function explainCheckRefusal(
  machine: CompiledMachine,
  refusal: Refusal,
  doing = 'Checking',
): Text {
  switch (refusal.kind) {
    case 'precondition':
      return explainUnmet(`${doing} a suite`, machine, refusal);
    case 'too-many-states':
      return say`With these inputs a faulty machine can have at most ${refusal.limit} states, and the
        bound is ${refusal.states}. Use fewer extra states.`;
    default:
      return explainRefusal(machine, AUTO, refusal);
  }
}

export function explainTreeRefusal(machine: CompiledMachine, refusal: Refusal): Text {
  return refusal.kind === 'precondition'
    ? explainUnmet('A test that is a tree', machine, refusal)
    : explainRefusal(machine, AUTO, refusal);
}

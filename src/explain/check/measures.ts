import type { Completion } from '../../core/check/amend/complete';
import type { Selection } from '../../core/check/amend/select';
import type { Coverage } from '../../core/check/coverage';
import type { Problem } from '../../core/check/problem';
import type { Census } from '../../core/check/refute/passing';
import type { FaultClass } from '../../core/check/score/mutants';
import type { MutationScore, Tally } from '../../core/check/score/score';
import { suiteLength } from '../../core/recorder';
import { counted, noun, say, strong, term, type Text } from '../text';

export const FAULT_CLASS_NAMES: Readonly<Record<FaultClass, string>> = {
  o: 'one output',
  t: 'one target',
  oo: 'two outputs',
  tt: 'two targets',
  ot: 'one output and one target',
  b: 'output and target of one transition',
  bb: 'output and target of two transitions',
  oot: 'two outputs and one target',
  oott: 'two outputs and two targets',
  ooott: 'three outputs and two targets',
};

export function explainCoverage({ states, transitions }: Coverage): Text {
  return say`The tests reach ${states.covered} of ${counted(states.total, 'state')} and take
    ${transitions.covered} of ${counted(transitions.total, 'transition')}.`;
}

/** Rounded down, so that 100% means that none survived. */
export function scoreOf({ killed, survived }: Tally): string {
  return killed + survived === 0
    ? '–'
    : `${Math.floor((1000 * killed) / (killed + survived)) / 10}%`;
}

/** For a reduction, the mutants are those of correct implementations. */
export function explainScore(score: MutationScore, isOfReductions = false): Text {
  const { killed, survived, equivalent, isFinished } = score;
  const faulty = killed + survived;
  const kind = score.kind === 'single' ? 'with a single fault' : 'in the sample';
  const conforming = say` They are mutants of the machine’s deterministic ${term('submachine', 'submachines')}, or of a sample of those. Not counted: ${equivalent} that still conform.`;
  const discount = say` Not counted: ${equivalent} ${term('equivalent mutant', noun(equivalent, 'equivalent mutant'))}.`;
  const meaning =
    survived > 0
      ? 'Any survivor shows that the suite is incomplete.'
      : 'A score alone is no proof, since it speaks only of the mutants that were tried.';
  return say`${strong(scoreOf(score))}: the tests kill ${killed} of ${faulty} faulty
    ${term('mutant', noun(faulty, 'mutant'))} ${kind}${isFinished ? '' : ' that were tried before the budget ended'}.${isOfReductions ? conforming : equivalent > 0 ? discount : []} ${meaning}`;
}

export function explainCensus(
  { maxStates }: Problem,
  { total, faulty, partial, isExhaustive }: Census,
): Text {
  const bound = counted(maxStates, 'state');
  const gaps = say` ${partial} ${noun(partial, 'is', 'are')} partial, with transitions that no test
    takes; a partial machine counts once, however it is filled in.`;
  const found = say`${counted(total, 'machine')} with at most ${bound} ${noun(total, 'passes', 'pass')},
    and ${strong(counted(faulty, 'is faulty', 'are faulty'))}.${partial > 0 ? gaps : []}`;
  return isExhaustive
    ? found
    : say`The search was cut short, so there may be more. So far, ${found}`;
}

export function explainSelection(
  problem: Problem,
  { selected, basis, dropped, shortened }: Selection,
): Text {
  if (basis === 'nothing') {
    return say`The suite is complete, but there is no proof whose needs could be traced within the
      budget, so every test is kept.`;
  }
  if (suiteLength(selected.size) === suiteLength(problem.size))
    return say`The proof needs every input, so all is kept.`;
  return say`The proof needs ${selected.size.tests} of ${counted(problem.size.tests, 'test')}:
    ${dropped.length} dropped, ${shortened.length} cut short. The ${term('length')} falls from
    ${suiteLength(problem.size)} to ${suiteLength(selected.size)}, and the result was checked again: it is complete.`;
}

export function explainCompletion(
  problem: Problem,
  { added, completed, verdict }: Completion,
): Text {
  const isComplete = verdict.verdict === 'complete';
  if (added.length === 0) {
    return isComplete
      ? say`The suite is complete already.`
      : say`No complete suite was reached within the budget and the limit on size, so nothing was added.`;
  }
  return say`Added ${counted(added.length, 'test')} and kept all of yours. The ${term('length')} grows
    from ${suiteLength(problem.size)} to ${suiteLength(completed.size)}.
    ${isComplete ? 'The suite is now complete.' : 'The budget ended before the result was checked.'}`;
}

/**
 * Our own strategy. It settles on the machine with the fewest faults that fits all runs, and then
 * tries to refute it. Every failed attempt at confirming is new evidence for the next round.
 */
import { OutOfBudget } from '../budget';
import { firstOf } from '../collections';
import type { Experiment } from '../execute/experiment';
import { isUnanswered } from '../execute/tester';
import { Confirmation } from './confirm';
import { testsAgainst, type Group } from './discriminate';
import { explanations, extendsHypothesis, type Hypothesis } from './fitting';
import type { Investigation } from './investigation';
import { outlastsRivals, settleOnFewest } from './narrow';
import { DEFAULT_MAX_FAULTS, type Conclusion, type Strategy } from './strategy';

export const auto: Strategy = {
  id: 'auto',
  name: 'Auto',
  citation: '',
  options: [],
  preconditions: ['deterministic', 'complete'],
  investigate,
};

function* investigate(investigation: Investigation): Experiment<Conclusion> {
  const { tests, maxFaults: most = DEFAULT_MAX_FAULTS } = investigation.inquiry;
  yield* investigation.firstRuns();
  if (tests && investigation.fits(investigation.mealy)) return { assumptions: [] };
  let group = yield* settleOnFewest(investigation, most);
  while (group && !(yield* confirms(investigation, group[0], most))) {
    group = yield* settleOnFewest(investigation, most, group[0].length);
  }
  return { assumptions: [{ kind: 'max-faults', faults: most }] };
}

function* confirms(
  investigation: Investigation,
  hypothesis: Hypothesis,
  most: number,
): Experiment<boolean> {
  const { stateCount } = investigation.mealy;
  const confirmation = new Confirmation(investigation, hypothesis);
  // Every rival has the specification's states, so a suite for that many rules out all at once.
  if (confirmation.reach >= stateCount) {
    if (!(yield* confirmation.upTo(stateCount))) return false;
    investigation.note({ kind: 'no-rivals', faults: most, by: 'suite' });
  } else {
    // The smallest suite still rules out most, more cheaply than a test for each would.
    if (!(yield* confirmation.upTo(confirmation.states))) return false;
    if (!(yield* outlastsRivals(investigation, hypothesis, most))) return false;
  }
  investigation.suspectGroups([equivalentsOf(investigation, hypothesis, most)]);
  return yield* confirmsFurther(confirmation);
}

/** The search is exhausted by now, so running out of time or answers only lowers the bound. */
function* confirmsFurther(confirmation: Confirmation): Experiment<boolean> {
  try {
    return yield* confirmation.upTo(confirmation.reach);
  } catch (error) {
    if (error instanceof OutOfBudget || isUnanswered(error)) return true;
    throw error;
  }
}

const MOST_EQUIVALENTS = 200;

/** The other ways to the same behaviour, without those that merely add a harmless change. */
function equivalentsOf(investigation: Investigation, hypothesis: Hypothesis, most: number): Group {
  const against = testsAgainst(investigation.mealy, hypothesis, investigation.meter);
  const fitting = explanations(investigation.evidence(), most);
  const all = firstOf(fitting, MOST_EQUIVALENTS, (one) => !against(one));
  return all
    .filter((one) => !all.some((other) => extendsHypothesis(one, other)))
    .sort((a, b) => a.length - b.length);
}

/**
 * The diagnosis of Ramalingam, Das and Thulasiraman 1995. The paper stops at a set of transitions;
 * tests for pairs of mutants then find the fault itself.
 */
import { distinct } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import { testListOf, wordsOf } from '../../execute/test-list';
import { wp } from '../../generate/fixed/wp';
import { buildSuite, type Suite } from '../../generate/generate';
import { planMethod, type Plan } from '../../generate/plan';
import type { Refused } from '../../generate/refusal';
import { dd } from '../../generate/scripted/dd';
import { responseWith, withFaults } from '../../machine/faults';
import { cellsAlong } from '../../machine/mealy';
import { ownSpecification } from '../../suite/specification';
import { firstFailingRun, NoSuite, ownSuite } from '../confirm';
import type { Hypothesis } from '../fitting';
import type { Investigation } from '../investigation';
import { settleOnFewest } from '../narrow';
import { CONFIRM_OPTION, type Conclusion, type Inquiry, type Strategy } from '../strategy';
import { failingRuns } from '../symptoms';
import { localise } from './localise';
import { firstResolution } from './resolution';

export const ddStrategy: Strategy = {
  id: 'dd',
  name: 'DD',
  citation: dd.citation,
  options: [{ id: 'narrow', values: ['localise', 'no'] }, ...dd.options, CONFIRM_OPTION],
  preconditions: ['deterministic', 'complete', 'minimal'],
  takesChoices: true,
  mostFaults: 1,
  refusal(inquiry) {
    const plan = planFor(inquiry);
    return 'refusal' in plan ? plan.refusal : undefined;
  },
  investigate,
};

function planFor(inquiry: Inquiry): Plan | Refused {
  return planMethod(dd, ownSpecification(inquiry.mealy, inquiry.names), inquiry);
}

function* investigate(investigation: Investigation): Experiment<Conclusion> {
  const { inquiry } = investigation;
  const plan = planFor(inquiry) as Plan;
  const suite = buildSuite(plan);
  if ('refusal' in suite) throw new NoSuite(suite.refusal);
  yield* investigation.firstRuns();
  const resolution = yield* firstResolution(investigation, suite);
  if (resolution) {
    investigation.suspectCells(resolution.cells);
    investigation.note({ kind: 'resolution', resolution, total: suite.size.tests });
    investigation.turnTo('locating');
    if (inquiry.options.narrow === 'localise')
      yield* localise(investigation, plan, resolution.cells);
  }
  const faults = Math.min(1, inquiry.maxFaults ?? 1);
  let group = yield* settleOnFewest(investigation, faults);
  if (group && resolution && !(yield* passesRest(investigation, suite, group[0])))
    group = undefined;
  if (group && resolution) compareWithWp(investigation, group[0], resolution.cells);
  return { assumptions: [{ kind: 'max-faults', faults }] };
}

/** The paper stops at the first failure. The tests after it mostly show if one fault is not all. */
function* passesRest(
  investigation: Investigation,
  suite: Suite,
  diagnosed: Hypothesis,
): Experiment<boolean> {
  investigation.turnTo('confirming');
  const machine = withFaults(investigation.mealy, diagnosed);
  const failure = yield* firstFailingRun(investigation, machine, wordsOf(testListOf(suite)));
  if (failure) investigation.suspectGroups([]);
  investigation.note({ kind: 'rest', diagnosed, failure });
  return !failure;
}

/** Wp trusts no transition, so all that its first failing test takes are suspect. */
function compareWithWp(
  investigation: Investigation,
  diagnosed: Hypothesis,
  ddSuspects: readonly number[],
): void {
  const { mealy, inquiry } = investigation;
  const runs = ownSuite(inquiry, wp).map((inputs, index) => ({
    inputs,
    outputs: responseWith(mealy, diagnosed, inputs),
    number: index + 1,
  }));
  const run = failingRuns(mealy, runs).at(0);
  if (!run) return;
  const wpSuspects = distinct(cellsAlong(mealy, mealy.initial, run.inputs));
  investigation.note({ kind: 'against-wp', run, wpSuspects, ddSuspects });
}

/**
 * Guo, Hierons, Harman and Derderian 2006. A test that checks each transition with a UIO tends to
 * fail soon after the fault, so the last few transitions are suspected first. That is only a guess:
 * the paper's Proposition 1 fails on its own example. The verdict comes from the safe finish.
 */
import { highest, range } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import { lackOfUio } from '../../generate/lacks';
import { numberOf, type OptionDeclaration } from '../../generate/options';
import { cellsAlong, stateAfter } from '../../machine/mealy';
import { ownSpecification } from '../../suite/specification';
import type { NumberedRun } from '../facts';
import type { Investigation } from '../investigation';
import { outlastsRivals, settleOnFewest } from '../narrow';
import { CONFIRM_OPTION, DEFAULT_MAX_FAULTS, type Conclusion, type Strategy } from '../strategy';
import { conflictSet, failingRuns } from '../symptoms';
import { Verification } from '../verification';
import { Isolation } from './isolation';
import { repeatAfter, verifiedTransfer, withoutCycles } from './shortening';
import { longestLink, noteStrength, tourWithUios } from './tour';

const UIOS_PER_CHECK: OptionDeclaration = {
  id: 'uios-per-check',
  values: ['two'],
  takesNumber: true,
};
const [UIO_LENGTH, LINK_LENGTH] = ['uio-length', 'link-length'].map((id): OptionDeclaration => ({
  id,
  values: ['measured'],
  takesNumber: true,
}));

export const faultWindow: Strategy = {
  id: 'window',
  name: 'Fault window',
  citation: 'Guo, Hierons, Harman and Derderian 2006',
  options: [UIOS_PER_CHECK, UIO_LENGTH, LINK_LENGTH, CONFIRM_OPTION],
  preconditions: ['deterministic', 'complete', 'minimal'],
  takesChoices: true,
  refusal(inquiry) {
    const lack = lackOfUio(new Verification(inquiry));
    return (
      lack && {
        kind: 'lacking',
        lack,
        specification: ownSpecification(inquiry.mealy, inquiry.names),
      }
    );
  },
  investigate,
};

interface Lengths {
  readonly longestUio: number;
  readonly longestLink: number;
  readonly uiosPerCheck: number;
}

function* investigate(investigation: Investigation): Experiment<Conclusion> {
  const { mealy, inquiry } = investigation;
  const verification = new Verification(inquiry, true);
  const tour = inquiry.tests || inquiry.recorded ? undefined : tourWithUios(mealy, verification);
  const runs = yield* investigation.firstRuns(() =>
    (tour ?? tourWithUios(mealy, verification)).map((legs) => legs.flatMap(({ word }) => word)),
  );
  const run = failingRuns(mealy, runs).at(0);
  if (!run) return { assumptions: [] };

  investigation.turnTo('locating');
  investigation.suspectCells(conflictSet(mealy, run));
  investigation.note({ kind: 'symptom', run, legs: tour?.[run.number - 1] });
  const longestUio = highest(
    range(mealy.stateCount),
    (state) => verification.uios(state)[0].length,
  );
  const lengths = {
    longestUio: numberOf(UIO_LENGTH, inquiry.options) ?? longestUio,
    longestLink: numberOf(LINK_LENGTH, inquiry.options) ?? longestLink(tour ?? []),
    uiosPerCheck: Math.max(1, numberOf(UIOS_PER_CHECK, inquiry.options) ?? 2),
  };
  const isolation = new Isolation(investigation, verification, lengths.uiosPerCheck);
  yield* widenUntilFound(investigation, isolation, run, lengths);
  const conclusion = yield* finishSafely(investigation, isolation.bad.size);
  if (inquiry.known) noteStrength(investigation, verification, inquiry.known, run);
  return conclusion;
}

function* widenUntilFound(
  investigation: Investigation,
  isolation: Isolation,
  run: NumberedRun,
  lengths: Lengths,
): Experiment<void> {
  const { mealy, tester } = investigation;
  const spent = tester.cost.inputs;
  const culprits = conflictSet(mealy, run);
  const isFound = (): boolean => [...isolation.bad].some((cell) => culprits.has(cell));
  const width = lengths.longestUio + lengths.longestLink + 1;
  let [weakness, from] = [0, Infinity];
  for (; from > 0 && !isFound(); weakness++) {
    from = Math.max(0, run.inputs.length - (weakness + 1) * width);
    investigation.suspectCells(cellsAlong(mealy, mealy.initial, run.inputs).slice(from));
    investigation.note({ kind: 'window', run, from, weakness, ...lengths });
    yield* searchWindow(investigation, isolation, run, from);
  }
  const { identificationInputs, identificationBound, candidates, longestRoute } = isolation.tally;
  const checkCost = lengths.uiosPerCheck * (longestRoute + lengths.longestUio + 1);
  investigation.note({
    kind: 'window-cost',
    isInconclusive: !isFound(),
    isolation: [tester.cost.inputs - spent - identificationInputs, weakness * width * checkCost],
    identification: [identificationInputs, identificationBound + candidates * checkCost],
  });
}

function* searchWindow(
  investigation: Investigation,
  isolation: Isolation,
  run: NumberedRun,
  from: number,
): Experiment<void> {
  const { mealy } = investigation;
  const part = { inputs: run.inputs.slice(from), outputs: run.outputs.slice(from) };
  const state = stateAfter(mealy, mealy.initial, run.inputs.slice(0, from));
  const transfer =
    from === 0
      ? []
      : yield* verifiedTransfer(investigation, isolation, state, conflictSet(mealy, run));
  if (!transfer) return;
  if (from > 0) {
    const trial = yield* repeatAfter(investigation, transfer, part);
    investigation.suspectCells(cellsAlong(mealy, state, part.inputs));
    investigation.note({ kind: 'shortened', trial, transfer: transfer.length });
    if (!trial.passes) return;
  }
  const suspects = yield* withoutCycles(investigation, transfer, part);
  yield* isolation.isolate(suspects.filter((cell) => !isolation.bad.has(cell)));
}

/**
 * Not in the paper, whose checks can blame a sound transition. It settles on the fewest faults that
 * fit every run so far, and then rules out that one more hides beside them.
 */
function* finishSafely(investigation: Investigation, suspected: number): Experiment<Conclusion> {
  const { maxFaults } = investigation.inquiry;
  const most = maxFaults ?? Math.max(DEFAULT_MAX_FAULTS, suspected + 1);
  let group = yield* settleOnFewest(investigation, most);
  while (group) {
    const [found] = group;
    const orOneMore = found.length < most;
    if (!orOneMore || (yield* outlastsRivals(investigation, found, 1, found))) {
      investigation.suspectGroups([group]);
      return { assumptions: [{ kind: 'fewest', faults: found.length, orOneMore }] };
    }
    group = yield* settleOnFewest(investigation, most, found.length);
  }
  return { assumptions: [{ kind: 'max-faults', faults: most }] };
}

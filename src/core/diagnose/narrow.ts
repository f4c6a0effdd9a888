/** Asks the implementation until the hypotheses that are left behave alike. */
import { firstOf } from '../collections';
import type { Experiment } from '../execute/experiment';
import type { Run } from '../execute/observations';
import { searchPairs } from '../machine/compare';
import { responseWith, faultsBetween, withFaults } from '../machine/faults';
import type { Word } from '../machine/mealy';
import { bestTest, splits, testsAgainst, type Classes, type Group } from './discriminate';
import { sampleOf } from './facts';
import { allFitting, explanations, type Hypothesis } from './fitting';
import type { Investigation } from './investigation';

/** Hypotheses are split in batches: a few tests rule out most of those that were not yet listed. */
const BATCH = 200;

type Chooser = (investigation: Investigation, classes: Classes) => Word;

const bestSplit: Chooser = ({ mealy, meter }, classes) => bestTest(mealy, classes, meter);

/** Gill's shortest test for the first two groups, as Ghedamsi et al. choose. */
export const firstPair: Chooser = (investigation, { groups }) => {
  const { mealy, meter } = investigation;
  const between = [groups[0][0], groups[1][0]] as const;
  const [one, other] = between.map((hypothesis) => withFaults(mealy, hypothesis));
  const { pairs, test = [] } = searchPairs(one, other, meter);
  investigation.note({ kind: 'pairs', between, pairs: sampleOf(pairs), test });
  return test;
};

/** The group that is left; undefined if the answers fit none. */
export function* narrowDown(
  investigation: Investigation,
  classes: Classes,
  choose = bestSplit,
): Experiment<Group | undefined> {
  const { mealy } = investigation;
  let { groups, tests } = classes;
  while (groups.length > 1) {
    investigation.turnTo('locating');
    tests = tests.filter((test) => splits(mealy, groups, test));
    investigation.upcoming = tests;
    const run = yield* investigation.ask(choose(investigation, { groups, tests }));
    const before = sampleOf(groups.map(([first]) => first));
    groups = keepFitting(investigation, run);
    investigation.note({ kind: 'split', run, before, left: groups.length });
  }
  return groups.at(0);
}

/** Drops the suspects that would have answered a run otherwise. */
export function keepFitting(investigation: Investigation, { inputs, outputs }: Run): Group[] {
  const { mealy, groups } = investigation;
  if (groups.length === 0) return [];
  const answer = outputs.join();
  const left = groups.filter(([first]) => responseWith(mealy, first, inputs).join() === answer);
  investigation.suspectGroups(left);
  return left;
}

/** Settles on a group with the fewest faults that fits all runs; undefined if `most` do not do. */
export function* settleOnFewest(
  investigation: Investigation,
  most: number,
  from = 0,
): Experiment<Group | undefined> {
  investigation.isListed = false;
  for (let faults = from; faults <= Math.min(most, investigation.mealy.next.length);) {
    const found = firstOf(explanations(investigation.evidence(), faults), BATCH);
    const classes = investigation.suspect(found);
    if (found.length === 0) {
      if (faults > 0) investigation.note({ kind: 'none-fits', faults });
      faults++;
      continue;
    }
    if (faults > 0) noteFitting(investigation, 'fewest', faults, found);
    const group = yield* narrowDown(investigation, classes);
    if (group && (found.length < BATCH || classes.groups.length === 1)) return group;
  }
  return undefined;
}

/**
 * Whether a hypothesis outlasts every differently behaving machine that fits the runs and has at
 * most `most` faults beside those of `trusted`.
 */
export function* outlastsRivals(
  investigation: Investigation,
  hypothesis: Hypothesis,
  most: number,
  trusted: Hypothesis = [],
): Experiment<boolean> {
  const { mealy, meter } = investigation;
  const base = withFaults(mealy, trusted);
  const inAll = (faults: Hypothesis): Hypothesis =>
    trusted.length > 0 ? faultsBetween(mealy, withFaults(base, faults)) : faults;
  const against = testsAgainst(base, faultsBetween(base, withFaults(mealy, hypothesis)), meter);
  const faults = trusted.length + most;
  for (;;) {
    const fitting = allFitting(investigation.evidence(base), most);
    const rivals = firstOf(fitting, BATCH, (one) => against(one) !== undefined).map(inAll);
    const classes = investigation.suspect([hypothesis, ...rivals]);
    if (rivals.length === 0) break;
    noteFitting(investigation, 'rivals', faults, rivals);
    const group = yield* narrowDown(investigation, classes);
    if (!group?.includes(hypothesis)) return false;
  }
  investigation.note({ kind: 'no-rivals', faults, by: 'search' });
  return true;
}

function noteFitting(
  investigation: Investigation,
  role: 'fewest' | 'rivals',
  faults: number,
  found: readonly Hypothesis[],
): void {
  const isCutShort = found.length === BATCH;
  investigation.note({ kind: 'fitting', role, faults, hypotheses: sampleOf(found), isCutShort });
}

import { Meter, OutOfBudget, type Budget } from '../budget';
import { range } from '../collections';
import type { Experiment } from '../execute/experiment';
import { Interruption, isUnanswered, type Cost, type Incident } from '../execute/tester';
import type { Refusal } from '../generate/refusal';
import type { Names } from '../machine/compile';
import { withSpareOutput } from '../machine/faults';
import type { Mealy, Word } from '../machine/mealy';
import { maximalWords } from '../machine/words';
import type { Recording } from '../recorder';
import { fullBound } from '../system/system';
import { Confirmation, NoSuite } from './confirm';
import type { Group } from './discriminate';
import type { JournalEntry } from './facts';
import { allFitting, explanations, keyOf, type Hypothesis } from './fitting';
import { Investigation, type Activity, type DiagnosisProgress } from './investigation';
import { keepFitting } from './narrow';
import type { DiagnosisPlan } from './plan';
import { Replay } from './replay';
import { CONFIRM_OPTION, DEFAULT_MAX_FAULTS, DEFAULT_WORK, type Assumption } from './strategy';

export type DiagnosisVerdict =
  'no-fault-seen' | 'located' | 'ambiguous' | 'unexplained' | 'unknown';

interface Outcome {
  readonly verdict: DiagnosisVerdict;
  readonly assumptions: readonly Assumption[];
  /** Whether further machines may fit that `groups` does not hold. */
  readonly isCutShort?: boolean;
  /** Why it is unknown, if the budget is not the reason. */
  readonly incident?: Incident;
  readonly refusal?: Refusal;
}

export interface Diagnosis extends Outcome {
  readonly strategy: string;
  readonly mealy: Mealy;
  /** Outputs that the specification lacks follow its own. */
  readonly names: Names;
  /** If the tables have a column for each alternative: the document's transition in each cell. */
  readonly transitions?: Int32Array;
  /** If the tables hold the components of a system: the name of each state's. */
  readonly components?: readonly string[];
  readonly groups: readonly Group[];
  readonly hasSeenFault: boolean;
  readonly confirmedUpToStates?: number;
  /** The bound that confirming aims at. */
  readonly maxStates: number;
  readonly cost: Cost;
  readonly costs: Readonly<Record<Activity, Cost>>;
  /** Where the answers ran out: what to run for more evidence. */
  readonly nextTests: readonly Word[];
  readonly journal: Recording<JournalEntry>;
  readonly isJournalCut: boolean;
}

export interface DiagnoseSettings extends Pick<Budget, 'shouldStop' | 'work'> {
  /** Called before each test, and now and then during a search. */
  readonly onProgress?: (progress: DiagnosisProgress) => void;
}

export function* diagnose(
  plan: DiagnosisPlan,
  { work = DEFAULT_WORK, shouldStop, onProgress }: DiagnoseSettings = {},
): Experiment<Diagnosis> {
  const poll = (): boolean => {
    onProgress?.(investigation.progress);
    return shouldStop?.() ?? false;
  };
  const investigation = new Investigation(plan.inquiry, new Meter({ work, shouldStop: poll }));
  let outcome: Outcome;
  try {
    outcome = yield* conclude(plan, investigation);
  } catch (error) {
    outcome = cutOff(plan, investigation, error);
  }
  return report(plan, investigation, outcome);
}

function* conclude({ strategy }: DiagnosisPlan, investigation: Investigation): Experiment<Outcome> {
  const { assumptions } = yield* strategy.investigate(investigation);
  if (!hasSeenFault(investigation)) return { verdict: 'no-fault-seen', assumptions: [] };
  const [group] = investigation.groups as (Group | undefined)[];
  if (
    group &&
    strategy.options.includes(CONFIRM_OPTION) &&
    investigation.inquiry.options[CONFIRM_OPTION.id] === 'yes'
  ) {
    const confirmation = new Confirmation(investigation, group[0]);
    if (!(yield* confirmation.upTo(confirmation.reach))) investigation.suspectGroups([]);
  }
  return { verdict: verdictOn(investigation.groups), assumptions };
}

function verdictOn({ length }: readonly Group[]): DiagnosisVerdict {
  return length === 0 ? 'unexplained' : length === 1 ? 'located' : 'ambiguous';
}

function cutOff(plan: DiagnosisPlan, investigation: Investigation, error: unknown): Outcome {
  const unknown = { verdict: 'unknown', assumptions: [], isCutShort: true } as const;
  if (error instanceof Interruption && !plan.inquiry.alternatives && !plan.inquiry.system) {
    const { inputs, outputs } = error.incident;
    keepFitting(investigation, { inputs: inputs.slice(0, outputs.length), outputs });
  }
  if (isUnanswered(error)) {
    const outcome = investigation.meter.attempt(() => withoutMoreAnswers(plan, investigation));
    return outcome ?? unknown;
  }
  if (error instanceof Interruption) return { ...unknown, incident: error.incident };
  if (error instanceof NoSuite) return { ...unknown, refusal: error.refusal };
  if (error instanceof OutOfBudget) return unknown;
  throw error;
}

const MOST_LISTED = 5000;

/** What can be said from the runs at hand. */
function withoutMoreAnswers(
  { strategy, inquiry }: DiagnosisPlan,
  investigation: Investigation,
): Outcome {
  if (!hasSeenFault(investigation)) return { verdict: 'no-fault-seen', assumptions: [] };
  if (inquiry.system)
    return { verdict: verdictOn(investigation.groups), assumptions: [{ kind: 'one-local-fault' }] };
  if (investigation.isListed && strategy.listAssumptions) {
    return {
      verdict: verdictOn(investigation.groups),
      assumptions: strategy.listAssumptions(inquiry),
    };
  }
  const faults = Math.min(inquiry.maxFaults ?? DEFAULT_MAX_FAULTS, strategy.mostFaults ?? Infinity);
  const listed = listFitting(investigation, faults);
  const { groups } = investigation.suspect(listed);
  const isCutShort = listed.length === MOST_LISTED;
  const verdict = isCutShort && groups.length === 1 ? 'unknown' : verdictOn(groups);
  return { verdict, isCutShort, assumptions: [{ kind: 'max-faults', faults }] };
}

/** If there are too many, those are kept that have few faults, and faults that a run exposed. */
function listFitting(investigation: Investigation, most: number): Hypothesis[] {
  const listed = new Map<string, Hypothesis>();
  const levels = range(Math.min(most, investigation.mealy.next.length) + 1);
  for (const [search, faults] of [explanations, allFitting].flatMap((one) =>
    levels.map((level) => [one, level] as const),
  )) {
    for (const hypothesis of search(investigation.evidence(), faults)) {
      if (listed.set(keyOf(hypothesis), hypothesis).size === MOST_LISTED)
        return [...listed.values()];
    }
  }
  return [...listed.values()];
}

/** It has a meter of its own, since it is asked after the budget has run out too. */
function hasSeenFault({ mealy, tester, inquiry, hasSymptoms }: Investigation): boolean {
  if (inquiry.alternatives) return hasSymptoms;
  return new Replay(mealy, tester.observations, new Meter()).failures(1).length > 0;
}

function report(
  { strategy, inquiry }: DiagnosisPlan,
  investigation: Investigation,
  outcome: Outcome,
): Diagnosis {
  const { tester, groups, unsorted, confirmedUpToStates } = investigation;
  const { system } = inquiry;
  const isSeen = hasSeenFault(investigation);
  const isSettled = outcome.verdict === 'located' || outcome.verdict === 'no-fault-seen';
  return {
    ...outcome,
    strategy: strategy.id,
    mealy: system?.table ?? inquiry.mealy,
    transitions: inquiry.alternatives?.transitions,
    components: system?.componentOf.map((number) => system.components[number].name),
    names: withSpareOutput(tester.names),
    groups: isSeen ? [...groups, ...unsorted.slice(0, MOST_LISTED).map((one) => [one])] : [],
    hasSeenFault: isSeen,
    confirmedUpToStates: isSettled ? confirmedUpToStates : undefined,
    maxStates: system ? fullBound(system) : inquiry.mealy.stateCount + inquiry.extra,
    cost: tester.cost,
    costs: investigation.costs,
    nextTests: tester.wasLeftUnanswered ? nextTests(investigation) : [],
    journal: investigation.journal.recording,
    isJournalCut: !investigation.journal.detail,
  };
}

function nextTests({ tester, upcoming }: Investigation): Word[] {
  return maximalWords([tester.inHand, ...upcoming]).filter(
    (test) => !tester.observations.knows(test),
  );
}

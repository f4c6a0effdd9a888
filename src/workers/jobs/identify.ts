import { Meter } from '../../core/budget';
import { NONE, range } from '../../core/collections';
import { adaptiveExperiment, longestRun } from '../../core/identify/adaptive';
import { presetDistinguishing, searchPreset } from '../../core/identify/distinguishing';
import { rivalsOf } from '../../core/identify/exclusion';
import { findPartialUios, type PartialUios } from '../../core/identify/partial-uio';
import { pruningTrial, type PruningTrial } from '../../core/identify/pruning-trial';
import { readAs, type NamedMealy, type Reading } from '../../core/identify/reading';
import { observed, type Observed } from '../../core/identify/search';
import { splittingTree } from '../../core/identify/splitting-tree';
import { surveyUios } from '../../core/identify/survey';
import { findUios } from '../../core/identify/uio';
import { chooseCover, type CoverFact, type UioCover } from '../../core/identify/uio-cover';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Mealy, State } from '../../core/machine/mealy';
import { minimise, withNames } from '../../core/machine/minimise';
import { firstUnmet, type Unmet } from '../../core/machine/properties';
import { Random } from '../../core/random';
import type * as Study from '../../explain/identify/studies';
import { throttled } from '../runtime/throttled';
import { budgetOf, type Report } from '../runtime/time-budget';

/** A deterministic machine, and how its missing transitions are read. */
export interface Subject {
  readonly machine: CompiledMachine;
  readonly reading: Reading;
}

export type Footing =
  | { readonly unmet: Unmet }
  | {
      readonly isPartial: boolean;
      /** What choices are checked against: like Generate, the minimised machine. */
      readonly specification: NamedMealy;
    };

export function footingJob({ machine, reading }: Subject): Footing {
  const unmet = firstUnmet(machine, ['deterministic']);
  if (unmet) return { unmet };
  const read = readAs(machine, reading);
  const hasGaps = read.mealy.next.includes(NONE);
  return {
    isPartial: firstUnmet(machine, ['complete']) !== undefined,
    specification: hasGaps ? read : withNames(minimise(read.mealy), read.names),
  };
}

const MOST_FACTS = 500;
/** The page works out each drawn node from all states, so a large machine gets fewer. */
const STATES_IN_ALL_FACTS = 500_000;
/** For work beside the main search, for each second that the main search may take. */
const SIDE_WORK = 6_000_000;
const LISTED_PARTIAL_UIOS = 40;

function factCap({ stateCount }: Mealy): number {
  return Math.min(MOST_FACTS, Math.ceil(STATES_IN_ALL_FACTS / stateCount));
}

/** Nobody knows how far a search has to go, so its progress is the share of its time that is spent. */
function timed(seconds: number, report: Report): Meter {
  const start = performance.now();
  const tell = throttled(report);
  const shouldStop = (): boolean => {
    const fraction = (performance.now() - start) / (1000 * seconds);
    tell({ stage: 'identifying', fraction });
    return fraction > 1;
  };
  return new Meter({ shouldStop });
}

/** A distinguishing sequence is applied in every state, so it needs a complete machine. */
function completed({ machine, reading }: Subject): NamedMealy {
  return readAs(machine, reading === 'specified' ? 'loops' : reading);
}

export function surveyJob(subject: Subject, seconds: number, report: Report): Study.Survey {
  const read = readAs(subject.machine, subject.reading);
  const drawn = range(subject.machine.names.states.length);
  return { ...read, states: surveyUios(read.mealy, drawn, new Meter(budgetOf(seconds, report))) };
}

export interface UioRequest {
  readonly state: State;
  readonly most: number;
  readonly longest?: number;
  readonly circuits?: boolean;
  readonly onlyShortest?: boolean;
}

export function uioJob(
  subject: Subject,
  request: UioRequest,
  seconds: number,
  report: Report,
): Study.Uio {
  const read = readAs(subject.machine, subject.reading);
  const { mealy } = read;
  const { state, ...options } = request;
  const meter = timed(seconds, report);
  return {
    ...read,
    ...request,
    search: observed(
      (recorder) => findUios(mealy, state, { ...options, meter, recorder }),
      factCap(mealy),
    ),
    unpruned: findUios(mealy, state, { ...options, unpruned: true, work: seconds * SIDE_WORK }),
  };
}

export interface PartialRequest {
  readonly state: State;
  readonly innerNodes: boolean;
  readonly extraTest: number;
}

export function partialJob(
  subject: Subject,
  request: PartialRequest,
  seconds: number,
  report: Report,
): Study.Partial {
  const read = readAs(subject.machine, subject.reading);
  const { mealy } = read;
  const { state, innerNodes, extraTest } = request;
  const work = seconds * SIDE_WORK;
  const search = (options: object): Observed<PartialUios> =>
    observed(
      (recorder) => findPartialUios(mealy, state, { ...options, innerNodes, recorder }),
      factCap(mealy),
    );
  const pruned = search({ pruned: true, meter: timed(seconds, report) });
  const plain = search({ work });
  const { found } = plain.result;
  return {
    ...read,
    ...request,
    pruned,
    plain: { ...plain, result: { ...plain.result, found: found.slice(0, LISTED_PARTIAL_UIOS) } },
    plainCount: found.length,
    cover: observed<UioCover, CoverFact>(
      (recorder) =>
        chooseCover(rivalsOf(mealy, state), pruned.result.found, { extraTest, work, recorder }),
      factCap(mealy),
    ),
  };
}

export function presetJob(subject: Subject, seconds: number, report: Report): Study.Preset {
  const read = completed(subject);
  const { mealy } = read;
  const meter = timed(seconds, report);
  const search = observed(
    (recorder) => presetDistinguishing(mealy, { meter, recorder }),
    factCap(mealy),
  );
  if (search.facts.length > 0) return { ...read, search };
  // The splitting tree has settled it, but the search still shows how its branches end.
  const shown = observed(
    (recorder) => searchPreset(mealy, { work: SIDE_WORK, recorder }),
    factCap(mealy),
  );
  const isCapped = shown.isCapped || shown.result.kind === 'unknown';
  return { ...read, search: { ...shown, isCapped, result: search.result } };
}

/** Undefined if the time ran out. */
export function adaptiveJob(
  subject: Subject,
  seconds: number,
  report: Report,
): Study.Adaptive | undefined {
  const read = completed(subject);
  const meter = new Meter(budgetOf(seconds, report));
  const cap = factCap(read.mealy);
  return meter.attempt(() => {
    const tree = splittingTree(read.mealy, undefined, meter);
    const experiment = adaptiveExperiment(tree, meter);
    return {
      ...read,
      obstacle: tree.obstacle,
      tree: tree.nodes.slice(0, cap),
      treeSize: tree.nodes.length,
      experiment: experiment.slice(0, cap),
      experimentSize: experiment.length,
      longestRun: longestRun(experiment),
    };
  });
}

/** The sizes of Choi and Hong's machines are not known, so these are ours. */
const TRIAL_SIZES = [
  [3, 2],
  [4, 2],
  [5, 2],
  [6, 2],
  [5, 3],
];

export function pruningJob(
  { machines, seed }: { machines: number; seed: number },
  seconds: number,
  report: Report,
): PruningTrial[] {
  const meter = new Meter(budgetOf(seconds, report));
  return TRIAL_SIZES.map(([states, inputs], index) => {
    meter.report('identifying', index / TRIAL_SIZES.length);
    return pruningTrial({ states, inputs, outputs: 2 }, machines, new Random(seed), meter);
  });
}

/** Which transitions the UIO tour tests from a reset and which in its tour, and with which UIOs. */
import { distinctBy } from '../../collections';
import type { StateIdentifier } from '../../identify/building-blocks';
import { accessSequence } from '../../identify/cover';
import {
  nextState,
  transitionsAlong,
  transitionSet,
  type Transition,
  type Word,
} from '../../machine/mealy';
import { distinctWords, type Identifiers } from '../../machine/words';
import { DEFAULT_SEED, Random } from '../../random';
import { planTour, type Segment, type Tour, type TourRequest } from '../../tour/tour';
import type { Task } from '../method';
import { isInScope, segmentFor, transitionsInScope } from './scripting';
import { certainTour, resetsOf } from './touring';
import { alternativesTo, uioAlong, uiosInScope, withUio } from './uio-sets';

export interface Division {
  /** Every sequence that some test uses to identify each state. */
  readonly identifiers: Identifiers;
  /** For tests from a reset: one UIO for each state, or its partial UIOs. */
  readonly basic: Identifiers;
  readonly direct: readonly Transition[];
  readonly request: TourRequest;
  readonly tour: Tour;
  /** The tour is a bare transition tour, to be followed by one UIO. */
  readonly endsWithUio?: boolean;
  readonly fellBack: boolean;
}

type Predicate = (transition: Transition) => boolean;

interface Rules {
  readonly sets: readonly StateIdentifier[];
  readonly isDirect?: Predicate;
  /** What UIOs and transfers may use. */
  readonly isUsable: Predicate;
}

export function divideWork(task: Task, converging: readonly Transition[]): Division {
  const { options } = task;
  const plain = { sets: uiosInScope(task), isUsable: isInScope(task) };
  if (options.safety === 'sound') return certain(divide(task, soundRules(task, plain.sets)));
  if (converging.length === 0) return withoutConvergence(task, certain(divide(task, plain)));
  if (options.converging !== 'avoid') return certain(divide(task, plain));

  const converges = transitionSet(task.mealy, converging);
  const rules = restrictedRules(task, plain, converges);
  const restricted = rules && divide(task, rules);
  return (
    restricted ?? { ...certain(divide(task, { ...plain, isDirect: converges })), fellBack: true }
  );
}

function certain(division: Division | undefined): Division {
  if (!division) throw new RangeError('The transfers do not reach every segment.');
  return division;
}

/**
 * Transitions on preambles and UIOs are tested from a reset, and are then the only transfers. So
 * each segment starts in a state that verified transitions have led to.
 */
function soundRules({ mealy, blocks }: Task, sets: readonly StateIdentifier[]): Rules {
  const used = sets.flatMap(({ uios }, state) => [
    ...transitionsAlong(mealy, mealy.initial, accessSequence(blocks.cover, state)),
    ...transitionsAlong(mealy, state, uios[0] ?? []),
  ]);
  const isUsed = transitionSet(mealy, used);
  const isDirect: Predicate = (transition) =>
    isUsed(transition) ||
    sets[nextState(mealy, transition.state, transition.input)].uio !== 'found';
  return { sets, isDirect, isUsable: isDirect };
}

/** Undefined if some state's UIOs all take a converging transition. */
function restrictedRules(task: Task, plain: Rules, converges: Predicate): Rules | undefined {
  const isUsable: Predicate = (transition) => plain.isUsable(transition) && !converges(transition);
  const sets = [];
  for (const [state, set] of plain.sets.entries()) {
    const word = uioAlong(task, state, isUsable);
    if (!word && set.uio === 'found') return undefined;
    sets.push(word ? withUio(set, word) : set);
  }
  return { sets, isUsable };
}

function divide(task: Task, { sets, isDirect, isUsable }: Rules): Division | undefined {
  const { mealy, options } = task;
  // Partial UIOs are never chained, so a transition that needs them has no segment.
  const isToured: Predicate = (transition) =>
    sets[nextState(mealy, transition.state, transition.input)].uio === 'found' &&
    !isDirect?.(transition);
  const offered = sets.map((set, state) =>
    options.uios === 'multiple' ? alternativesTo(task, state, set, isUsable) : set.words,
  );
  const transitions = transitionsInScope(task);
  const planned = plan(task, {
    segments: inSeededOrder(transitions.filter(isToured), task.seed).map((one) =>
      segmentFor(mealy, one, offered),
    ),
    transfers: transitions.filter(isUsable),
    resets: resetsOf(options),
  });
  if (!planned) return undefined;

  const used = sets.map((): Word[] => []);
  for (const { from, tested, identifiers } of planned.request.segments) {
    used[nextState(mealy, from, tested[0])].push(identifiers[0]);
  }
  const identifiers = sets.map(({ words }, state) =>
    used[state].length > 0 ? distinctWords(used[state]) : words,
  );
  const basic = identifiers.map((words, state) =>
    sets[state].uio === 'found' ? [words[0]] : words,
  );
  const direct = transitions.filter((transition) => !isToured(transition));
  return { ...planned, identifiers, basic, direct, fellBack: false };
}

/** The flow first picks a UIO for each segment. Overlaps are then sought among those. */
function plan(
  { mealy, options }: Task,
  open: TourRequest,
): Pick<Division, 'request' | 'tour'> | undefined {
  const tour = planTour(mealy, open);
  if (!tour) return undefined;
  const request = { ...open, segments: segmentsTaken(tour) };
  if (options.overlaps === 'none') return { request, tour };
  const overlaps = options.overlaps === 'greedy' ? 'greedy' : 'optimal';
  const overlapped = planTour(mealy, { ...request, overlaps });
  return overlapped && { request, tour: overlapped };
}

function segmentsTaken({ legs }: Tour): Segment[] {
  const segments = legs.flatMap(({ role, from, word }, index) =>
    role === 'tested' ? [{ from, tested: word, identifiers: [legs[index + 1].word] }] : [],
  );
  return distinctBy(segments, ({ from, tested }) => `${from} ${tested[0]}`);
}

/**
 * Where nothing converges, any path that ends with a UIO is itself a UIO. So with several UIOs and
 * overlaps, a transition tour and one last UIO hold every segment (Miller and Paul 1991).
 */
function withoutConvergence({ mealy, options }: Task, division: Division): Division {
  if (options.uios !== 'multiple' || options.overlaps !== 'optimal') return division;
  const segments = division.request.segments.map((one) => ({ ...one, identifiers: [[]] }));
  const request: TourRequest = { ...division.request, segments, resets: 'needed' };
  const tour = certainTour(mealy, request);
  if (!tour.isClosed || division.direct.length > 0) return division;
  return { ...division, identifiers: division.basic, request, tour, endsWithUio: true };
}

/** The default seed keeps the machine's order, and any other gives another Euler tour. */
function inSeededOrder(transitions: Transition[], seed: number): Transition[] {
  if (seed === DEFAULT_SEED) return transitions;
  const random = new Random(seed);
  const keyed = transitions.map((transition) => ({ transition, key: random.fraction() }));
  return keyed.sort((one, other) => one.key - other.key).map(({ transition }) => transition);
}

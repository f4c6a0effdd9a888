/** How each two states of a machine are related, and the sets of states that can be told apart in pairs. */
import type { Meter } from '../budget';
import { NONE, range } from '../collections';
import type { Output, State, Word } from '../machine/mealy';
import { cliquesOf, type Cliques } from './cliques';
import { coreOf, coveringOf } from './covering';
import { dDistinguishingSet, isDDistinguishable, responsesWithCopies } from './d-distinguishing';
import { isDeterministic, type Nfsm } from './nfsm';
import { pairKey, pairsOf, RDistinguishing, separatingSequence, type StatePair } from './pairs';
import { unfold, type ExperimentTree } from './unfold';

/** For nondeterministic machines, each of the first three implies the next. */
export const APART_KINDS = ['separable', 'r-distinguishable', 'd-distinguishable'] as const;
export type ApartKind = (typeof APART_KINDS)[number];

export type PairEntry =
  | { readonly kind: 'distinguishable'; readonly word: Word }
  | { readonly kind: 'covering'; readonly upper: State; readonly lower: State }
  | { readonly kind: ApartKind | 'equivalent' | 'compatible' | 'inseparable' | 'unknown' };

export interface PairTable {
  /** By `pairKey`. */
  readonly entries: ReadonlyMap<number, PairEntry>;
  readonly families: readonly (Cliques & { readonly kind: ApartKind | 'distinguishable' })[];
  /** For a deterministic machine. */
  readonly core?: readonly State[];
}

const WORK_FOR_A_PAIR = 500_000;

/** For an observable machine. */
export function pairTable(nfsm: Nfsm, meter: Meter): PairTable {
  const apart = new RDistinguishing(nfsm, meter);
  const covers = isDeterministic(nfsm) ? coveringOf(nfsm, meter) : undefined;
  const entryOf = ([one, other]: StatePair): PairEntry => {
    if (!covers) return { kind: kindOf(nfsm, apart, [one, other], meter) };
    if (apart.holds(one, other))
      return { kind: 'distinguishable', word: apart.words(one, other)[0] };
    if (covers(one, other) === covers(other, one))
      return { kind: covers(one, other) ? 'equivalent' : 'compatible' };
    return covers(one, other)
      ? { kind: 'covering', upper: one, lower: other }
      : { kind: 'covering', upper: other, lower: one };
  };
  const entries = new Map(
    pairsOf(nfsm.stateCount).map((pair) => [pairKey(...pair), entryOf(pair)]),
  );
  const kinds = covers ? (['distinguishable'] as const) : APART_KINDS;
  const families = kinds.map((kind, index) => {
    const wanted = new Set<string | undefined>(kinds.slice(0, index + 1));
    return {
      kind,
      ...cliquesOf(
        nfsm.stateCount,
        (one, other) => wanted.has(entries.get(pairKey(one, other))?.kind),
        meter,
      ),
    };
  });
  return { entries, families, core: covers && coreOf(nfsm, covers) };
}

function kindOf(
  nfsm: Nfsm,
  apart: RDistinguishing,
  pair: StatePair,
  meter: Meter,
): ApartKind | 'inseparable' | 'unknown' {
  if (apart.holds(...pair))
    return meter.attempt(() => separatingSequence(nfsm, [pair], meter), WORK_FOR_A_PAIR)
      ? 'separable'
      : 'r-distinguishable';
  const isApart = meter.attempt(() => isDDistinguishable(nfsm, pair, meter), WORK_FOR_A_PAIR);
  return isApart === undefined ? 'unknown' : isApart ? 'd-distinguishable' : 'inseparable';
}

/** The evidence for one pair of a nondeterministic machine. Null is "there is none", and undefined "none was found". */
export interface PairStudy {
  readonly separating?: Word | null;
  /** If they are r-distinguishable. */
  readonly test?: {
    readonly tree: ExperimentTree;
    readonly words: readonly Word[];
    readonly round: number;
  };
  readonly dSet?: readonly Word[];
  /** For k further copies of states from 0 on: what each state can answer to the first sequence of `dSet`. */
  readonly withCopies: readonly (readonly (readonly (readonly Output[])[])[])[];
}

const MOST_COPIES = 2;

export function pairStudy(nfsm: Nfsm, pair: StatePair, meter: Meter): PairStudy {
  const apart = new RDistinguishing(nfsm, meter);
  const briefly = <Result>(task: () => Result): Result | undefined =>
    meter.attempt(task, 20 * WORK_FOR_A_PAIR);
  const round = apart.entry(...pair)?.round;
  if (round !== undefined) {
    const tree = unfold(nfsm, pair, (left) =>
      left.length < 2 ? NONE : (apart.entry(left[0].at, left[1].at)?.input ?? NONE),
    );
    return {
      separating: briefly(() => separatingSequence(nfsm, [pair], meter)),
      test: { tree, round, words: apart.words(...pair) },
      withCopies: [],
    };
  }
  const dSet = briefly(() => dDistinguishingSet(nfsm, pair, 0, meter)) ?? undefined;
  const answers = (word: Word): PairStudy['withCopies'] =>
    range(MOST_COPIES + 1).map((copies) =>
      pair.map((state) => responsesWithCopies(nfsm, state, word, copies, meter)),
    );
  return { separating: null, dSet, withCopies: (dSet && briefly(() => answers(dSet[0]))) ?? [] };
}

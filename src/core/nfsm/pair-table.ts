/** How each two states of a machine are related, and the sets of states that can be told apart in pairs. */
import type { Meter } from '../budget';
import type { State, Word } from '../machine/mealy';
import { cliquesOf, type Cliques } from './cliques';
import { coreOf, coveringOf } from './covering';
import { isDDistinguishable } from './d-distinguishing';
import { isDeterministic, type Nfsm } from './nfsm';
import { pairKey, pairsOf, RDistinguishing, separatingSequence, type StatePair } from './pairs';

/** For nondeterministic machines, each of the first three implies the next. */
const APART_KINDS = ['separable', 'r-distinguishable', 'd-distinguishable'] as const;
type ApartKind = (typeof APART_KINDS)[number];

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

import { cheapest, lazy, range, sum } from '../collections';
import type { Mealy, Word } from '../machine/mealy';
import { refine, type Refinement } from '../machine/refinement';
import { Random } from '../random';
import { characterisingSet, identifiersWithin } from './characterising';
import { stateCover, type StateCover } from './cover';
import { harmonisedIdentifiers, pairwiseIdentifiers } from './harmonised';
import { Splitter } from './splitter';
import { maximalWords, type Identifiers } from './words';

/** What the methods are built from, for one minimal machine. The dear parts are made on demand. */
export interface BuildingBlocks {
  readonly cover: StateCover;
  readonly refinement: Refinement;
  readonly characterising: () => readonly Word[];
  /** For each state, the part of the characterising set that identifies it. */
  readonly withinCharacterising: () => Identifiers;
  readonly harmonised: () => Identifiers;
}

export interface BlockSettings {
  /** Take a shortest sequence for each pair of states, as the papers do, not compact ones. */
  readonly pairwise: boolean;
  readonly seed: number;
}

/** No one penalty suits all machines, so each is tried and the cheapest result kept. */
const MERGE_PENALTIES = [4, 0, 1, 20];
/** Larger machines, counted in transitions, get one try. */
const RETRY_LIMIT = 50_000;

export function buildingBlocks(mealy: Mealy, { pairwise, seed }: BlockSettings): BuildingBlocks {
  const cover = stateCover(mealy);
  const refinement = refine(mealy);
  const entries = entriesInto(mealy);
  const penalties = MERGE_PENALTIES.slice(0, mealy.next.length > RETRY_LIMIT ? 1 : undefined);
  const splitters = (): Splitter[] =>
    penalties.map((mergePenalty) => {
      const settings = { weights: entries, mergePenalty, random: new Random(seed) };
      return new Splitter(mealy, refinement, settings);
    });

  // Each sequence starts a test: a reset, an access sequence and the transition under test.
  const overhead = 2 + sum(cover.depth, (depth) => depth) / mealy.stateCount;
  const costOfSet = (words: readonly Word[]): number => sum(words, (w) => overhead + w.length);
  const costOfIdentifiers = (identifiers: Identifiers): number =>
    sum(range(mealy.stateCount), (state) => entries[state] * costOfSet(identifiers[state]));

  const harmonised = lazy(() => {
    if (pairwise) return pairwiseIdentifiers(mealy, refinement);
    const tries = splitters().map((splitter) => harmonisedIdentifiers(mealy.stateCount, splitter));
    return cheapest(tries, costOfIdentifiers);
  });
  const characterising = lazy(() => {
    if (pairwise) return maximalWords(harmonised().flat());
    const tries = splitters().map((splitter) => characterisingSet(mealy, splitter));
    return cheapest(tries, costOfSet);
  });
  const withinCharacterising = lazy(() => identifiersWithin(mealy, characterising()));
  return { cover, refinement, characterising, withinCharacterising, harmonised };
}

/** How often each state is identified: once for each transition into it, and once more. */
function entriesInto(mealy: Mealy): Int32Array {
  const entries = new Int32Array(mealy.stateCount).fill(1);
  for (const target of mealy.next) entries[target]++;
  return entries;
}

import { cheapest, lazy, range, sum } from '../collections';
import type { Mealy, State, Word } from '../machine/mealy';
import { refine, type Refinement } from '../machine/refinement';
import { maximalWords, type Identifiers } from '../machine/words';
import { Random } from '../random';
import { adaptiveIdentifiers } from './adaptive';
import { characterisingSet, identifiersWithin } from './characterising';
import type { ResolvedChoices } from './choices';
import { stateCover, withPreambles, type StateCover } from './cover';
import { presetDistinguishing, type PresetResult } from './distinguishing';
import { exclusionSet } from './exclusion';
import { harmonisedIdentifiers, pairwiseIdentifiers, harmonise } from './harmonised';
import { identifyingSets, type IdentifyingSet } from './identifying-sets';
import { Splitter } from './splitter';

/** What the methods are built from, for one minimal machine. The dear parts are made on demand. */
export interface BuildingBlocks {
  readonly cover: StateCover;
  readonly refinement: Refinement;
  readonly characterising: () => readonly Word[];
  /** For each state, the part of the characterising set that identifies it. */
  readonly withinCharacterising: () => Identifiers;
  readonly harmonised: () => Identifiers;
  /** Harmonised too, and read off the splitting tree. */
  readonly adaptive: () => Identifiers;
  readonly identifying: () => readonly StateIdentifier[];
  /** The UIOs and partial UIOs of all states. */
  readonly allIdentifying: () => readonly Word[];
  readonly distinguishing: () => PresetResult;
}

export interface StateIdentifier extends Pick<IdentifyingSet, 'words' | 'uio'> {
  /** The UIOs at hand, of which `words` holds the first. */
  readonly uios: readonly Word[];
  readonly isChosen: boolean;
}

export interface BlockSettings {
  /** Take a shortest sequence for each pair of states, as the papers do, not compact ones. */
  readonly pairwise: boolean;
  readonly seed: number;
  readonly choices?: ResolvedChoices;
}

/** No one penalty suits all machines, so each is tried and the cheapest result kept. */
const MERGE_PENALTIES = [4, 0, 1, 20];
/** Larger machines, counted in transitions, get one try. */
const RETRY_LIMIT = 50_000;

export function buildingBlocks(mealy: Mealy, settings: BlockSettings): BuildingBlocks {
  const { pairwise, seed, choices } = settings;
  const cover = choices ? withPreambles(stateCover(mealy), choices.preambles) : stateCover(mealy);
  const refinement = refine(mealy);
  const entries = entriesInto(mealy);
  const penalties = MERGE_PENALTIES.slice(0, mealy.next.length > RETRY_LIMIT ? 1 : undefined);
  const splitters = (): Splitter[] =>
    penalties.map((mergePenalty) => {
      const random = new Random(seed);
      return new Splitter(mealy, refinement, { weights: entries, mergePenalty, random });
    });

  // Each sequence starts a test: a reset, an access sequence and the transition under test.
  const overhead = 2 + sum(cover.depth, (depth) => depth) / mealy.stateCount;
  const costOfSet = (words: readonly Word[]): number => sum(words, (w) => overhead + w.length);
  const costOfIdentifiers = (identifiers: Identifiers): number =>
    sum(range(mealy.stateCount), (state) => entries[state] * costOfSet(identifiers[state]));

  const harmonised = lazy(() => {
    if (pairwise && choices) return harmonise(mealy, refinement, choices.identifiers);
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
  const adaptive = lazy(() => adaptiveIdentifiers(mealy, refinement).identifiers);
  const classic = { characterising, withinCharacterising, harmonised, adaptive };
  return { cover, refinement, ...classic, ...choosable(mealy, refinement, overhead, choices) };
}

/** The blocks in which the user's identifiers take the place of ours. */
function choosable(
  mealy: Mealy,
  refinement: Refinement,
  costOfTest: number,
  choices?: ResolvedChoices,
): Pick<BuildingBlocks, 'identifying' | 'allIdentifying' | 'distinguishing'> {
  const isUio = (state: State, word: Word): boolean =>
    exclusionSet(mealy, state, word).length === 0;
  const identifying = lazy(() =>
    identifyingSets(mealy, refinement, { extraTest: Math.round(costOfTest) }).map(
      ({ words, uio }, state): StateIdentifier => {
        const chosen = choices?.identifiers.get(state);
        if (!chosen) return { words, uio, uios: uio === 'found' ? words : [], isChosen: false };
        const uios = chosen.filter((word) => isUio(state, word));
        if (uios.length > 0) return { words: [uios[0]], uio: 'found', uios, isChosen: true };
        return { words: chosen, uio: uio === 'none' ? uio : 'unknown', uios, isChosen: true };
      },
    ),
  );
  const distinguishing = lazy((): PresetResult => {
    const chosen = [...(choices?.identifiers.values() ?? [])].flat();
    const word = chosen.find((one) => range(mealy.stateCount).every((state) => isUio(state, one)));
    return word ? { kind: 'found', word, nodes: 0 } : presetDistinguishing(mealy);
  });
  const allIdentifying = lazy(() => maximalWords(identifying().flatMap(({ words }) => words)));
  return { identifying, allIdentifying, distinguishing };
}

/** How often each state is identified: once for each transition into it, and once more. */
function entriesInto(mealy: Mealy): Int32Array {
  const entries = new Int32Array(mealy.stateCount).fill(1);
  for (const target of mealy.next) entries[target]++;
  return entries;
}

import { Meter } from '../budget';
import { lazy, range } from '../collections';
import type { Mealy, State, Word } from '../machine/mealy';
import type { Refinement } from '../machine/refinement';
import { maximalWords } from '../machine/words';
import { adaptiveIdentifiers } from './adaptive';
import { exclusionSet, rivalsOf } from './exclusion';
import { findPartialUios } from './partial-uio';
import { findUios, type UioResult } from './uio';
import { chooseCover } from './uio-cover';

export interface IdentifyingSet {
  /** One UIO, or partial UIOs that together rule out every other state. */
  readonly words: Word[];
  readonly uio: UioResult['kind'];
  /** Whether it is proved to be a shortest UIO, or a cheapest cover where there is no UIO. */
  readonly isOptimal: boolean;
}

export interface IdentifyingOptions {
  /** For all states together. */
  readonly work?: number;
  readonly meter?: Meter;
  /** What each sequence of a cover costs beside its inputs. */
  readonly extraTest?: number;
}

const WORK = 120_000_000;
/** More than this for one state's cover rarely makes it cheaper. */
const MOST_WORK_FOR_A_COVER = 2_000_000;

/**
 * For each state of a complete minimal machine, a shortest UIO or else a cheap cover of partial
 * UIOs. Where the budget runs out, sequences from the splitting tree fill in, so it never fails.
 */
export function identifyingSets(
  mealy: Mealy,
  refinement: Refinement,
  { work = WORK, meter = new Meter(), extraTest = 0 }: IdentifyingOptions = {},
): IdentifyingSet[] {
  const states = range(mealy.stateCount);
  const share = (0.7 * work) / states.length;
  const uios = states.map((state) => {
    meter.report('identifying', state / states.length);
    return findUios(mealy, state, { meter, work: share });
  });
  const lacking = uios.filter(({ kind }) => kind !== 'found').length;
  const options = {
    meter,
    extraTest,
    work: Math.min((0.3 * work) / lacking, MOST_WORK_FOR_A_COVER),
  };
  const fallback = lazy(() => adaptiveIdentifiers(mealy, refinement).identifiers);
  return uios.map((uio, state) => {
    if (uio.kind === 'found') return { words: uio.words, uio: 'found', isOptimal: true };
    const { words, isOptimal } = cheapCover(mealy, state, () => fallback()[state], options);
    if (words.length === 1) return { words, uio: 'found', isOptimal: false };
    return { words, uio: uio.kind, isOptimal: isOptimal && uio.kind === 'none' };
  });
}

function cheapCover(
  mealy: Mealy,
  state: State,
  fallback: () => readonly Word[],
  { meter, extraTest, work }: Required<IdentifyingOptions>,
): Omit<IdentifyingSet, 'uio'> {
  // The budget would not even pay for the first level of the search.
  if (work < mealy.next.length) return { words: [...fallback()], isOptimal: false };
  const searching = { meter, work: 0.8 * work, pruned: true, innerNodes: true };
  const { found, cut } = findPartialUios(mealy, state, searching);
  const spare = cut ? fallback() : [];
  const candidates = [
    ...found,
    ...spare.map((word) => ({ word, exclusion: exclusionSet(mealy, state, word) })),
  ];
  const choosing = { meter, extraTest, work: 0.2 * work };
  const cover = chooseCover(rivalsOf(mealy, state), candidates, choosing);
  if (cover.kind === 'uncovered') throw new RangeError('The machine is not minimal.');
  const words = maximalWords(cover.best.map((index) => candidates[index].word));
  return { words, isOptimal: cover.isOptimal && !cut };
}

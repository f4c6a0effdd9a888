/** Choosing partial UIOs that together rule out every rival: a weighted set cover. */
import { Meter } from '../budget';
import { cheapest, range, sum } from '../collections';
import type { State } from '../machine/mealy';
import { intersection } from '../sorted-sets';
import type { PartialUio } from './partial-uio';
import type { SearchOptions } from './search';

/** Partial UIOs are named by their places in the list of candidates. */
export type CoverFact = { readonly chosen: readonly number[] } & (
  | { readonly kind: 'greedy' }
  /** Each option rules out `rival`, which has the fewest. */
  | { readonly kind: 'branch'; readonly rival: State; readonly options: readonly number[] }
  | { readonly kind: 'cut' }
  | { readonly kind: 'better' }
);

export interface CoverOptions extends SearchOptions<CoverFact> {
  /** What each sequence costs beside its inputs: it needs a test of its own. */
  readonly extraTest?: number;
}

export type UioCover =
  | {
      readonly kind: 'covered';
      readonly greedy: readonly number[];
      readonly best: readonly number[];
      /** Whether the branch and bound came to its end. */
      readonly isOptimal: boolean;
    }
  | { readonly kind: 'uncovered'; readonly rivals: readonly State[] };

export function costOfCover(
  candidates: readonly PartialUio[],
  chosen: readonly number[],
  extraTest = 0,
): number {
  return sum(chosen, (index) => candidates[index].word.length + extraTest);
}

export function uncoveredBy(rivals: readonly State[], chosen: readonly PartialUio[]): State[] {
  return chosen.reduce((left, { exclusion }) => intersection(left, exclusion), [...rivals]);
}

/** A greedy cover, which takes no budget, then the cheapest by branch and bound (Choi and Hong). */
export function chooseCover(
  rivals: readonly State[],
  candidates: readonly PartialUio[],
  options: CoverOptions = {},
): UioCover {
  const uncovered = uncoveredBy(rivals, candidates);
  if (uncovered.length > 0) return { kind: 'uncovered', rivals: uncovered };
  const { meter = new Meter(), recorder, extraTest } = options;
  const greedy = greedyCover(rivals, candidates, options);
  const costOf = (chosen: readonly number[]): number => costOfCover(candidates, chosen, extraTest);
  const excludedBy = timesExcluded(candidates);
  let best = greedy;

  const branch = (chosen: number[], left: readonly State[]): void => {
    meter.spend(chosen.length + left.length + 8);
    if (costOf(chosen) >= costOf(best)) return recorder?.detail?.add({ kind: 'cut', chosen });
    if (left.length === 0) {
      best = chosen;
      return recorder?.detail?.add({ kind: 'better', chosen });
    }
    const rival = cheapest(left, (state) => -(excludedBy.get(state) ?? 0));
    meter.spend(candidates.length * (4 + (rivals.length >> 2)));
    const covering = range(candidates.length).filter(
      (index) => !candidates[index].exclusion.includes(rival),
    );
    recorder?.detail?.add({ kind: 'branch', chosen, rival, options: covering });
    for (const index of covering) {
      meter.spend(left.length + candidates[index].exclusion.length);
      branch([...chosen, index], intersection(left, candidates[index].exclusion));
    }
  };
  const isOptimal = meter.finishes(() => branch([], rivals), options.work);
  return { kind: 'covered', greedy, best, isOptimal };
}

/** Each time the one that rules out most of the rivals left, and of those the shortest. */
function greedyCover(
  rivals: readonly State[],
  candidates: readonly PartialUio[],
  { recorder }: CoverOptions,
): number[] {
  const chosen: number[] = [];
  for (let left = rivals; left.length > 0;) {
    const index = cheapest(range(candidates.length), (candidate) => {
      const { word, exclusion } = candidates[candidate];
      return intersection(left, exclusion).length - 1 / (word.length + 2);
    });
    chosen.push(index);
    left = intersection(left, candidates[index].exclusion);
    recorder?.detail?.add({ kind: 'greedy', chosen: [...chosen] });
  }
  return chosen;
}

function timesExcluded(candidates: readonly PartialUio[]): Map<State, number> {
  const times = new Map<State, number>();
  for (const { exclusion } of candidates) {
    for (const rival of exclusion) times.set(rival, (times.get(rival) ?? 0) + 1);
  }
  return times;
}

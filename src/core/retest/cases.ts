/**
 * El-Fakih, Yevtushenko and Bochmann 2002. Repair: Theorem 4 also needs the unmodified transitions
 * that lead from a state which keeps its identity to one which may not.
 */
import { cheapest, lazy, NONE, range } from '../collections';
import {
  accessSequence,
  allTransitions,
  extendCover,
  startCover,
  type StateCover,
} from '../identify/cover';
import {
  cellOf,
  cellsAlong,
  nextState,
  type Input,
  type Mealy,
  type State,
  type Transition,
  type Word,
} from '../machine/mealy';
import type { StatePair } from '../nfsm/pairs';
import { cheaperWords, type Admission, type Family } from './family';
import { KNOWN, knowledgeWithout, OUTPUT_KNOWN } from './separation';

/** The tests α(state)·input·word, for each of the words. */
export interface Retest {
  readonly purpose: 'identify' | 'modified' | 'unmodified' | 'repair';
  readonly state: State;
  readonly input?: Input;
  readonly words: readonly Word[];
}

export interface RetestPlan {
  readonly case: 1 | 2 | 3;
  readonly inseparable?: StatePair;
  /** The states that the unmodified part reaches. */
  readonly reached: readonly State[];
  readonly admissions: readonly Admission[];
  /** S_u: the states whose identity carries over. */
  readonly kept: readonly State[];
  readonly cover: StateCover;
  readonly retests: readonly Retest[];
}

export interface Form {
  readonly isOrdered: boolean;
  readonly repair: 'test' | 'no-admission' | 'none';
}

export function planRetests(
  mealy: Mealy,
  modified: ReadonlySet<number>,
  family: Family,
  form: Form,
): RetestPlan {
  const { cover, reached } = coverPreferringUnmodified(mealy, modified);
  const defined = allTransitions(mealy, cover).filter(
    ({ state, input }) => nextState(mealy, state, input) !== NONE,
  );
  const isModified = ({ state, input }: Transition): boolean =>
    modified.has(cellOf(mealy, state, input));
  const endings = range(mealy.stateCount).map((state) => lazy(() => family.targetWords(state)));
  const test = (purpose: Retest['purpose'], transition: Transition): Retest => ({
    purpose,
    ...transition,
    words: endings[nextState(mealy, transition.state, transition.input)](),
  });
  const { inseparable } = family;
  if (!inseparable) {
    const general = defined.filter(isModified).map((transition) => test('modified', transition));
    const retests = form.isOrdered ? inOrder(mealy, cover, general, family) : general;
    return { case: 1, reached, admissions: [], kept: cover.order, cover, retests };
  }

  const kept = new Set(reached);
  const admissions = form.repair === 'no-admission' ? [] : family.admit(kept);

  const testing = defined.flatMap((transition) => {
    if (isModified(transition)) return test('modified', transition);
    if (!kept.has(transition.state)) return test('unmodified', transition);
    const leaves = !kept.has(nextState(mealy, transition.state, transition.input));
    return leaves && form.repair !== 'none' ? test('repair', transition) : [];
  });
  return {
    case: reached.length === mealy.stateCount ? 2 : 3,
    inseparable,
    reached,
    admissions,
    kept: [...kept],
    cover,
    retests: [...identifyingAgain(mealy, modified, family, cover, reached), ...testing],
  };
}

/** A state that the unmodified part reaches needs only the sequences that cross a modified transition. */
function identifyingAgain(
  mealy: Mealy,
  modified: ReadonlySet<number>,
  family: Family,
  cover: StateCover,
  reached: readonly State[],
): Retest[] {
  return cover.order.flatMap((state): Retest[] => {
    const crosses = (word: Word): boolean =>
      cellsAlong(mealy, state, word).some((cell) => modified.has(cell));
    const words = family
      .stateWords(state)
      .filter((word) => !reached.includes(state) || crosses(word));
    return words.length > 0 ? [{ purpose: 'identify', state, words }] : [];
  });
}

function coverPreferringUnmodified(
  mealy: Mealy,
  modified: ReadonlySet<number>,
): { cover: StateCover; reached: State[] } {
  const cover = startCover(mealy);
  extendCover(mealy, cover, (cell) => modified.has(cell));
  const reached = [...cover.order];
  extendCover(mealy, cover);
  return { cover, reached };
}

/** Weighing every transition at every turn costs about this many pairs of states. Past it, fewer are weighed. */
const PAIRS_FOR_ORDERING = 3_000_000;

/** The cheapest test comes next, once the transitions on the way to it are done. Its own output counts as known. */
function inOrder(
  mealy: Mealy,
  cover: StateCover,
  general: readonly Retest[],
  family: Family,
): Retest[] {
  const cellFor = ({ state, input = 0 }: Retest): number => cellOf(mealy, state, input);
  const known = knowledgeWithout(mealy, general.map(cellFor));
  const pairs = mealy.stateCount * (family.flavour === 'hsi' ? 1 : mealy.stateCount);
  const weighed = Math.floor(PAIRS_FOR_ORDERING / (general.length * pairs));
  if (weighed === 0) return [...general];

  const left = new Set(general);
  return general.map(() => {
    const isReady = ({ state }: Retest): boolean =>
      cellsAlong(mealy, mealy.initial, accessSequence(cover, state)).every(
        (cell) => known[cell] === KNOWN,
      );
    const offers = [...left]
      .filter(isReady)
      .slice(0, weighed)
      .map((retest) => {
        const afresh = family.targetWordsKnowing(
          mealy.next[cellFor(retest)],
          known.with(cellFor(retest), OUTPUT_KNOWN),
        );
        return {
          retest,
          ...cheaperWords(cover.depth[retest.state] + 1, [...retest.words], afresh),
        };
      });
    const { retest, words } = cheapest(offers, ({ cost }) => cost);
    left.delete(retest);
    known[cellFor(retest)] = KNOWN;
    return { ...retest, words };
  });
}

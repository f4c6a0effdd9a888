/** The sequences that split a block of a splitting tree, and which of them is best. */
import { cheapest } from '../collections';
import {
  nextState,
  outputOf,
  type Input,
  type Mealy,
  type Output,
  type State,
  type Word,
} from '../machine/mealy';
import { placeIn } from '../sorted-sets';

/** The states of the block answer `word` alike until its last input. */
export interface Split {
  readonly word: Word;
  /** For each state of the block, its last output and where it ends. */
  readonly outputs: readonly Output[];
  readonly ends: readonly State[];
  readonly partedPairs: number;
  /** Pairs with the same outputs and the same end, which nothing that follows can tell apart. */
  readonly mergedPairs: number;
  /** The node whose sequence follows the first input, if that is how it was found. */
  readonly via?: number;
}

/** The split by the shortest prefix of `word` that the states answer differently, if any. */
export function splitBy(mealy: Mealy, states: readonly State[], word: Word): Split | undefined {
  for (const [index, input] of word.entries()) {
    const first = outputOf(mealy, states[0], input);
    const differs = states.some((state) => outputOf(mealy, state, input) !== first);
    if (!differs && index === word.length - 1) break;
    const ends = states.map((state) => nextState(mealy, state, input));
    if (differs) {
      const outputs = states.map((state) => outputOf(mealy, state, input));
      return measured(word.slice(0, index + 1), outputs, ends);
    }
    states = ends;
  }
  return undefined;
}

/** The split by an input that takes a block to `image`, and then the sequence of a node above that. */
export function splitThrough(
  input: Input,
  image: readonly State[],
  node: { readonly via: number; readonly states: readonly State[]; readonly split: Split },
): Split {
  const { word, outputs, ends } = node.split;
  const places = image.map((state) => placeIn(node.states, state));
  const pick = (column: readonly number[]): number[] => places.map((place) => column[place]);
  return { ...measured([input, ...word], pick(outputs), pick(ends)), via: node.via };
}

/** Larger than any state's number, so that an output and a state make one key. */
const STATE_RANGE = 2 ** 20;

function measured(word: Word, outputs: Output[], ends: State[]): Split {
  const keys = new Float64Array(outputs.length);
  outputs.forEach((output, index) => (keys[index] = output * STATE_RANGE + ends[index]));
  keys.sort();
  let [partedPairs, mergedPairs, firstAlike, firstMerged] = [0, 0, 0, 0];
  for (let index = 1; index < keys.length; index++) {
    if (keys[index] !== keys[firstMerged]) firstMerged = index;
    const output = Math.floor(keys[index] / STATE_RANGE);
    if (output !== Math.floor(keys[firstAlike] / STATE_RANGE)) firstAlike = index;
    partedPairs += firstAlike;
    mergedPairs += index - firstMerged;
  }
  return { word, outputs, ends, partedPairs, mergedPairs };
}

/** The one that merges fewest pairs for each that it parts, and then parts most for each input. */
export function bestSplit(splits: readonly Split[]): Split | undefined {
  const loss = ({ mergedPairs, partedPairs }: Split): number => mergedPairs / partedPairs;
  const least = splits.reduce((lowest, split) => Math.min(lowest, loss(split)), Infinity);
  const gentlest = splits.filter((split) => loss(split) === least);
  return cheapest(gentlest, ({ partedPairs, word }) => -partedPairs / word.length);
}

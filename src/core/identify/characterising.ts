import { cheapest, groupBy, range, sum } from '../collections';
import {
  responseTo,
  separatingPrefix,
  type Input,
  type Mealy,
  type State,
  type Word,
} from '../machine/mealy';
import { maximalWords, type Identifiers } from '../machine/words';
import { rivalsOf } from './exclusion';
import { statesIn, type Block, type Splitter } from './splitter';

/**
 * A characterising set W: any two states answer differently to one of its sequences. Each sequence
 * costs a test of its own, so it is made longer for as long as that tells more states apart.
 */
export function characterisingSet(mealy: Mealy, splitter: Splitter): Word[] {
  const words: Word[] = [];
  let open = mealy.stateCount > 1 ? [range(mealy.stateCount)] : [];
  while (open.length > 0) {
    const { word, merged } = growSequence(open, splitter);
    words.push(word);
    open = merged;
  }
  return maximalWords(dropRedundant(mealy, words));
}

/** One sequence, and the sets of states that it leaves together. */
function growSequence(open: State[][], splitter: Splitter): { word: Word; merged: State[][] } {
  const word: Input[] = [];
  const spent: Block[] = [];
  let live = open.map((states) => splitter.start(states));
  while (live.length > 0) {
    const continuation = splitter.choose(live);
    for (const input of continuation) word.push(input);
    const parts = live.flatMap((block) => splitter.apply(block, continuation));
    live = parts.filter((part) => part.length > 1);
    for (const part of parts) if (part.length === 1) spent.push(part);
  }
  return { word, merged: spent.map(statesIn).filter((states) => states.length > 1) };
}

/** Later sequences often do the work of earlier ones: keep of each only what the rest leave open. */
function dropRedundant(mealy: Mealy, words: Word[]): Word[] {
  const kept = [...words];
  kept.forEach((word, index) => {
    const open = setsLeftTogether(mealy, kept.toSpliced(index, 1));
    kept[index] = word.slice(0, neededLength(mealy, word, open));
  });
  return kept;
}

function setsLeftTogether(mealy: Mealy, words: Word[]): State[][] {
  let sets = [range(mealy.stateCount)];
  for (const word of words) sets = splitSets(mealy, sets, word);
  return sets;
}

function splitSets(mealy: Mealy, sets: State[][], word: Word): State[][] {
  return sets
    .flatMap((states) => {
      const parts: State[][] = [];
      for (const state of states) {
        const part = parts.find(([first]) => separatingPrefix(mealy, first, state, word) === 0);
        if (part) part.push(state);
        else if (parts.push([state]) > FEW_PARTS) return splitByResponse(mealy, states, word);
      }
      return parts;
    })
    .filter((states) => states.length > 1);
}

/** Up to this many parts, comparing with each is quicker than spelling the responses out. */
const FEW_PARTS = 12;

function splitByResponse(mealy: Mealy, states: State[], word: Word): State[][] {
  return [...groupBy(states, (state) => responseTo(mealy, state, word).join()).values()];
}

/** The shortest prefix of `word` that splits all the sets completely, as `word` itself does. */
function neededLength(mealy: Mealy, word: Word, sets: State[][]): number {
  let [tooShort, enough] = [-1, word.length];
  while (enough - tooShort > 1) {
    const length = (tooShort + enough) >> 1;
    const isEnough = splitSets(mealy, sets, word.slice(0, length)).length === 0;
    if (isEnough) enough = length;
    else tooShort = length;
  }
  return enough;
}

/** For Wp: for each state, a few beginnings of sequences of W that tell it from all the others. */
export function identifiersWithin(mealy: Mealy, words: readonly Word[]): Identifiers {
  return range(mealy.stateCount).map((state) => {
    const chosen: Word[] = [];
    let rivals = rivalsOf(mealy, state);
    while (rivals.length > 0) {
      const word = bestPrefix(mealy, words, state, rivals);
      chosen.push(word);
      rivals = rivals.filter((rival) => separatingPrefix(mealy, state, rival, word) === 0);
    }
    return maximalWords(trimEach(mealy, state, chosen));
  });
}

function bestPrefix(mealy: Mealy, words: readonly Word[], state: State, rivals: State[]): Word {
  return cheapest(words, (word) => {
    const lengths = rivals.map((rival) => separatingPrefix(mealy, state, rival, word));
    const needed = lengths.reduce((most, length) => Math.max(most, length), 0);
    return needed / (word.length + 1) - sum(lengths, Math.sign);
  });
}

/** Cuts each sequence back to the last rival that no other one rules out. */
export function trimEach(mealy: Mealy, state: State, words: readonly Word[]): Word[] {
  const kept = [...words];
  kept.forEach((word, index) => {
    const others = kept.toSpliced(index, 1);
    let needed = 0;
    for (let rival = 0; rival < mealy.stateCount; rival++) {
      const length = separatingPrefix(mealy, state, rival, word);
      if (length <= needed) continue;
      if (!others.some((other) => separatingPrefix(mealy, state, rival, other))) needed = length;
    }
    kept[index] = word.slice(0, needed);
  });
  return kept;
}

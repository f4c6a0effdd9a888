import { cheapest, NONE } from '../../collections';
import { separatingPrefix, type State, type Word } from '../../machine/mealy';
import { separatingLength } from '../../machine/refinement';
import type { NodeClass } from '../../suite/convergent-graph';
import { classAfter, placementCost } from '../../suite/placement';
import type { PricedWord } from '../facts';
import { isPairwise } from '../options';
import { hang, type GraphConstruction } from './hang';
import { cheapSeparation } from './pair-separation';
import { unseparated, separatingWitness } from './rivals';

const RIVALS_RECORDED = 12;

/** Smaller machines, counted in transitions, have every choice made afresh. */
const REMEMBERED_FROM = 60;

/** A sequence, and a rival that needs all of it. */
interface Choice {
  readonly word: Word;
  readonly from: NodeClass;
}

export type Distinguish = (subject: NodeClass, path?: readonly NodeClass[]) => void;

/**
 * Gives the function that separates a class from the cover and from the classes on its path. What
 * has once separated a bare class from the cover has its rivals' side in place, and so serves again.
 */
export function distinguisher(
  construction: GraphConstruction,
  cover: readonly NodeClass[],
): Distinguish {
  const { graph, mealy, options } = construction;
  const remembered = new Map<State, readonly Choice[]>();
  const remembers = !isPairwise(options) && mealy.next.length >= REMEMBERED_FROM;
  return (subject, path = []) => {
    if (!remembers || !graph.isBare(subject))
      return void distinguish(construction, subject, cover.concat(path));
    const choices = remembered.get(graph.stateOf(subject));
    if (choices)
      for (const { word, from } of choices)
        hang(construction, subject, word, { kind: 'separate', from });
    else remembered.set(graph.stateOf(subject), distinguish(construction, subject, cover));
    const rivals = unseparated(graph, subject, path);
    if (rivals.length > 0) distinguish(construction, subject, rivals);
  };
}

/** Separates a class from all of `others` that have another state, choosing sequences as it goes. */
function distinguish(
  construction: GraphConstruction,
  subject: NodeClass,
  others: readonly NodeClass[],
): Choice[] {
  const { graph, recorder } = construction;
  const choices: Choice[] = [];
  let rivals = unseparated(graph, subject, others);
  if (rivals.length === 0) reportAlreadySeparated(construction, subject, others);
  while (rivals.length > 0) {
    const candidates = candidateWords(construction, subject, rivals)
      .map((word) => assess(construction, subject, rivals, word))
      .filter(({ separates }) => separates > 0);
    const chosen = mostSeparating(candidates);
    recorder?.detail?.add({
      kind: 'choose',
      node: graph.shallowest(subject),
      rivalCount: rivals.length,
      rivals: rivals.slice(0, RIVALS_RECORDED).map((rival) => graph.shallowest(rival)),
      candidates,
      chosen,
    });
    const { left, from } = separate(construction, subject, rivals, chosen.word);
    choices.push({ word: chosen.word, from });
    rivals = unseparated(graph, subject, left);
  }
  return choices;
}

/** The paper's choice for one rival, and sequences that are known to tell many states apart. */
export function candidateWords(
  construction: GraphConstruction,
  subject: NodeClass,
  rivals: readonly NodeClass[],
): Word[] {
  const { blocks, graph, options } = construction;
  if (isPairwise(options)) return [cheapSeparation(construction, subject, rivals[0])];
  const state = graph.stateOf(subject);
  const hardest = cheapest(
    rivals,
    (rival) => -separatingLength(blocks.refinement, state, graph.stateOf(rival)),
  );
  return [...blocks.harmonised()[state], cheapSeparation(construction, subject, hardest)];
}

/** Each rival left over may cost a further test, so the price only settles ties. */
function mostSeparating(candidates: readonly PricedWord[]): PricedWord {
  const most = Math.max(...candidates.map(({ separates }) => separates));
  const best = candidates.filter(({ separates }) => separates === most);
  return cheapest(best, ({ cost }) => cost);
}

/** Cuts a word back to the last rival that it separates, and prices it on both sides. */
export function assess(
  { mealy, graph }: GraphConstruction,
  subject: NodeClass,
  rivals: readonly NodeClass[],
  word: Word,
): PricedWord {
  let needed = 0;
  let separates = 0;
  let cost = 0;
  for (const rival of rivals) {
    const length = separatingPrefix(mealy, graph.stateOf(subject), graph.stateOf(rival), word);
    if (length === 0) continue;
    needed = Math.max(needed, length);
    separates++;
    cost += placementCost(graph, rival, word, length);
  }
  cost += placementCost(graph, subject, word, needed);
  return { word: word.slice(0, needed), separates, cost };
}

/** Hangs a word after the subject, and enough of it after each rival. Returns the rivals left. */
function separate(
  construction: GraphConstruction,
  subject: NodeClass,
  rivals: readonly NodeClass[],
  word: Word,
): { left: NodeClass[]; from: NodeClass } {
  const { mealy, graph } = construction;
  const hangIfMissing = (start: NodeClass, length: number, from: NodeClass): void => {
    if (classAfter(graph, start, word, length) !== NONE) return;
    const purpose = { kind: 'separate', from: graph.shallowest(from) } as const;
    hang(construction, start, word.slice(0, length), purpose);
  };
  const lengths = rivals.map((rival) =>
    separatingPrefix(mealy, graph.stateOf(subject), graph.stateOf(rival), word),
  );
  const neediest = rivals[lengths.indexOf(word.length)];
  hangIfMissing(subject, word.length, neediest);
  rivals.forEach((rival, index) => hangIfMissing(rival, lengths[index], subject));
  return {
    left: rivals.filter((_, index) => lengths[index] === 0),
    from: graph.shallowest(neediest),
  };
}

function reportAlreadySeparated(
  { graph, recorder }: GraphConstruction,
  subject: NodeClass,
  others: readonly NodeClass[],
): void {
  if (!recorder?.detail) return;
  const rival = others.find((other) => graph.stateOf(other) !== graph.stateOf(subject));
  const word = rival === undefined ? undefined : separatingWitness(graph, subject, rival);
  const example = rival !== undefined && word ? { rival: graph.stateOf(rival), word } : undefined;
  recorder.add({ kind: 'already-separated', node: graph.shallowest(subject), example });
}

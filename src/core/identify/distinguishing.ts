/**
 * A shortest preset distinguishing sequence of a complete machine, by the successor tree (Gill
 * 1962). A node holds, for each group of states that have answered alike, where they are now.
 */
import { Meter } from '../budget';
import { groupBy, NONE, range } from '../collections';
import {
  nextState,
  outputOf,
  type Input,
  type Mealy,
  type State,
  type Word,
} from '../machine/mealy';
import { compareWords, inputsOn } from '../machine/words';
import { NODE_WORK, Search, type Cut, type SearchOptions } from './search';
import { splittingTree, type Obstacle } from './splitting-tree';

/** `exhausted`: an adaptive one exists, but every branch of the search merges states or repeats. */
export type NoPreset = Obstacle | { readonly kind: 'exhausted' };

/** `nodes` leaves out the root. */
export type PresetResult = { readonly nodes: number } & (
  | { readonly kind: 'found'; readonly word: Word }
  | { readonly kind: 'none'; readonly reason: NoPreset }
  | { readonly kind: 'unknown'; readonly cut: Cut }
);

const DEFAULT_WORK = 60_000_000;

/** `work` is for the search alone. Without it and without a meter, that gets about a second. */
export function presetDistinguishing(mealy: Mealy, options: SearchOptions = {}): PresetResult {
  const { meter = new Meter(), work = options.meter ? Infinity : DEFAULT_WORK } = options;
  const tree = meter.attempt(() => splittingTree(mealy, undefined, meter));
  if (!tree) return { kind: 'unknown', cut: 'budget', nodes: 0 };
  if (tree.obstacle) return { kind: 'none', reason: tree.obstacle, nodes: 0 };
  return searchPreset(mealy, { ...options, meter, work });
}

/** The search alone, which needs no splitting tree but can take long to show that there is none. */
export function searchPreset(mealy: Mealy, options: SearchOptions = {}): PresetResult {
  if (mealy.stateCount === 1) return { kind: 'found', word: [], nodes: 0 };
  const search = new Search(packed([range(mealy.stateCount)]), options);
  let word: Word | undefined;
  const cut = search.run((parent) => {
    const situation = search.situations.at(parent.situation);
    const groups = unpacked(situation);
    for (let input = 0; input < mealy.inputCount && !word; input++) {
      search.meter.spend(4 * NODE_WORK + 12 * situation.length);
      const parts = groupsAfter(mealy, groups, input);
      if (!parts) search.leaf(parent, input, 'merged');
      else if (parts.length === 0) word = inputsOn(search.leaf(parent, input, 'found'));
      else {
        const node = search.child(parent, input, packed(parts));
        search.record(node, search.isRepeat(node) ? 'repeated' : 'queued');
        if (!search.isRepeat(node)) search.queue.push(node);
      }
    }
    return word !== undefined;
  });
  const { nodes } = search;
  if (word) return { kind: 'found', word, nodes };
  return cut
    ? { kind: 'unknown', cut, nodes }
    : { kind: 'none', reason: { kind: 'exhausted' }, nodes };
}

/** The groups of more than one state, each in order; undefined if two states merge. */
function groupsAfter(mealy: Mealy, groups: State[][], input: Input): State[][] | undefined {
  const after: State[][] = [];
  for (const group of groups) {
    for (const part of groupBy(group, (state) => outputOf(mealy, state, input)).values()) {
      if (part.length === 1) continue;
      const targets = part.map((state) => nextState(mealy, state, input)).sort((a, b) => a - b);
      if (targets.some((target, index) => target === targets[index + 1])) return undefined;
      after.push(targets);
    }
  }
  return after;
}

/** Sorted and with NONE after each group, so that the same groups make the same list. */
function packed(groups: State[][]): Int32Array {
  const list: number[] = [];
  for (const group of groups.sort(compareWords)) {
    for (const state of group) list.push(state);
    list.push(NONE);
  }
  return Int32Array.from(list);
}

function unpacked(situation: Int32Array): State[][] {
  const groups: State[][] = [[]];
  for (const state of situation.subarray(0, -1)) {
    if (state === NONE) groups.push([]);
    else groups[groups.length - 1].push(state);
  }
  return groups;
}

/** The adaptive experiment that is read off a splitting tree, and its sequences for each state. */
import { Meter } from '../budget';
import { groupBy, NONE, range } from '../collections';
import type { Mealy, Output, State, Word } from '../machine/mealy';
import type { Refinement } from '../machine/refinement';
import { maximalWords, type Identifiers } from '../machine/words';
import { placeIn } from '../sorted-sets';
import { splittingTree, type SplittingTree } from './splitting-tree';

export interface ExperimentNode {
  readonly parent: number;
  /** The last output of the parent's word that leads here; NONE after a reset. */
  readonly output: Output;
  /** The states in which the run may have started, and where each is now. */
  readonly origins: readonly State[];
  readonly currents: readonly State[];
  /** What is applied next. Empty at a leaf, and where the origins have merged and need a reset. */
  readonly word: Word;
}

/**
 * A decision tree, breadth first. If the splitting tree has no obstacle, it is an adaptive
 * distinguishing sequence. Otherwise states that merge start again after a reset. For a minimal
 * machine. With a meter, call it inside `attempt`.
 */
export function adaptiveExperiment(tree: SplittingTree, meter = new Meter()): ExperimentNode[] {
  const nodes: ExperimentNode[] = [];
  const all = tree.nodes[0].states;
  const open = [{ parent: NONE, output: NONE, origins: all, currents: all }];
  for (const [parent, node] of open.entries()) {
    const { origins, currents } = node;
    meter.spend(8 * origins.length);
    const { states, split } = tree.nodes[tree.lowest(currents)];
    nodes.push({ ...node, word: split?.word ?? [] });
    if (!split) {
      const canRestart = node.output !== NONE && origins.length > 1;
      if (canRestart) open.push({ parent, output: NONE, origins, currents: origins });
      continue;
    }
    const places = currents.map((state) => placeIn(states, state));
    for (const [output, part] of groupBy(places.keys(), (index) => split.outputs[places[index]])) {
      const ends = part.map((index) => split.ends[places[index]]);
      open.push({ parent, output, origins: part.map((index) => origins[index]), currents: ends });
    }
  }
  return nodes;
}

/** The inputs since the last reset. */
export function runTo(experiment: readonly ExperimentNode[], node: number): Word {
  const words = [];
  for (let at = experiment[node]; at.output !== NONE; at = experiment[at.parent]) {
    words.push(experiment[at.parent].word);
  }
  return words.reverse().flat();
}

/** For each state that the experiment identifies without a reset, its run. That is a UIO. */
export function uiosIn(experiment: readonly ExperimentNode[]): Map<State, Word> {
  const uios = new Map<State, Word>();
  const isFirstRun: boolean[] = [];
  experiment.forEach(({ parent, output, origins }, node) => {
    isFirstRun.push(parent === NONE || (output !== NONE && isFirstRun[parent]));
    if (isFirstRun[node] && origins.length === 1) uios.set(origins[0], runTo(experiment, node));
  });
  return uios;
}

/** The most inputs that the experiment applies between two resets. */
export function longestRun(experiment: readonly ExperimentNode[]): number {
  const lengths: number[] = [];
  for (const { parent, output } of experiment) {
    lengths.push(output === NONE ? 0 : lengths[parent] + experiment[parent].word.length);
  }
  return lengths.reduce((most, length) => Math.max(most, length));
}

export interface AdaptiveIdentifiers {
  /** Harmonised: those of any two states have a common prefix that separates the two. */
  readonly identifiers: Identifiers;
  /** One word for each state, which is so exactly if an adaptive distinguishing sequence exists. */
  readonly isSingle: boolean;
}

/** For a complete minimal machine. */
export function adaptiveIdentifiers(mealy: Mealy, refinement?: Refinement): AdaptiveIdentifiers {
  const tree = splittingTree(mealy, refinement);
  const experiment = adaptiveExperiment(tree);
  const words: Word[][] = range(mealy.stateCount).map(() => []);
  experiment.forEach(({ word, origins }, node) => {
    if (word.length > 0) return;
    const run = runTo(experiment, node);
    for (const state of origins) words[state].push(run);
  });
  return { identifiers: words.map(maximalWords), isSingle: !tree.obstacle };
}

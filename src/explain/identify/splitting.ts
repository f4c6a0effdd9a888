import { NONE } from '../../core/collections';
import type { Split } from '../../core/identify/split';
import { nextState, type Output } from '../../core/machine/mealy';
import { placeIn } from '../../core/sorted-sets';
import { tableOf, type Walkthrough } from '../step';
import { counted, say, sequence, term, type Text } from '../text';
import { adaptiveVerdict } from './adaptive';
import { Narrator } from './narrator';
import { explainObstacle, mergedBy, merging, obstacleTable } from './obstacle';
import {
  walkthroughOf,
  type FigureNode,
  type Mark,
  type Planned,
  type Scene,
  type TreeFigure,
} from './scene';
import type * as Study from './studies';

/** A node that was split, and how. */
interface Parted {
  readonly node: number;
  readonly split: Split;
  readonly children: readonly number[];
}

/** Lee and Yannakakis's splitting tree, split by split. */
export function splittingWalkthrough(study: Study.Adaptive): Walkthrough<Scene> {
  const teller = new Teller(study);
  const firstMerging = teller.splits.findIndex(({ split }) => split.mergedPairs > 0);
  const steps = teller.splits.map((_, index): Planned => ({
    phase: firstMerging >= 0 && index >= firstMerging ? 'Go on, with merging' : 'Split',
    scene: () => teller.tell(index),
  }));
  if (firstMerging >= 0 && study.obstacle?.kind === 'merging') {
    steps.splice(firstMerging, 0, { phase: 'Stuck', scene: () => teller.stuck(firstMerging) });
  }
  return walkthroughOf([
    { phase: 'Start', scene: () => teller.start() },
    ...steps,
    { phase: 'Result', scene: () => teller.finish() },
  ]);
}

class Teller {
  /** In the order in which they were made. */
  readonly splits: readonly Parted[];
  private readonly speak: Narrator;
  private readonly nodes: readonly FigureNode[];

  constructor(private readonly study: Study.Adaptive) {
    const { tree } = study;
    this.speak = new Narrator(study);
    this.splits = tree
      .flatMap(({ split, children }, node) =>
        split && children[0] < tree.length ? { node, split, children } : [],
      )
      .sort((one, other) => one.children[0] - other.children[0]);
    this.nodes = tree.map(({ parent, states }, node) => ({
      parent,
      edge: parent === NONE ? [] : this.answer(node),
      label: this.speak.set(states),
    }));
  }

  start(): Scene {
    return {
      heading: ['Build the splitting tree'],
      text: say`A ${term('splitting tree')} starts with all states in one group. We always split a
        largest group, by a sequence that its states answer differently. The sequence should not merge
        any two of them, since nothing that follows could tell those apart.`,
      trees: [this.figure(0, 0)],
    };
  }

  tell(index: number): Scene {
    const { speak, study } = this;
    const { node, split, children } = this.splits[index];
    const { states } = study.tree[node];
    const pair = split.mergedPairs > 0 ? mergedBy(speak, states, split.word) : undefined;
    const price = pair
      ? say`It has a price: ${merging(speak, pair, split.word)}. Telling those two apart will take another test.`
      : say`It merges no two states.`;
    const drawn = children.filter((child) => child < study.tree.length);
    const parts = tableOf(['Part', 'Last output'], drawn, (child) => [
      speak.allOf(study.tree[child].states),
      this.answer(child),
    ]);
    return {
      heading: say`Split ${speak.set(states)}`,
      text: say`${this.reason(this.splits[index])} That makes ${counted(children.length, 'part')}. ${price}`,
      exhibit: { ...parts, omitted: children.length - parts.rows.length },
      trees: [{ ...this.figure(index + 1, node), related: split.via }],
      ...speak.runs(states, split.word),
    };
  }

  stuck(index: number): Scene {
    const { speak } = this;
    const obstacle = {
      kind: 'merging',
      states: this.study.tree[this.splits[index].node].states,
    } as const;
    return {
      heading: say`Stuck at ${speak.set(obstacle.states)}`,
      text: say`${explainObstacle(speak, obstacle)} So there is no
        ${term('adaptive distinguishing sequence')}. We go on with sequences that merge as little as we
        can find.`,
      exhibit: obstacleTable(speak, obstacle),
      trees: [this.figure(index, this.splits[index].node)],
      ...speak.runs(obstacle.states, []),
    };
  }

  finish(): Scene {
    const { tree, treeSize, obstacle } = this.study;
    const end =
      tree.length < treeSize
        ? say`The whole tree has ${counted(treeSize, 'group')}; only the first ${tree.length} are drawn.`
        : [
            obstacle?.kind === 'equivalent'
              ? 'No group can be split further.'
              : 'Every state is alone in its group.',
          ];
    return {
      heading: ['Result'],
      text: say`${end} ${adaptiveVerdict(this.study)}`,
      trees: [this.figure(this.splits.length)],
    };
  }

  private reason({ node, split: { word, via } }: Parted): Text {
    const { speak, study } = this;
    const { states } = study.tree[node];
    if (via === undefined)
      return say`${speak.allOf(states)} do not all answer ${speak.word(word)} alike.`;
    const image = new Set(states.map((state) => nextState(study.mealy, state, word[0])));
    return say`${speak.allOf(states)} answer ${speak.word(word.slice(0, 1))} alike, but it takes them to
      ${speak.set([...image])}. Those lie in different parts of ${speak.set(study.tree[via].states)},
      which ${speak.word(word.slice(1))} has split. So ${speak.word(word)} splits this group.`;
  }

  /** The last output by which a node differs from its siblings. */
  private answer(node: number): Text {
    const { tree, names } = this.study;
    const { states, split } = tree[tree[node].parent];
    const output: Output = split?.outputs[placeIn(states, tree[node].states[0])] ?? NONE;
    return [sequence([names.outputs[output]])];
  }

  private figure(splitCount: number, current?: number): TreeFigure {
    const made = this.splits.slice(0, splitCount);
    const marks = made.map(({ node, split }): [number, Mark] => [
      node,
      {
        tone: 'open',
        text: say`split by ${this.speak.word(split.word)}${split.mergedPairs > 0 ? ', merging' : ''}`,
      },
    ]);
    const nodes = this.nodes.slice(0, (made.at(-1)?.children.at(-1) ?? 0) + 1);
    const legend = 'A branch shows the last output of the sequence that splits its group.';
    return { title: 'Splitting tree', legend, nodes, marks: new Map(marks), current, notes: [] };
  }
}

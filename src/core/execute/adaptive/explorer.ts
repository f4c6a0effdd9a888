import type { Meter } from '../../budget';
import { NONE } from '../../collections';
import type { Input, Output, State, Word } from '../../machine/mealy';
import { moveOn, type Move, type NamedNfsm, type Nfsm } from '../../nfsm/nfsm';
import { inputTree } from '../../nfsm/possibilities';
import { Recorder } from '../../recorder';
import { childOf, wordOf } from '../../suite/paths';
import { ROOT, TreeLimitError, type TestTree, type TreeNode } from '../../suite/tree';
import type { Experiment } from '../experiment';
import { Tester } from '../tester';
import type { AdaptiveFact, Breach } from './facts';

export class Breached extends Error {
  constructor(readonly breach: Breach) {
    super(breach.kind);
  }
}

/** What every adaptive test works with: the tree of answers so far, and where the implementation stands in it. */
export class Explorer {
  readonly nfsm: Nfsm;
  readonly tester: Tester;
  readonly tree: TestTree;
  readonly recorder: Recorder<AdaptiveFact>;
  /** The specification's state that each node's trace reaches; NONE if there is none, or it is not known. */
  readonly label: State[];
  /** The transitions that the implementation has been seen to choose, by cell. */
  readonly chosen = new Map<number, Move>();

  constructor(
    { nfsm, names }: NamedNfsm,
    readonly meter: Meter,
    private readonly nodeLimit: number,
  ) {
    this.nfsm = nfsm;
    this.tester = new Tester(inputTree(nfsm.inputCount).mealy, names, meter);
    this.tree = this.tester.observations.tree;
    this.label = [nfsm.initial];
    this.recorder = new Recorder(() => this.tester.measures);
  }

  get at(): TreeNode {
    return this.tester.node;
  }

  outputAt(node: TreeNode): Output {
    return this.tester.observations.output[node];
  }

  note(fact: AdaptiveFact): void {
    this.recorder.detail?.add(fact);
  }

  /** Applies an input where the implementation stands, and does not judge the answer. */
  *apply(input: Input): Experiment<TreeNode> {
    if (this.tree.size >= this.nodeLimit) throw new TreeLimitError();
    const state = this.label[this.at];
    const [output] = yield* this.tester.goOn([input]);
    this.label[this.at] =
      state === NONE ? NONE : (moveOn(this.nfsm, state, input, output)?.target ?? NONE);
    return this.at;
  }

  /** Like `apply`, but an answer that the specification lacks is a breach. */
  *take(input: Input): Experiment<Move> {
    const state = this.label[this.at];
    const node = yield* this.apply(input);
    const move = moveOn(this.nfsm, state, input, this.outputAt(node));
    if (!move) throw new Breached({ kind: 'not-allowed', node, states: [state] });
    return move;
  }

  /** Brings the implementation to a node. It is reset only if it has left the way there. */
  *goTo(node: TreeNode): Experiment<void> {
    const word = wordOf(this.tree, node);
    let ancestor = node;
    while (ancestor > this.at) ancestor = this.tree.parent[ancestor];
    if (ancestor === this.at && this.tester.cost.resets > 0)
      yield* this.tester.goOn(word.slice(this.tree.depth[ancestor]));
    else yield* this.tester.execute(word);
  }

  /** The node after a word. What has been answered before is not asked again. */
  *follow(from: TreeNode, word: Word): Experiment<TreeNode> {
    let node = from;
    for (const input of word) {
      if (childOf(this.tree, node, input) === NONE) {
        if (node !== this.at || node === ROOT) yield* this.goTo(node);
        yield* this.take(input);
      }
      node = childOf(this.tree, node, input);
    }
    return node;
  }
}

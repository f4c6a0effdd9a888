import { Meter } from '../../budget';
import { NONE } from '../../collections';
import { definedCells, transitionAt, type Transition, type Word } from '../../machine/mealy';
import { Recorder, type Recording } from '../../recorder';
import type { NodeClass } from '../../suite/convergent-graph';
import { cellInto } from '../../suite/paths';
import type { TreeNode } from '../../suite/tree';
import type { Problem } from '../problem';
import { proveWith, type Cover, type Outcome, type ProofObserver } from './prover';
import { classesBefore, openClasses, pendingCells, type Rule, type Window } from './rules';
import type { Separation } from './separation';

/** A word after which a node is seen to differ from some others. */
export interface Distinction {
  readonly word: Word;
  readonly rivals: readonly TreeNode[];
}

export type ProofFact = { readonly verified: number } & (
  | { readonly kind: 'cover' | 'anchors-separated' | 'end' }
  | {
      /** Told from the anchors before it, from all other anchors, or from the nodes before it. */
      readonly kind: 'anchor' | 'identified' | 'apart';
      readonly node: TreeNode;
      readonly by: readonly Distinction[];
      readonly transition?: Transition;
    }
  | {
      readonly kind: 'rule';
      readonly rule: Rule;
      readonly node: TreeNode;
      readonly transition: Transition;
      /** How many transitions this step verifies. */
      readonly gained: number;
    }
);

/** A proof, or as much of one as the rules gave. */
export interface Proof {
  readonly cover: Cover;
  readonly isFinished: boolean;
  /** The transitions outside the cover, in the order in which they are ticked off. */
  readonly verified: readonly Transition[];
  /** The transitions that are left. */
  readonly pending: readonly Transition[];
  /** For each node, how many of `verified` it takes to prove it to be its state; NONE if none do. */
  readonly provedAfter: Int32Array;
  readonly recording?: Recording<ProofFact>;
}

export function proofOf(outcome: Outcome): Proof {
  const { graph, stalled } = outcome;
  const isFinished = stalled.length === 0;
  const left = graph.closed ?? pendingCells(graph);
  const verified = [...graph.verified].slice(graph.given).concat(isFinished ? left : []);
  const otherwise = isFinished ? verified.length : NONE;
  const provedAfter = new Int32Array(graph.tree.size).map((_, node) => {
    const count = graph.provedAfter(node);
    return count === NONE ? otherwise : count;
  });
  const named = (cell: number): Transition => transitionAt(graph.mealy, cell);
  const pending = isFinished ? [] : left.map(named);
  return { cover: graph.anchors, isFinished, verified: verified.map(named), pending, provedAfter };
}

/** Goes through the proof for a cover once more, this time keeping its facts. */
export function recordProof(problem: Problem, cover: Cover): Proof {
  const recorder = new Recorder<ProofFact>(() => problem.size);
  recorder.add({ kind: 'cover', verified: 0 });
  const observe = (separation: Separation): ProofObserver => new Scribe(separation, recorder);
  const outcome = proveWith(problem, cover, new Meter(), observe);
  if (!outcome) throw new RangeError('The tests do not separate this cover.');
  const proof = proofOf(outcome);
  recorder.add({ kind: 'end', verified: proof.verified.length });
  return { ...proof, recording: recorder.recording };
}

class Scribe implements ProofObserver {
  private verified = 0;
  private readonly total: number;
  private readonly identified = new Set<NodeClass>();

  constructor(
    private readonly separation: Separation,
    private readonly recorder: Recorder<ProofFact>,
  ) {
    this.total = definedCells(separation.graph.mealy).length - separation.graph.given;
    const { anchors } = separation.graph;
    anchors.forEach((node, state) => this.tell('anchor', node, anchors.slice(0, state)));
  }

  anchorsSeparated(): void {
    this.recorder.add({ kind: 'anchors-separated', verified: 0 });
  }

  applying(_rule: Rule, edge: TreeNode, windows: readonly Window[]): void {
    if (!this.recorder.detail) return;
    const { graph } = this.separation;
    const transition = this.transitionInto(edge);
    for (const window of windows) {
      for (const side of openClasses(graph, window)) {
        if (!this.identified.has(side)) this.tell('identified', side, graph.anchors, transition);
        this.identified.add(side);
        this.tell('apart', side, classesBefore(graph, window), transition);
      }
    }
  }

  applied(rule: Rule, node: TreeNode): void {
    const { graph } = this.separation;
    const gained =
      rule === 'H' || rule === 'Split' ? 1 : graph.verified.size - graph.given - this.verified;
    const verified = (this.verified += gained);
    const recorder =
      gained > 0 ? this.recorder.milestone(verified, this.total) : this.recorder.detail;
    recorder?.add({
      kind: 'rule',
      rule,
      node,
      transition: this.transitionInto(node),
      gained,
      verified,
    });
  }

  private transitionInto(node: TreeNode): Transition {
    const { mealy, tree } = this.separation.graph;
    return transitionAt(mealy, cellInto(mealy, tree, node));
  }

  private tell(
    kind: 'anchor' | 'identified' | 'apart',
    node: NodeClass,
    others: readonly NodeClass[],
    transition?: Transition,
  ): void {
    const { separation } = this;
    if (!this.recorder.detail) return;
    const byWord = new Map<string, { word: Word; rivals: TreeNode[] }>();
    separation.onSeparated = (_, { rival, word }) => {
      const entry = byWord.get(word.join()) ?? { word, rivals: [] };
      entry.rivals.push(rival);
      byWord.set(word.join(), entry);
    };
    separation.unseparated(node, others);
    separation.onSeparated = undefined;
    const by = [...byWord.values()];
    if (by.length > 0) this.recorder.add({ kind, node, by, transition, verified: this.verified });
  }
}

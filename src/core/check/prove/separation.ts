import type { Meter } from '../../budget';
import { enlarged, NONE } from '../../collections';
import type { Input, State, Word } from '../../machine/mealy';
import { inputsOn, type Trail } from '../../machine/words';
import type { NodeClass } from '../../suite/convergent-graph';
import type { TreeNode } from '../../suite/tree';
import type { ClassGraph } from './class-graph';

/** Why a class differs from a rival: the word shows it, or leads both to classes known to differ. */
export interface Separated {
  readonly rival: TreeNode;
  readonly word: Word;
  /** The edges that the word takes, from the class and from the rival. */
  readonly edges: readonly TreeNode[];
}

/** A place below the class, with the rivals that can follow it there: pairs `from` up to `to`. */
interface Visit extends Trail {
  readonly at: NodeClass;
  readonly from: number;
  readonly to: number;
}

const FIRST_CAPACITY = 256;

/** Answers which classes the tests tell apart, with no table of pairs. */
export class Separation {
  /** Set once the tests have separated all anchors, so that no step cites a later one. */
  anchorsDiffer = false;
  /** Sound only without extra states, where every class is at one of its candidates. */
  disjointCandidatesDiffer = false;
  /** Hears of each separation as it is found. */
  onSeparated?: (nodeClass: NodeClass, found: Separated) => void;

  private readonly knownRivals = new Map<NodeClass, readonly NodeClass[]>();
  // Each pair is the index of a rival, and the class that it has got to.
  private pairRival: Int32Array = new Int32Array(FIRST_CAPACITY);
  private pairClass: Int32Array = new Int32Array(FIRST_CAPACITY);
  private pairCount = 0;

  constructor(
    readonly graph: ClassGraph,
    readonly meter: Meter,
  ) {}

  /** The anchors of other states from which a class is not separated. The list only shrinks. */
  rivals(nodeClass: NodeClass): readonly NodeClass[] {
    if (this.graph.isAnchor(nodeClass)) return [];
    const known = this.knownRivals.get(nodeClass) ?? this.graph.anchors;
    if (known.length === 0) return known;
    const rivals = this.unseparated(nodeClass, known);
    this.knownRivals.set(nodeClass, rivals);
    return rivals;
  }

  /** As last worked out, which is exact while the graph does not change. */
  lastRivals(nodeClass: NodeClass): readonly NodeClass[] {
    return this.knownRivals.get(nodeClass) ?? this.rivals(nodeClass);
  }

  isIdentified(nodeClass: NodeClass): boolean {
    const known = this.knownRivals.get(nodeClass);
    // One rival that still stands settles the question, and is much cheaper than all of them.
    const isWatched = known && known.length > 1 && !this.graph.isAnchor(nodeClass);
    if (isWatched && this.unseparated(nodeClass, [known[0]]).length > 0) return false;
    return this.rivals(nodeClass).length === 0;
  }

  /** Those of `others` that have another state, and yet are not separated from the class. */
  unseparated(nodeClass: NodeClass, others: readonly NodeClass[]): NodeClass[] {
    const { firstEdge, nextEdge, tree } = this.graph;
    const standing = new Uint8Array(others.length);
    this.pairCount = 0;
    for (let index = 0; index < others.length; index++) {
      if (tree.state[others[index]] === tree.state[nodeClass]) continue;
      standing[index] = 1;
      this.addPair(index, others[index]);
    }
    const walk: Walk = { nodeClass, others, standing, left: this.pairCount };
    const queue: Visit[] = [{ at: nodeClass, input: NONE, from: 0, to: this.pairCount }];
    for (const visit of queue) {
      for (let edge = firstEdge[visit.at]; edge !== NONE; edge = nextEdge[edge]) {
        if (walk.left === 0) return [];
        const next = this.follow(walk, visit, edge);
        if (next.to > next.from) queue.push(next);
      }
    }
    return others.filter((_, index) => standing[index]);
  }

  private follow(walk: Walk, visit: Visit, edge: TreeNode): Visit {
    const { graph } = this;
    const { state } = graph.tree;
    const { output, inputCount } = graph.mealy;
    const input = graph.tree.input[edge];
    const at = graph.classOf(edge);
    const expected = output[state[visit.at] * inputCount + input];
    const from = this.pairCount;
    this.meter.spend(1 + visit.to - visit.from);
    for (let pair = visit.from; pair < visit.to; pair++) {
      const rival = this.pairRival[pair];
      if (!walk.standing[rival]) continue;
      const other = this.pairClass[pair];
      const otherEdge = graph.edge(other, input);
      if (otherEdge === NONE) continue;
      if (output[state[other] * inputCount + input] === expected) {
        if (state[otherEdge] === state[at]) continue;
        const otherAt = graph.classOf(otherEdge);
        if (!this.knownToDiffer(at, otherAt)) {
          if (this.isNew(walk, at, otherAt, rival)) this.addPair(rival, otherAt);
          continue;
        }
      }
      walk.standing[rival] = 0;
      walk.left--;
      this.onSeparated?.(walk.nodeClass, this.evidence(walk, rival, visit, input));
    }
    return { at, before: visit, input, from, to: this.pairCount };
  }

  /** A walk can only come round to a pair again through an anchor. */
  private isNew(walk: Walk, at: NodeClass, otherAt: NodeClass, rival: number): boolean {
    if (!this.graph.isAnchor(at)) return true;
    const seen = (walk.seen ??= new Set());
    const key = `${at} ${otherAt} ${rival}`;
    return !seen.has(key) && Boolean(seen.add(key));
  }

  private knownToDiffer(first: NodeClass, second: NodeClass): boolean {
    const { graph } = this;
    if (graph.isAnchor(first) && graph.isAnchor(second)) return this.anchorsDiffer;
    if (!this.disjointCandidatesDiffer) return false;
    const [ones, others] = [this.candidates(first), this.candidates(second)];
    if (!ones || !others) return false;
    this.meter.spend(ones.length + others.length);
    return !ones.some((state) => others.includes(state));
  }

  private candidates(nodeClass: NodeClass): State[] | undefined {
    const rivals = this.graph.isAnchor(nodeClass) ? [] : this.knownRivals.get(nodeClass);
    return rivals && [nodeClass, ...rivals].map((member) => this.graph.tree.state[member]);
  }

  private evidence(walk: Walk, index: number, last: Visit, input: Input): Separated {
    const word = inputsOn({ before: last, input });
    const rival = walk.others[index];
    const edges: TreeNode[] = [];
    for (let at of [walk.nodeClass, rival]) {
      for (const step of word) {
        const edge = this.graph.edge(at, step);
        edges.push(edge);
        at = this.graph.classOf(edge);
      }
    }
    return { rival, word, edges };
  }

  private addPair(rival: number, at: NodeClass): void {
    if (this.pairCount === this.pairRival.length) {
      this.pairRival = enlarged(this.pairRival, 2 * this.pairCount);
      this.pairClass = enlarged(this.pairClass, 2 * this.pairCount);
    }
    this.pairRival[this.pairCount] = rival;
    this.pairClass[this.pairCount++] = at;
  }
}

interface Walk {
  readonly nodeClass: NodeClass;
  readonly others: readonly NodeClass[];
  readonly standing: Uint8Array;
  left: number;
  seen?: Set<string>;
}

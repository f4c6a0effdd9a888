import type { Meter } from '../../budget';
import { NONE, range } from '../../collections';
import type { Word } from '../../machine/mealy';
import { childOf, nodeAfter, wordOf } from '../../suite/paths';
import { ROOT, type Tree, type TreeNode } from '../../suite/tree';
import type { Problem } from '../problem';
import { ClassGraph } from './class-graph';
import type { Cover } from './prover';
import { Separation } from './separation';

/** After `observed`, the paper's Lemma 2 and its rules 1, 2, 3, 4-5, 6, 7-8 and 9-10. */
export type Reason =
  | 'observed'
  | 'elimination'
  | 'transitivity'
  | 'same-suffix'
  | 'divergent-successors'
  | 'substitution'
  | 'repetition'
  | 'detour'
  | 'loop';

/** Two nodes converge, if the specification has one state at both, or else diverge. */
export interface PairFact {
  readonly first: TreeNode;
  readonly second: TreeNode;
  readonly reason: Reason;
  readonly premises: readonly number[];
  /** If `observed`: the separating sequence, and the nodes at which it ends. */
  readonly word?: Word;
  readonly ends?: readonly TreeNode[];
}

/** The convergent and the divergent pairs of nodes, each with the first reason found for it. */
export class Relations {
  private constructor(
    private readonly tree: Tree,
    private readonly meter: Meter,
    readonly facts: PairFact[] = [],
    private readonly ids = new Int32Array(tree.size ** 2).fill(NONE),
  ) {}

  static observed({ specification, tree }: Problem, meter: Meter): Relations {
    const relations = new Relations(tree, meter);
    const separation = new Separation(new ClassGraph(specification.mealy, tree), meter);
    separation.onSeparated = (first, { rival: second, word, edges }) => {
      const ends = [edges[word.length - 1], edges[edges.length - 1]];
      relations.record({ first, second, reason: 'observed', premises: [], word, ends });
    };
    for (const node of range(tree.size)) separation.unseparated(node, range(node));
    return relations;
  }

  copy(): Relations {
    return new Relations(this.tree, this.meter, [...this.facts], this.ids.slice());
  }

  factOf(first: TreeNode, second: TreeNode): number {
    return first === NONE || second === NONE ? NONE : this.ids[first * this.tree.size + second];
  }

  converge(first: TreeNode, second: TreeNode): boolean {
    return (
      first === second || (this.factOf(first, second) !== NONE && this.areAlike(first, second))
    );
  }

  diverge(first: TreeNode, second: TreeNode): boolean {
    return this.factOf(first, second) !== NONE && !this.areAlike(first, second);
  }

  /** A fact and all that it rests on, premises first, without those that are `known`. */
  premisesOf(goal: number, known: ReadonlyMap<number, unknown>): number[] {
    const needed = new Set(known.has(goal) ? [] : [goal]);
    for (const id of needed) {
      for (const premise of this.facts[id].premises) if (!known.has(premise)) needed.add(premise);
    }
    return [...needed].sort((first, second) => first - second);
  }

  /** Applies the rules until nothing follows. Elimination needs a cover, and no extra states. */
  close(cover?: Cover): void {
    for (let done = 0; ;) {
      if (cover) for (const node of range(this.tree.size)) this.eliminate(node, cover);
      if (done === this.facts.length) this.followPaths();
      if (done === this.facts.length) return;
      for (; done < this.facts.length; done++) this.followPair(done);
    }
  }

  private areAlike(first: TreeNode, second: TreeNode): boolean {
    return this.tree.state[first] === this.tree.state[second];
  }

  private record(fact: PairFact): void {
    const { first, second } = fact;
    const { size } = this.tree;
    this.ids[first * size + second] = this.ids[second * size + first] = this.facts.push(fact) - 1;
  }

  private add(first: TreeNode, second: TreeNode, reason: Reason, premises: number[]): void {
    if (first === second || this.factOf(first, second) !== NONE) return;
    this.record({ first, second, reason, premises });
  }

  private eliminate(node: TreeNode, cover: Cover): void {
    const others = cover.filter((member) => !this.areAlike(member, node));
    if (!others.every((member) => this.diverge(node, member))) return;
    const premises = others.map((member) => this.factOf(node, member));
    this.add(node, cover[this.tree.state[node]], 'elimination', premises);
  }

  private followPair(id: number): void {
    const { first, second } = this.facts[id];
    const { tree } = this;
    this.meter.spend(tree.size);
    this.combine(id, first, second);
    this.combine(id, second, first);
    if (this.areAlike(first, second)) {
      for (let child = tree.firstChild[first]; child !== NONE; child = tree.nextSibling[child]) {
        const counterpart = childOf(tree, second, tree.input[child]);
        if (counterpart !== NONE) this.add(child, counterpart, 'same-suffix', [id]);
      }
    } else if (first !== ROOT && tree.input[first] === tree.input[second]) {
      this.add(tree.parent[first], tree.parent[second], 'divergent-successors', [id]);
    }
  }

  /** Joins a fact with each other fact about `shared`, if at least one of them is a convergence. */
  private combine(id: number, shared: TreeNode, other: TreeNode): void {
    const converges = this.areAlike(shared, other);
    for (let third = ROOT; third < this.tree.size; third++) {
      const link = this.factOf(shared, third);
      if (link === NONE || this.factOf(other, third) !== NONE) continue;
      const linkConverges = this.areAlike(shared, third);
      if (!converges && !linkConverges) continue;
      this.add(other, third, converges && linkConverges ? 'transitivity' : 'substitution', [
        id,
        link,
      ]);
    }
  }

  /** The rules about a node and one of its own continuations. */
  private followPaths(): void {
    const { tree } = this;
    for (const end of range(tree.size)) {
      const path = wordOf(tree, end);
      for (let start = tree.parent[end]; start !== NONE; start = tree.parent[start]) {
        if (this.factOf(start, end) === NONE) continue;
        const word = path.slice(tree.depth[start]);
        this.meter.spend(tree.size + word.length ** 2);
        if (this.areAlike(start, end)) this.followLoop(start, end, word);
        else this.followRepetition(start, end, word);
      }
    }
  }

  private followRepetition(start: TreeNode, end: TreeNode, word: Word): void {
    for (let period = 1; 2 * period <= word.length; period++) {
      if (word.length % period > 0 || word.some((input, i) => input !== word[i % period])) continue;
      this.add(start, nodeAfter(this.tree, start, word.slice(0, period)), 'repetition', [
        this.factOf(start, end),
      ]);
    }
  }

  private followLoop(start: TreeNode, end: TreeNode, word: Word): void {
    const loop = this.factOf(start, end);
    for (let cut = 1; cut < word.length; cut++) {
      const direct = nodeAfter(this.tree, start, word.slice(cut));
      if (!this.diverge(start, direct)) continue;
      this.add(start, nodeAfter(this.tree, start, word.slice(0, cut)), 'detour', [
        loop,
        this.factOf(start, direct),
      ]);
    }
    for (const other of range(this.tree.size)) {
      const otherEnd = nodeAfter(this.tree, other, word);
      if (this.diverge(other, otherEnd))
        this.add(start, other, 'loop', [loop, this.factOf(other, otherEnd)]);
    }
  }
}

import { NONE } from '../collections';
import { stateAfter, type Mealy, type State, type Transition, type Word } from '../machine/mealy';
import type { TreeSize } from '../recorder';
import { ROOT, type TestTree, type Tree, type TreeNode } from './tree';

/** `overlap` is the rest of a segment that began inside the identifier before it. */
export const ROLES = ['reset', 'transfer', 'tested', 'identifier', 'overlap'] as const;

export type Role = (typeof ROLES)[number];

/** A stretch of a test that has one job. A reset has no inputs. */
export interface Leg {
  readonly role: Role;
  readonly from: State;
  readonly word: Word;
  /** For an overlap: the transition that its segment tests. */
  readonly tests?: Transition;
}

/** What a group of tests is for. */
export type PartKind =
  | 'identification'
  | 'transitions'
  | 'uio-transitions'
  | 'uio-ends'
  | 'subsequences'
  | 'tour'
  | 'tour-end'
  | 'repairs';

export interface Part {
  readonly kind: PartKind;
  readonly firstLeg: number;
  /** Counted as written, with any tests that others contain. */
  readonly tests: number;
  readonly inputs: number;
}

/** Tests in the order in which they were written, cut into legs, over a test tree. */
export interface Script {
  /** Indices into ROLES. */
  readonly role: Uint8Array;
  /** The node at which each leg ends: the root for a reset. */
  readonly end: Int32Array;
  readonly parts: readonly Part[];
}

export class ScriptWriter {
  private readonly roles: number[] = [];
  private readonly ends: TreeNode[] = [];
  private readonly parts: Part[] = [];
  private tests = 0;
  private inputs = 0;

  constructor(private readonly tree: TestTree) {}

  get legCount(): number {
    return this.ends.length;
  }

  /** Unlike the tree's, these count a test that another one contains. */
  get measures(): TreeSize {
    return { nodes: this.tree.size, tests: this.tests, inputs: this.inputs };
  }

  part(kind: PartKind, write: () => void): void {
    const { legCount: firstLeg, tests, inputs } = this;
    write();
    if (this.legCount === firstLeg) return;
    this.parts.push({ kind, firstLeg, tests: this.tests - tests, inputs: this.inputs - inputs });
  }

  add(legs: readonly Leg[]): void {
    for (const { role, word } of legs) {
      if (role !== 'reset' && word.length === 0) continue;
      const start = this.ends.at(-1) ?? ROOT;
      this.roles.push(ROLES.indexOf(role));
      this.ends.push(role === 'reset' ? ROOT : this.tree.append(start, word));
      this.tests += start === ROOT && word.length > 0 ? 1 : 0;
      this.inputs += word.length;
    }
  }

  finish(): Script {
    const { roles, ends, parts } = this;
    return { role: Uint8Array.from(roles), end: Int32Array.from(ends), parts };
  }
}

/** The last node of each test, in the order written. */
export function testEnds({ end }: Script): Int32Array {
  return end.filter((node, leg) => node !== ROOT && (end.at(leg + 1) ?? ROOT) === ROOT);
}

/** The same without repeats, and without the tests that others go on from. */
export function maximalTestEnds(script: Script, tree: Tree): Int32Array {
  return Int32Array.from(new Set(testEnds(script).filter((end) => tree.firstChild[end] === NONE)));
}

export function legAt({ role, end }: Script, tree: Tree, index: number): Leg {
  const start = index > 0 ? end[index - 1] : ROOT;
  const word = [];
  for (let at = end[index]; at !== start && at !== ROOT; at = tree.parent[at]) {
    word.push(tree.input[at]);
  }
  return { role: ROLES[role[index]], from: tree.state[start], word: word.reverse() };
}

/** A reset counts as one input. */
export function lengthOf(legs: readonly Leg[]): number {
  return legs.reduce((total, { role, word }) => total + (role === 'reset' ? 1 : word.length), 0);
}

export function isTransfer({ role }: Leg): boolean {
  return role === 'transfer' || role === 'reset';
}

export function resetFrom(from: State): Leg {
  return { role: 'reset', from, word: [] };
}

export function endOf(mealy: Mealy, { role, from, word }: Leg): State {
  return role === 'reset' ? mealy.initial : stateAfter(mealy, from, word);
}

/** Where each test or, within a tour, each segment begins, with the transfers that lead to it. */
export function stretchStarts(
  { role }: Script,
  from: number,
  to: number,
  isTour: boolean,
): number[] {
  const starts = [];
  const is = (leg: number, ...roles: Role[]): boolean => roles.includes(ROLES[role[leg]]);
  for (let leg = from; leg < to; leg++) {
    const follows = isTour && !is(leg - 1, 'reset', 'transfer');
    const goesOn = is(leg, 'identifier') && is(leg - 1, 'tested');
    if (leg === from || (isTour ? follows && !goesOn : is(leg, 'reset'))) starts.push(leg);
  }
  return starts;
}

/** The legs of a test that is cut after some inputs. */
export function legsUpTo(legs: readonly Leg[], inputs: number): Leg[] {
  let left = inputs;
  return legs.flatMap((leg) => {
    if (left === 0) return [];
    const word = leg.word.slice(0, left);
    left -= word.length;
    return { ...leg, word };
  });
}

/**
 * State counting: a branch ends once it has visited so many states, which must all differ in the
 * implementation, that the bound is passed. A shortest way to a failure is never that long.
 */
import type { Meter } from '../../budget';
import type { State, Word } from '../../machine/mealy';
import type { Nfsm, StateSet } from '../../nfsm/nfsm';
import type { ReachedSet } from '../../nfsm/reach';
import type { Recorder, Recording } from '../../recorder';
import type { TestTree, TreeNode } from '../../suite/tree';
import type { MethodDeclaration } from '../method';
import type { MethodOptions } from '../options';

export interface Counting {
  /** All its states can be reached. */
  readonly nfsm: Nfsm;
  readonly maxStates: number;
  readonly options: MethodOptions;
  /** The user's sequences for telling states apart. */
  readonly separators: readonly Word[];
  readonly tree: TestTree;
  readonly meter: Meter;
  readonly recorder?: Recorder<CountingFact>;
  /** Notes, for the drawing, how far the counter that is closest to its threshold has got. */
  readonly tally: (node: TreeNode, count: number, threshold: number) => void;
}

/** A set of states that can be told apart in pairs, and how many visits to them end a branch. */
export interface Counter {
  readonly states: StateSet;
  readonly threshold: number;
}

export interface CountingBlocks {
  /** The states that traversals may start from, each with its access sequence. */
  readonly access: ReadonlyMap<State, Word>;
  readonly counters: readonly Counter[];
  readonly areAllCliques: boolean;
  /** For each state, the sequences that tell it from others. */
  readonly identifiers: readonly (readonly Word[])[];
  /** No machine with fewer states conforms. These are states that all need one of their own. */
  readonly needed: StateSet;
  /** For (V,k)-distinguishing: the bound k on further copies of states. */
  readonly copies?: number;
  /** For the baselines, which try all sequences up to a length. */
  readonly depth?: number;
  /** The sets of states that the search for the cover met. */
  readonly sets?: readonly ReachedSet[];
}

export interface CountingMethod extends MethodDeclaration {
  /** It adds no test before `build` is called, so that a bound that is too low can be refused. */
  prepare(counting: Counting): { readonly blocks: CountingBlocks; build(): void };
}

/** A run of the specification that has not reached a threshold, or has just done so. */
export interface CountedRun {
  readonly state: State;
  /** For each counter. */
  readonly counts: readonly number[];
}

/** What counts for one member of a set: its access sequence, and visits that cover it. */
export interface Chain {
  readonly member: State;
  readonly coreState: State;
  readonly nodes: readonly TreeNode[];
  readonly separators: readonly Word[];
}

export type CountingFact =
  | { readonly kind: 'root'; readonly state: State; readonly node: TreeNode }
  | {
      readonly kind: 'visit';
      readonly node: TreeNode;
      readonly root: TreeNode;
      readonly runs: readonly CountedRun[];
      readonly end?: 'threshold' | 'dead-end';
    }
  | {
      readonly kind: 'identify';
      readonly node: TreeNode;
      readonly states: StateSet;
      readonly words: readonly Word[];
    }
  | {
      readonly kind: 'chains';
      readonly node: TreeNode;
      readonly counter: number;
      readonly chains: readonly Chain[];
      readonly newRoots: readonly State[];
    };

/** What a suite keeps of its making. */
export interface CountingEvidence extends CountingBlocks {
  /** For each node of a traversal, its closest counter. The threshold is 0 elsewhere. */
  readonly count: Int32Array;
  readonly threshold: Int32Array;
  readonly recording?: Recording<CountingFact>;
}

/** The counter that has the fewest visits to go. The larger set wins a tie. */
export function closestCounter(counters: readonly Counter[], counts: readonly number[]): number {
  let best = 0;
  for (let index = 1; index < counters.length; index++) {
    if (counters[index].threshold - counts[index] < counters[best].threshold - counts[best])
      best = index;
  }
  return best;
}

/** What an adaptive test reports on its way, for `explain` to word. */
import type { Input, Output, State, Word } from '../../machine/mealy';
import type { Move } from '../../nfsm/nfsm';
import type { PossibleRun } from '../../nfsm/unfold';
import type { TreeNode } from '../../suite/tree';

/** The answers to each sequence of W. */
export type Signature = readonly (readonly Output[])[];

/** Nodes with one signature, of which `count` have the label that is most frequent among them. */
export interface SignatureGroup {
  readonly signature: Signature;
  readonly label: State;
  readonly count: number;
}

type AdaptiveCountingFact =
  | { readonly kind: 'characterising'; readonly words: readonly Word[] }
  | { readonly kind: 'member'; readonly node: TreeNode; readonly signature: Signature }
  | { readonly kind: 'no-member'; readonly node: TreeNode }
  | { readonly kind: 'shrunk'; readonly words: readonly Word[] }
  | {
      readonly kind: 'path';
      readonly node: TreeNode;
      readonly start: TreeNode;
      readonly groups: readonly SignatureGroup[];
    };

type AdaptiveCoverFact =
  | { readonly kind: 'chosen'; readonly node: TreeNode; readonly move: Move }
  | { readonly kind: 'return'; readonly node: TreeNode; readonly candidates: readonly TreeNode[] };

/** The trace of the distinguishing test from a state, and the state in which it ends. */
export interface Identifier {
  readonly state: State;
  readonly inputs: Word;
  readonly outputs: readonly Output[];
  readonly end: State;
}

type CheckingFact =
  | {
      readonly kind: 'narrowed';
      readonly node: TreeNode;
      readonly isFirst: boolean;
      readonly candidates: readonly PossibleRun[];
    }
  | { readonly kind: 'identified'; readonly identifier: Identifier }
  | {
      readonly kind: 'transferred';
      readonly node: TreeNode;
      readonly target: State;
      readonly to: State;
      readonly isChecked: boolean;
    }
  | {
      readonly kind: 'tried';
      readonly node: TreeNode;
      readonly state: State;
      readonly input: Input;
      readonly move: Move;
    }
  | { readonly kind: 'checked'; readonly state: State; readonly input: Input; readonly move: Move };

type TreeFact = {
  readonly kind: 'leaf';
  readonly node: TreeNode;
  readonly hasBranch: boolean;
};

export type AdaptiveFact = AdaptiveCountingFact | AdaptiveCoverFact | CheckingFact | TreeFact;

/** Why an implementation fails, at the last output of the way to `node`. */
export type Breach = { readonly node: TreeNode } & (
  | { readonly kind: 'not-allowed'; readonly states: readonly State[] }
  /** These two are allowed, but too many states would be needed to explain them. */
  | { readonly kind: 'other-identifier'; readonly known: Identifier; readonly now: Identifier }
  | { readonly kind: 'other-output'; readonly state: State; readonly earlier: Output }
  | { readonly kind: 'fail-leaf' }
);

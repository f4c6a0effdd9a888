import type { State, Transition, Word } from '../machine/mealy';
import type { Place } from '../suite/placement';
import type { Leg, PartKind } from '../suite/script';
import type { TreeNode } from '../suite/tree';
import type { Trip } from '../tour/balance';

/** Which sequences follow a node to tell its state. */
export type EndingKind =
  | 'characterising'
  | 'within-characterising'
  | 'harmonised'
  | 'all-uios'
  | 'own-uio'
  | 'distinguishing'
  | 'adaptive';

/** Why a sequence is hung after a class. */
export type Purpose =
  /** To have the inputs themselves: the transition, or one that may lead to an extra state. */
  | { readonly kind: 'traverse'; readonly side: Side }
  /** SPY: `traversal` and then a sequence of the identifier of the state reached. */
  | { readonly kind: 'identify'; readonly side: Side; readonly traversal: Word }
  /** To separate this class, or the one `lead` inputs after it, from the class of another node. */
  | { readonly kind: 'separate'; readonly from: TreeNode; readonly lead?: number };

/** A transition is verified from both ends: after it, and after its target's access sequence. */
export type Side = 'transition' | 'target';

export interface PricedWord {
  readonly word: Word;
  /** How many of the rivals it separates. */
  readonly separates: number;
  /** By how much the suite's length would grow, on both sides. */
  readonly cost: number;
}

/** What the methods report while they build a suite. `explain` turns these into steps. */
export type ConstructionFact =
  | { readonly kind: 'start' }
  | { readonly kind: 'reach'; readonly node: TreeNode }
  /** From here on, states are told apart. */
  | { readonly kind: 'identify-states' }
  | { readonly kind: 'states-identified' }
  | { readonly kind: 'begin'; readonly transition: Transition; readonly of: Count }
  /** `beyond` counts the inputs since the state cover. */
  | { readonly kind: 'traverse'; readonly node: TreeNode; readonly beyond: number }
  | {
      readonly kind: 'ending';
      readonly node: TreeNode;
      readonly word: Word;
      readonly ending: EndingKind;
      readonly end: TreeNode;
    }
  /** A class is named by its shallowest member. No places means that the word was there. */
  | {
      readonly kind: 'hang';
      readonly after: TreeNode;
      readonly word: Word;
      readonly purpose: Purpose;
      readonly places: readonly Place[];
      readonly end: TreeNode;
    }
  | {
      readonly kind: 'choose';
      readonly node: TreeNode;
      readonly rivalCount: number;
      /** The first few only. */
      readonly rivals: readonly TreeNode[];
      readonly candidates: readonly PricedWord[];
      readonly chosen: PricedWord;
    }
  /** The suite had already separated this node from all rivals; `example` shows it for one. */
  | {
      readonly kind: 'already-separated';
      readonly node: TreeNode;
      readonly example?: { readonly rival: State; readonly word: Word };
    }
  | { readonly kind: 'verified'; readonly transition: Transition; readonly of: Count }
  | ScriptFact
  | { readonly kind: 'finish' };

/** The stages of the methods that write a script. Those that are parts of it add tests. */
export type ScriptStage = PartKind | 'identifiers' | 'converging' | 'tuld' | 'segments' | 'balance';

/** States with their surplus, the largest first; those that have none are left out. */
export type Surpluses = readonly (readonly [State, number])[];

/** One of the items that a stage deals with. */
export type Item =
  | { readonly kind: 'identifier'; readonly state: State; readonly words: readonly Word[] }
  | { readonly kind: 'converging'; readonly transitions: readonly Transition[] }
  /** `uio` is the target's: the one that it gets, or its first, which has the edge's label. */
  | {
      readonly kind: 'tree-edge';
      readonly transition: Transition;
      readonly uio: Word;
      readonly verdict: 'disjoint' | 'unused' | 'refused';
    }
  /** All identifiers have been applied in this state. */
  | { readonly kind: 'state-row'; readonly state: State }
  | { readonly kind: 'tests'; readonly tests: readonly (readonly Leg[])[] }
  | { readonly kind: 'segment'; readonly legs: readonly Leg[]; readonly surpluses: Surpluses }
  | { readonly kind: 'trip'; readonly trip: Trip; readonly surpluses: Surpluses }
  | { readonly kind: 'stretch'; readonly legs: readonly Leg[] };

/** `legs` counts those of the script so far. */
export type ScriptFact =
  | {
      readonly kind: 'stage';
      readonly stage: ScriptStage;
      readonly total: number;
      readonly legs: number;
    }
  | { readonly kind: 'item'; readonly item: Item; readonly of: Count; readonly legs: number };

interface Count {
  /** Counted from 1. */
  readonly number: number;
  readonly total: number;
}

export type FactOf<Kind extends ConstructionFact['kind']> = Extract<
  ConstructionFact,
  { kind: Kind }
>;

import type { BuildingBlocks } from '../identify/building-blocks';
import type { Mealy, Transition } from '../machine/mealy';
import type { PropertyName } from '../machine/properties';
import type { Recorder } from '../recorder';
import type { TestTree } from '../suite/tree';
import type { ConstructionFact, EndingKind } from './facts';

/** What a suite is wanted for: a minimal machine, and how many more states a faulty one may have. */
export interface Task {
  readonly mealy: Mealy;
  readonly extra: number;
  readonly options: MethodOptions;
  readonly blocks: BuildingBlocks;
}

export interface Construction extends Task {
  readonly tree: TestTree;
  readonly recorder?: Recorder<ConstructionFact>;
  readonly onProgress?: (fraction: number) => void;
}

export interface Evidence {
  /** For methods that prove convergence as they go: the transitions, in the order verified. */
  readonly verified?: readonly Transition[];
}

export interface OptionDeclaration {
  readonly id: string;
  /** The first is the default. */
  readonly values: readonly string[];
}

export type MethodOptions = Readonly<Record<string, string>>;

/** `complete`: every faulty implementation within the bound on states fails some test. */
export type Guarantee = 'complete';

export interface SizeEstimate {
  readonly nodes: number;
  /** Inputs and resets. */
  readonly length: number;
}

/** All that the menus, the command line and the soundness tests need to know about a method. */
export interface Method {
  readonly id: string;
  readonly name: string;
  readonly citation: string;
  readonly options: readonly OptionDeclaration[];
  /** The machine is minimised for every method, so minimality is never listed. */
  readonly preconditions: readonly PropertyName[];
  readonly stateLimit?: number;
  readonly guarantee: Guarantee;
  /** The fixed sets of sequences that it uses, to be shown as its building blocks. */
  readonly endings: readonly EndingKind[];
  estimate(task: Task): SizeEstimate;
  build(construction: Construction): Evidence;
}

export const SEQUENCES_OPTION: OptionDeclaration = {
  id: 'sequences',
  values: ['compact', 'pairwise'],
};

export function isPairwise(options: MethodOptions): boolean {
  return options[SEQUENCES_OPTION.id] === 'pairwise';
}

/** What the classic methods for complete deterministic machines have in common. */
export const COMPLETE_METHOD = {
  options: [SEQUENCES_OPTION],
  preconditions: ['deterministic', 'complete'],
  guarantee: 'complete',
} as const satisfies Partial<Method>;

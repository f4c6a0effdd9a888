import type { BuildingBlocks } from '../identify/building-blocks';
import type { StateCover } from '../identify/cover';
import { LIMITS } from '../limits';
import type { CompiledMachine } from '../machine/compile';
import type { Mealy, State, Transition } from '../machine/mealy';
import type { PropertyName } from '../machine/properties';
import type { Identifiers } from '../machine/words';
import type { Recorder } from '../recorder';
import type { ScriptWriter } from '../suite/script';
import type { Specification } from '../suite/specification';
import type { TestTree } from '../suite/tree';
import type { ConstructionFact, EndingKind } from './facts';
import type { Observers, Suite } from './generate';
import type { Lack } from './lacks';
import { SEQUENCES_OPTION, type MethodOptions, type OptionDeclaration } from './options';
import type { GenerateRequest } from './plan';
import type { Refused } from './refusal';
import type { Found, SearchNews } from './shortest/best';
import type { SearchReport } from './shortest/shortest';

/** What a suite is wanted for: a minimal machine, and how many more states a faulty one may have. */
export interface Task {
  readonly specification: Specification;
  readonly mealy: Mealy;
  readonly extra: number;
  /** Each of the method's options, with the value that is in force. */
  readonly options: MethodOptions;
  readonly blocks: BuildingBlocks;
  readonly seed: number;
  /** What a search had found when it was stopped. It is then only proved. */
  readonly found?: Found;
}

export interface Construction extends Task {
  readonly tree: TestTree;
  /** Methods whose tests have an order add them through this, and not to the tree itself. */
  readonly script: ScriptWriter;
  readonly recorder?: Recorder<ConstructionFact>;
  readonly onProgress?: (fraction: number) => void;
  readonly onSearch?: (news: SearchNews) => void;
}

export interface TourReport {
  readonly isClosed: boolean;
  /** By how much it may be longer than a shortest tour of its segments. */
  readonly slack: number;
  readonly segments: number;
  /** Of its inputs, those that only lead to a segment. */
  readonly transferInputs: number;
  /** Whether it has resets although a closed tour was asked for. */
  readonly needsResets: boolean;
}

/** What Anido and Cavalli's three propositions ask about. */
export interface ConvergenceReport {
  /** Each group has one input, output and target. */
  readonly groups: readonly (readonly Transition[])[];
  readonly inIdentifiers: boolean;
  readonly inTransfers: boolean;
  /** The restricted tour was asked for, and does not exist. */
  readonly fellBack: boolean;
}

/** What a method found out on the way. */
export interface Evidence {
  /** For methods that prove convergence as they go: the transitions, in the order verified. */
  readonly verified?: readonly Transition[];
  /** These two are given where the method made its own, in place of the building blocks. */
  readonly cover?: StateCover;
  readonly identifiers?: Identifiers;
  /** The states that partial UIOs identify, by why they have no UIO. */
  readonly withoutUio?: Readonly<Record<'none' | 'unknown' | 'chosen', readonly State[]>>;
  readonly search?: SearchReport;
  readonly tour?: TourReport;
  readonly convergence?: ConvergenceReport;
  /** How many tests an exact check added, and whether it had to give up and add them all. */
  readonly repairs?: { readonly tests: number; readonly gaveUp: boolean };
}

/**
 * `complete`: every faulty implementation within the bound on states fails some test.
 * `changes`: the same, among those that differ from the baseline's only where the machine does.
 * `local-faults`: every system fails that has one faulty transition in one component.
 * `unproven`: a paper suggests that it is complete, but that does not hold in general.
 * `outputs`: every implementation fails that differs from the machine in outputs alone.
 */
export type Guarantee = 'complete' | 'changes' | 'local-faults' | 'unproven' | 'outputs' | 'none';

export interface SizeEstimate {
  readonly nodes: number;
  /** Inputs and resets. */
  readonly length: number;
}

/** All that the menus, the command line and the soundness tests need to know about a method. */
export interface MethodDeclaration {
  readonly id: string;
  readonly name: string;
  readonly citation: string;
  readonly options: readonly OptionDeclaration[];
  /** No method asks for a minimal machine: it minimises, or does without. */
  readonly preconditions: readonly PropertyName[];
  /** Whether it uses the sequences that the user chose. */
  readonly takesChoices?: boolean;
  guarantee(options: MethodOptions, extra: number): Guarantee;
  /** For a method whose completeness holds only without extra states. */
  refusesExtraStates?(options: MethodOptions): boolean;
}

/** A method that needs more than the machine: an earlier version, or the components behind it. */
export interface StandaloneMethod extends MethodDeclaration {
  generate(
    machine: CompiledMachine,
    request: GenerateRequest,
    observers: Observers,
  ): Suite | Refused;
}

/** A method for complete deterministic machines, which are minimised for it. */
export interface Method extends MethodDeclaration {
  readonly stateLimit?: number;
  readonly nodeLimit?: number;
  /** Whether a test stays although another one contains it, since the order means something. */
  readonly keepsEveryTest?: boolean;
  /** The fixed sets of sequences that it uses, to be shown as its building blocks. */
  readonly endings: readonly EndingKind[];
  /** What this machine lacks for the method, as far as it takes a search to tell. */
  lack?(task: Task): Lack | undefined;
  estimate(task: Task): SizeEstimate;
  build(construction: Construction): Evidence;
}

/** What the classic methods for complete deterministic machines have in common. */
export const COMPLETE_METHOD = {
  options: [SEQUENCES_OPTION],
  preconditions: ['deterministic', 'complete'],
  guarantee: () => 'complete',
} as const satisfies Partial<Method>;

/** What the methods have in common that write a script with the UIOs of the states. */
export const UIO_METHOD = {
  preconditions: COMPLETE_METHOD.preconditions,
  nodeLimit: LIMITS.scriptNodes,
  endings: ['own-uio'],
  takesChoices: true,
} as const satisfies Partial<Method>;

/** All that the library takes and gives. It is kept for good, so it refers to nothing inside. */

/** Bad input, an unmet precondition or a limit. The message names the place and the cause. */
export class WorkbenchError extends Error {
  override readonly name: string = 'WorkbenchError';
}

export interface Transition {
  readonly from: string;
  readonly input: string;
  /** The empty string means "no output". */
  readonly output: string;
  readonly to: string;
}

/** A Mealy machine, as in its JSON file. It may be partial or nondeterministic. */
export interface Machine {
  readonly format?: 'fsm-workbench/machine';
  readonly version?: 1;
  readonly initial: string | null;
  readonly states: readonly { readonly name: string; readonly x?: number; readonly y?: number }[];
  readonly inputs: readonly string[];
  readonly transitions: readonly Transition[];
  /** These two make it a system of communicating components. */
  readonly components?: readonly { readonly name: string; readonly initial: string }[];
  readonly externalInputs?: readonly string[];
}

export type MachineFormat =
  'json' | 'dot' | 'txt' | 'csv' | 'jff' | 'kiss2' | 'fsm' | 'mermaid' | 'plantuml';

export type SuiteFormat = 'txt' | 'csv' | 'vitest' | 'pytest' | 'junit';

export interface NoteOptions {
  /** Is told, in a sentence each, what was guessed, converted or lost. */
  readonly onNote?: (note: string) => void;
}

export interface ReadOptions extends NoteOptions {
  /** How to read an ambiguous file. Its error lists the choices. */
  readonly assume?: readonly string[];
}

/** The inputs that follow a reset. */
export interface Test {
  readonly inputs: readonly string[];
  readonly outputs?: readonly string[];
}

export interface Suite {
  readonly tests: readonly Test[];
}

/** How many states an implementation may have. Give at most one of the two. */
export interface Bound {
  /** Beyond those of the minimised machine. The default is 0. */
  readonly extra?: number;
  readonly maxStates?: number;
}

export interface GenerateOptions extends Bound, NoteOptions {
  /** The id of a preset method. The default is `auto`. */
  readonly method?: string;
  /** The method's own options, such as `{ effort: 300 }` for `shortest`. */
  readonly options?: Readonly<Record<string, string | number>>;
  readonly seed?: number;
}

export interface GeneratedSuite extends Suite {
  /** The one that ran, also for `auto`. */
  readonly method: string;
  /** `maxStates` is a promise only if this is `complete`. */
  readonly guarantee: 'complete' | 'changes' | 'local-faults' | 'unproven' | 'outputs' | 'none';
  readonly maxStates: number;
  readonly stats: {
    readonly tests: number;
    readonly inputs: number;
    /** Inputs and resets. */
    readonly length: number;
    readonly generationMs: number;
  };
}

export interface CheckOptions extends Bound {
  /** Seconds after which the verdict is `unknown`. The default is 60. */
  readonly budget?: number;
}

export type CheckResult =
  | {
      readonly verdict: 'complete';
      readonly maxStates: number;
      /** What showed it, such as `prover` or `search`. */
      readonly by: string;
    }
  | {
      readonly verdict: 'incomplete';
      readonly maxStates: number;
      /** A faulty machine that passes, and a shortest test that it would fail. */
      readonly witness: Machine;
      readonly exposingTest: readonly string[];
    }
  | {
      readonly verdict: 'unknown';
      readonly maxStates: number;
      readonly unproved?: readonly Pick<Transition, 'from' | 'input'>[];
    };

/** Whatever can be tested. If a function throws, the result says so in its `error`. */
export interface Implementation {
  reset(): unknown;
  step(input: string): string | PromiseLike<string>;
}

export interface Cost {
  readonly resets: number;
  readonly inputs: number;
}

export interface FailedTest {
  /** Counted from 1. */
  readonly test: number;
  readonly inputs: readonly string[];
  /** If the machine leaves a choice, one allowed response; `allowed` has the outputs along it. */
  readonly expected: readonly string[];
  readonly allowed?: readonly (readonly string[])[];
  readonly observed: readonly string[];
}

export interface RunResult {
  /** It is `pass` only if every test passed. */
  readonly verdict: 'pass' | 'fail';
  readonly tests: number;
  readonly passed: number;
  readonly failed: number;
  readonly cost: Cost;
  readonly failures: readonly FailedTest[];
  /** Why the implementation gave no usable answer. */
  readonly error?: string;
}

export interface DiagnoseOptions {
  /** The tests to begin with. By default they are generated. */
  readonly suite?: Suite;
  /** The default is `auto`. */
  readonly strategy?: string;
  readonly options?: Readonly<Record<string, string | number>>;
  readonly maxFaults?: number;
  /** The diagnosis is confirmed for this many states beyond those of the machine. */
  readonly extra?: number;
  /** Seconds after which the verdict is `unknown`. By default only the search is bounded. */
  readonly budget?: number;
  readonly seed?: number;
}

/** A transition as the implementation has it. */
export interface Fault extends Transition {
  /** In a nondeterministic machine, the specified transition that it replaces. */
  readonly was?: Pick<Transition, 'output' | 'to'>;
  readonly component?: string;
}

export interface DiagnoseResult {
  readonly verdict: 'no-fault-seen' | 'located' | 'ambiguous' | 'unexplained' | 'unknown';
  readonly strategy: string;
  /** Those with fewer faults come first. No test can tell apart those of one group. */
  readonly diagnoses: readonly { readonly faults: readonly Fault[]; readonly group: number }[];
  /** Whether further diagnoses may fit. */
  readonly cutShort: boolean;
  /** The bound of the complete suite that the diagnosis passed, if one was run. */
  readonly confirmedUpToStates?: number;
  readonly cost: Cost;
  readonly assumptions: readonly string[];
  /** Why the implementation gave no usable answer. */
  readonly error?: string;
}

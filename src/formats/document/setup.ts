/** What a document keeps for running and diagnosing. Opening it runs nothing. */
import type { Weight } from '../../core/diagnose/plan';
import type { MethodOptions } from '../../core/generate/options';
import type { Change } from '../../core/machine/edit';
import type { NamedMachine } from '../../core/machine/model';

export const IMPLEMENTATION_KINDS = [
  'mystery',
  'planted',
  'machine',
  'script',
  'recorded',
  'person',
] as const;

export type ImplementationKind = (typeof IMPLEMENTATION_KINDS)[number];

/** A transition as the faulty copy has it. */
export type PlantedFault = Change;

/** How a copy of a nondeterministic machine chooses: one way for good, or at random each time. */
export const CHOOSING = ['once', 'anew'] as const;
export type Choosing = (typeof CHOOSING)[number];

/** Each kind keeps its own part, so that looking at another one loses nothing. */
export interface ImplementationSetup {
  readonly kind: ImplementationKind;
  readonly mystery: { readonly seed: number; readonly faults: number };
  readonly planted: readonly PlantedFault[];
  /** If absent, once in Run and anew in Diagnose. The mystery's seed fixes the choices. */
  readonly choosing?: Choosing;
  readonly other?: { readonly name: string; readonly machine: NamedMachine };
  readonly script?: string;
  /** One run to a line. */
  readonly runs: string;
}

export interface DiagnosisSetup {
  readonly strategy: string;
  readonly maxFaults: number;
  readonly extra: number;
  readonly options: MethodOptions;
  readonly weights: readonly Weight[];
}

export interface Setup {
  readonly implementation: ImplementationSetup;
  readonly diagnosis: DiagnosisSetup;
  /** The runs that a person last typed, one to a line. */
  readonly typed: string;
}

export const MOST_FAULTS = 20;

export const DEFAULT_SETUP: Setup = {
  implementation: { kind: 'mystery', mystery: { seed: 3, faults: 1 }, planted: [], runs: '' },
  diagnosis: { strategy: 'auto', maxFaults: 2, extra: 0, options: {}, weights: [] },
  typed: '',
};

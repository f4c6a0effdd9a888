import type { ChoiceError } from '../identify/choices';
import type { CompiledMachine, Names } from '../machine/compile';
import { firstUnmet, type Unmet } from '../machine/properties';
import type { Specification } from '../suite/specification';
import type { Lack } from './lacks';
import type { Method, SizeEstimate } from './method';

/** Why no suite is built. */
export type Refusal =
  | { readonly kind: 'empty'; readonly lacks: 'states' | 'inputs' }
  | ({ readonly kind: 'precondition' } & Unmet)
  | { readonly kind: 'bound-too-low'; readonly maxStates: number; readonly states: number }
  /** These states, by name, each need one of their own in whatever conforms. */
  | {
      readonly kind: 'nothing-conforms';
      readonly maxStates: number;
      readonly needed: readonly string[];
    }
  | {
      readonly kind: 'over-budget';
      readonly limit: number;
      readonly maxStates: number;
      readonly least: number;
      readonly isBaseline: boolean;
    }
  | { readonly kind: 'too-many-to-count'; readonly limit: number; readonly states: number }
  | { readonly kind: 'bad-separator'; readonly input: string }
  | { readonly kind: 'no-baseline' | 'no-system' | 'too-many-faults' }
  /** `alike` are two states of that version which nothing tells apart. */
  | {
      readonly kind: 'unfit-revision';
      readonly flaw: 'old' | 'new' | 'initial' | 'too-large';
      readonly alike?: readonly string[];
    }
  | { readonly kind: 'no-characterising-set'; readonly states: readonly string[] }
  | { readonly kind: 'no-transfer'; readonly from: string; readonly to: string }
  /** Without `stuck`, none was found within the budget. */
  | { readonly kind: 'no-distinguishing-test'; readonly stuck?: readonly string[] }
  | { readonly kind: 'no-extra-states'; readonly states: number }
  | { readonly kind: 'bad-choice'; readonly error: ChoiceError; readonly names: Names }
  | { readonly kind: 'lacking'; readonly lack: Lack; readonly specification: Specification }
  | { readonly kind: 'too-many-states'; readonly limit: number; readonly states: number }
  | {
      readonly kind: 'too-large';
      readonly limit: number;
      readonly estimate: SizeEstimate;
      readonly extra: number;
    };

export interface Refused {
  readonly refusal: Refusal;
}

export function unmetPrecondition(
  machine: CompiledMachine,
  method: Pick<Method, 'preconditions'>,
): Refusal | undefined {
  for (const lacks of ['states', 'inputs'] as const) {
    if (machine.names[lacks].length === 0) return { kind: 'empty', lacks };
  }
  const unmet = firstUnmet(machine, method.preconditions);
  return unmet && { kind: 'precondition', ...unmet };
}

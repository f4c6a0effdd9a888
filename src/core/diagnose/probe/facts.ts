import type { Fault } from '../../machine/faults';
import type { State } from '../../machine/mealy';
import type { NumberedRun, Sample } from '../facts';
import { type Trial } from '../symptoms';
import type { TransferCandidate } from './candidates';
import type { CostedOrder, Stop } from './orders';
import type { OrderRule } from './ordering';

export type ProbeFact =
  | {
      readonly kind: 'conflict';
      /** It is cut after its first symptom. */
      readonly run: NumberedRun;
      readonly found: readonly Fault[];
      /** Where the shortest ending begins that no state can give. It proves nothing. */
      readonly impossibleFrom?: number;
      readonly failing: number;
    }
  | {
      readonly kind: 'candidates';
      readonly output?: Fault;
      readonly candidates: Sample<TransferCandidate>;
    }
  | {
      readonly kind: 'probe';
      readonly run: NumberedRun;
      /** The faults found so far, with which the run is read. */
      readonly found: readonly Fault[];
      /** The state was right after `low` inputs and wrong after `high`, before this probe. */
      readonly bracket: readonly [low: number, high: number];
      readonly prefix: number;
      readonly state: State;
      readonly trial: Trial;
    }
  /** It is refuted if no mutant of that transition fits the runs. */
  | {
      readonly kind: 'blamed';
      readonly cell: number;
      readonly item: 'output' | 'target';
      readonly isRefuted: boolean;
    }
  | {
      readonly kind: 'patched';
      readonly fault: Fault;
      readonly failing: number;
      readonly mended: number;
    }
  | {
      readonly kind: 'target-probe';
      readonly cell: number;
      readonly prefix: number;
      readonly state: State;
      readonly trial: Trial;
    }
  | { readonly kind: 'untrusted' }
  | {
      readonly kind: 'shared';
      readonly runs: Sample<{
        readonly number: number;
        readonly size: number;
        readonly shared: number;
      }>;
    }
  | {
      readonly kind: 'orders';
      readonly orders: readonly { rule: OrderRule; withReset?: CostedOrder; inOne?: CostedOrder }[];
    }
  | {
      readonly kind: 'order';
      readonly rule: OrderRule;
      readonly hasResets: boolean;
      readonly order?: CostedOrder;
    }
  | {
      readonly kind: 'swap';
      readonly cells: readonly [number, number];
      readonly change: number;
      readonly order: CostedOrder;
    }
  | {
      readonly kind: 'candidate-test';
      readonly cell: number;
      readonly stops: readonly Stop[];
      readonly hasResets: boolean;
      readonly trial: Trial;
    };

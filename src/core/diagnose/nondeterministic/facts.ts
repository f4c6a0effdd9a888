import type { Counterexample } from '../../nfsm/relations';
import type { Sample } from '../facts';
import type { Hypothesis } from '../fitting';
import type { Clash, Offering } from './candidates';
import type { Claims, Pairing } from './claims';
import type { Mode, ObservedSet, Response, Symptom } from './symptoms';

export type NondeterministicFact =
  | {
      readonly kind: 'observed-sets';
      readonly mode: Mode;
      readonly tests: number;
      readonly failing: number;
      readonly missing: number;
      readonly additional: number;
    }
  | {
      readonly kind: 'observed-set';
      readonly mode: Mode;
      readonly observed: ObservedSet;
      readonly paths: Sample<Pairing['path']>;
    }
  | {
      readonly kind: 'pairings';
      readonly symptom: Pick<Symptom, 'kind' | 'test' | 'response'>;
      readonly pairings: Sample<Pairing>;
    }
  | {
      readonly kind: 'merged';
      readonly symptoms: number;
      readonly candidates: number;
      readonly clashes: Sample<Clash>;
      readonly tooManyFaults: number;
    }
  | { readonly kind: 'blamed'; readonly candidates: Sample<Claims> }
  | {
      readonly kind: 'offered';
      readonly candidate: Claims;
      readonly targets: readonly Offering[];
      /** Each with the first observed set that it does not give. */
      readonly mutants: Sample<{ readonly faults: Hypothesis; readonly misfit?: ObservedSet }>;
    }
  | { readonly kind: 'grouped'; readonly diagnoses: Sample<Hypothesis>; readonly groups: number }
  | {
      readonly kind: 'separated';
      readonly between: readonly [Hypothesis, Hypothesis];
      readonly trace: Counterexample;
      readonly responses: readonly Response[];
      readonly verdicts: Sample<{ readonly faults: Hypothesis; readonly fits: boolean }>;
    }
  | {
      readonly kind: 'cross-checked';
      readonly faults: Hypothesis;
      readonly tests: number;
      readonly misfit?: ObservedSet;
    };

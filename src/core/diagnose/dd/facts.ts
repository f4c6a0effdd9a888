import type { Run } from '../../execute/observations';
import type { StateCover } from '../../identify/cover';
import type { Word } from '../../machine/mealy';
import type { NumberedRun } from '../facts';
import type { Hypothesis } from '../fitting';
import type { Resolution } from './resolution';

export type DdFact =
  | {
      readonly kind: 'resolution';
      readonly resolution: Resolution;
      /** Of the tests in the suite. */
      readonly total: number;
    }
  | {
      readonly kind: 'localise';
      readonly avoided: number;
      /** Absent if no tree and UIOs avoid the transition. */
      readonly round?: {
        readonly filter: 'strict' | 'relaxed';
        readonly cover: StateCover;
        readonly uios: readonly Word[];
        readonly resolution?: Resolution;
      };
    }
  | { readonly kind: 'rest'; readonly diagnosed: Hypothesis; readonly failure?: NumberedRun }
  /** What a Wp suite would have said of the machine that was diagnosed. */
  | {
      readonly kind: 'against-wp';
      readonly run: Run;
      readonly wpSuspects: readonly number[];
      readonly ddSuspects: readonly number[];
    };

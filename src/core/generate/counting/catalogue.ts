import type { CountingMethod } from './counting';
import { partial } from './partial';
import { sc } from './sc';

/** The methods for partial and nondeterministic machines. */
export const COUNTING_METHODS: readonly CountingMethod[] = [partial, sc];

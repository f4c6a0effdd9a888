import type { Mealy } from '../machine/mealy';
import { spy } from './convergent/spy';
import { spyh } from './convergent/spyh';
import type { Method } from './method';
import { traversalSetSize } from './traversal';

/**
 * SPYH compares each node that it traverses with every state. Without extra states it is mostly
 * the shorter, and gets about a second. With them SPY mostly is, except on the smallest machines.
 */
const SPYH_COMPARISONS = { withoutExtra: 10_000_000, withExtra: 5000 };

/** SPYH where it pays; else SPY, whose time grows only with the suite. */
export function autoMethod(mealy: Mealy, extra: number): Method {
  const traversed = mealy.next.length * traversalSetSize(mealy.inputCount, extra);
  const allowed = extra === 0 ? SPYH_COMPARISONS.withoutExtra : SPYH_COMPARISONS.withExtra;
  return traversed * (mealy.stateCount + extra) <= allowed ? spyh : spy;
}

/** What `auto` asks of a machine, and which options it passes on. */
export const AUTO_FALLBACK: Method = spy;

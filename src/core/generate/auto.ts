import type { Mealy } from '../machine/mealy';
import type { Method } from './method';
import { spy } from './spy';
import { spyh } from './spyh';
import { traversalSetSize } from './traversal';

/** SPYH compares each node that it traverses with every state. This many take about a second. */
const SPYH_COMPARISONS = 10_000_000;

/** SPYH where it is quick; else SPY, whose time grows only with the suite. */
export function autoMethod(mealy: Mealy, extra: number): Method {
  const traversed = mealy.next.length * traversalSetSize(mealy.inputCount, extra);
  return traversed * (mealy.stateCount + extra) <= SPYH_COMPARISONS ? spyh : spy;
}

/** What `auto` asks of a machine, and which options it passes on. */
export const AUTO_FALLBACK: Method = spy;

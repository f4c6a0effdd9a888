import type { CompiledMachine } from '../../core/machine/compile';
import { reuse, type PooledTest, type Reuse } from '../../core/retest/reuse';
import { explainCheckRefusal } from '../../explain/check/verdict';
import { readPool } from '../../formats/suites/pool';
import { budgetOf, type Report } from '../runtime/time-budget';
import { orDeclined, type Declined } from './declined';

/** Each product has the whole budget, and hands its pool to the next. */
export function reuseJob(
  products: readonly CompiledMachine[],
  text: string,
  seconds: number,
  report: Report,
): (Reuse | Declined)[] | Declined {
  const inputs = products.flatMap(({ names }) => names.inputs);
  const read = orDeclined('The pool', () => readPool(text, { inputs }));
  if ('reason' in read) return read;
  let pool: readonly PooledTest[] = read.tests;
  return products.map((machine) => {
    const result = reuse(machine, pool, 0, budgetOf(seconds, report));
    if ('refusal' in result)
      return { reason: explainCheckRefusal(machine, result.refusal, 'Reusing') };
    pool = result.pool;
    return result;
  });
}

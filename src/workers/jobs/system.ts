/** The jobs for systems, and for machines that change. */
import { planSuite, type GenerateRequest } from '../../core/generate/plan';
import type { CompiledMachine } from '../../core/machine/compile';
import { reuse, type PooledTest, type Reuse } from '../../core/retest/reuse';
import { mysteryLocalFaults } from '../../core/system/mystery';
import { compose, type Composed, type ProductFlaw } from '../../core/system/product';
import type { System } from '../../core/system/system';
import { explainCheckRefusal } from '../../explain/check/verdict';
import { say } from '../../explain/text';
import { ReadError } from '../../formats/read-error';
import { readPool } from '../../formats/suites/pool';
import { pack, type PackedMachine } from '../runtime/packed';
import { budgetOf, type Report } from '../runtime/time-budget';
import type { mysteryJob } from './analyse';
import type { Declined } from './suite-source';

export type ComposeResult =
  (Omit<Composed, 'machine'> & { readonly packed: PackedMachine }) | ProductFlaw;

export function composeJob(
  system: System,
  role: 'specification' | 'implementation',
  seconds: number,
): ComposeResult {
  const composed = compose(system, role, budgetOf(seconds));
  if ('kind' in composed) return composed;
  const { machine, ...rest } = composed;
  return { ...rest, packed: pack(machine) };
}

/** The length of a suite, before it is built. */
export function estimateJob(
  machine: CompiledMachine,
  request: GenerateRequest,
): { length: number; isTooLarge: boolean } | undefined {
  const plan = planSuite(machine, request);
  if (!('refusal' in plan)) return { length: plan.estimate.length, isTooLarge: false };
  return plan.refusal.kind === 'too-large'
    ? { length: plan.refusal.estimate.length, isTooLarge: true }
    : undefined;
}

/** Each product has the whole budget, and hands its pool to the next. */
export function reuseJob(
  products: readonly CompiledMachine[],
  text: string,
  seconds: number,
  report: Report,
): (Reuse | Declined)[] | Declined {
  let pool: readonly PooledTest[];
  try {
    pool = readPool(text, { inputs: products.flatMap(({ names }) => names.inputs) }).tests;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { reason: say`The pool cannot be read: ${error.message}.` };
  }
  return products.map((machine) => {
    const result = reuse(machine, pool, 0, budgetOf(seconds, report));
    if ('refusal' in result)
      return { reason: explainCheckRefusal(machine, result.refusal, 'Reusing') };
    pool = result.pool;
    return result;
  });
}

export function localMysteryJob(
  system: System,
  { faults, seed }: { faults: number; seed: number },
): ReturnType<typeof mysteryJob> {
  return mysteryLocalFaults(system, faults, seed).map(({ cell, output, target }) => ({
    transition: system.transitions[cell],
    output: system.names.outputs[output],
    to: target,
  }));
}

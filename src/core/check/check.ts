import { Meter, type Budget } from '../budget';
import { definedCells, isPartial, transitionAt, type Transition } from '../machine/mealy';
import type { Problem } from './problem';
import { holdsCountingSuite, type CountingHint } from './prove/counting-proof';
import { betterOutcomes, standardCover } from './prove/covers';
import { derive, type Derivation } from './prove/derivation';
import { proofOf, type Proof } from './prove/proof';
import { isProved, proveWith, type Cover, type Outcome } from './prove/prover';
import { enumeratedWitness } from './refute/passing';
import { exactWitness, nearWitness, untestedWitness } from './refute/refute';
import { closestWitness } from './refute/several';
import type { Witness } from './refute/witness';

/** Where `proof` is optional, it holds as much as the rules gave. */
export type Verdict =
  | { readonly verdict: 'complete'; readonly by: 'prover'; readonly proof: Proof }
  | {
      readonly verdict: 'complete';
      readonly by: 'derivation';
      readonly derivation: Derivation;
      readonly proof?: Proof;
    }
  | { readonly verdict: 'complete'; readonly by: 'search' | 'counting'; readonly proof?: Proof }
  | { readonly verdict: 'incomplete'; readonly witness: Witness; readonly proof?: Proof }
  | {
      readonly verdict: 'unknown';
      readonly unproved: readonly Transition[];
      readonly proof?: Proof;
    };

export interface CheckOptions extends Budget {
  /** A cover to try before the breadth-first one. */
  readonly cover?: Cover;
  readonly counting?: CountingHint;
}

/** What each heuristic may spend, so that the exact search gets its turn. */
const WORK_PER_HEURISTIC = 20_000_000;

/** Without a budget it always decides, which can take exponential time. */
export function check(problem: Problem, options: CheckOptions = {}): Verdict {
  return checkWith(problem, new Meter(options), options.cover, options.counting);
}

export function checkWith(
  problem: Problem,
  meter: Meter,
  hint?: Cover,
  counting?: CountingHint,
): Verdict {
  const untested = untestedWitness(problem);
  if (untested) return { verdict: 'incomplete', witness: untested };

  const cover = hint ?? standardCover(problem);
  let best = cover && meter.attempt(() => proveWith(problem, cover, meter));
  const soFar = (): { proof?: Proof } => (best ? { proof: proofOf(best) } : {});
  const heuristic = <Result>(task: () => Result): Result | undefined =>
    meter.attempt(task, WORK_PER_HEURISTIC);
  const isOpen = (): boolean => !isProved(best);

  const near = isOpen() && heuristic(() => nearWitness(problem, meter, best));
  if (near) return { verdict: 'incomplete', witness: near, ...soFar() };
  if (isOpen()) {
    heuristic(() => {
      for (const outcome of betterOutcomes(problem, meter, best)) best = outcome;
    });
  }
  if (best?.stalled.length === 0)
    return { verdict: 'complete', by: 'prover', proof: proofOf(best) };

  if (isPartial(problem.specification.mealy) && holdsCountingSuite(problem, meter, counting))
    return { verdict: 'complete', by: 'counting', ...soFar() };

  const searched = meter.attempt(() => ({ witness: search(problem, meter, best) }));
  if (searched?.witness) {
    const witness = closestWitness(problem, searched.witness, meter);
    return { verdict: 'incomplete', witness, ...soFar() };
  }
  if (!searched) return { verdict: 'unknown', unproved: unproved(problem, best), ...soFar() };
  // A derivation can be stepped through, which an exhausted search cannot.
  const derivation = heuristic(() => derive(problem, meter));
  if (derivation) return { verdict: 'complete', by: 'derivation', derivation, ...soFar() };
  return { verdict: 'complete', by: 'search', ...soFar() };
}

function search(problem: Problem, meter: Meter, outcome?: Outcome): Witness | undefined {
  return outcome ? exactWitness(problem, meter, outcome) : enumeratedWitness(problem, meter);
}

function unproved({ specification: { mealy } }: Problem, outcome?: Outcome): Transition[] {
  return (outcome?.stalled ?? definedCells(mealy)).map((cell) => transitionAt(mealy, cell));
}

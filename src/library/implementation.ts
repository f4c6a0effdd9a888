import { Mishap, type Implementation as Subject } from '../core/execute/experiment';
import { machineImplementation } from '../core/execute/implementations';
import { explainUnusable } from '../explain/execute/incident';
import { plainText } from '../explain/text';
import { testedOf } from './arguments';
import { WorkbenchError, type Implementation, type Machine } from './types';

export function implementationOf(
  given: Implementation | Machine,
  mayVary: boolean,
  seed?: number,
): Subject {
  if (isCode(given)) return guarded(given);
  if (!(given as Partial<Machine> | undefined)?.transitions)
    throw new WorkbenchError('the implementation must be a machine, or have reset() and step()');
  const { compiled } = testedOf(given, 'implementation');
  const problem = explainUnusable(compiled, mayVary);
  if (problem) throw new WorkbenchError(plainText(problem));
  return machineImplementation(compiled, seed);
}

function isCode(given: unknown): given is Implementation {
  const { reset, step } = (given ?? {}) as Record<string, unknown>;
  return typeof reset === 'function' && typeof step === 'function';
}

/** An answer that is no text must not pass for a faulty output. */
function guarded(implementation: Implementation): Subject {
  return {
    reset: async () => void (await implementation.reset()),
    async step(input) {
      const output: unknown = await implementation.step(input);
      if (typeof output === 'string') return output;
      throw new Mishap({ kind: 'nonsense', detail: `step gave ${String(output)}, not a string` });
    },
  };
}

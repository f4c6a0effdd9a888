import { buildingBlocks } from '../identify/building-blocks';
import { LIMITS } from '../limits';
import { toMealy, type CompiledMachine, type Names } from '../machine/compile';
import { minimise, withNames, type Minimised } from '../machine/minimise';
import { firstUnmet, type Unmet } from '../machine/properties';
import { DEFAULT_SEED } from '../random';
import { AUTO_FALLBACK, autoMethod } from './auto';
import { AUTO, findMethod } from './catalogue';
import {
  isPairwise,
  type Method,
  type MethodOptions,
  type SizeEstimate,
  type Task,
} from './method';

export interface GenerateRequest {
  /** A method's id, or `auto`. */
  readonly method: string;
  /** Extra states, counted from the minimised machine; or else the bound itself. */
  readonly extra?: number;
  readonly maxStates?: number;
  readonly options?: MethodOptions;
  readonly seed?: number;
  readonly nodeLimit?: number;
}

/** Why no suite is built. */
export type Refusal =
  | { readonly kind: 'empty'; readonly lacks: 'states' | 'inputs' }
  | ({ readonly kind: 'precondition' } & Unmet)
  | { readonly kind: 'bound-too-low'; readonly maxStates: number; readonly states: number }
  | { readonly kind: 'too-many-states'; readonly limit: number; readonly states: number }
  | {
      readonly kind: 'too-large';
      readonly limit: number;
      readonly estimate: SizeEstimate;
      readonly extra: number;
    };

export interface Refused {
  readonly refusal: Refusal;
}

/** The minimised machine, which the suite's tree refers to. */
export interface Specification extends Minimised {
  readonly names: Names;
}

export interface Plan {
  readonly method: Method;
  readonly specification: Specification;
  readonly task: Task;
  readonly estimate: SizeEstimate;
  readonly nodeLimit: number;
}

/** The declaration that holds for an id. For `auto`, that of the method it can always fall back on. */
export function declarationOf(id: string): Method {
  const method = id === AUTO ? AUTO_FALLBACK : findMethod(id);
  if (!method) throw new RangeError(`Unknown method: ${id}`);
  return method;
}

/** All that comes before building: preconditions, minimising, choosing a method, the estimate. */
export function planSuite(machine: CompiledMachine, request: GenerateRequest): Plan | Refused {
  const declared = declarationOf(request.method);
  const unmet = unmetPrecondition(machine, declared);
  if (unmet) return { refusal: unmet };

  const specification = withNames(minimise(toMealy(machine)), machine.names);
  const { mealy } = specification;
  const states = mealy.stateCount;
  const { options = {}, seed = DEFAULT_SEED, nodeLimit = LIMITS.treeNodes } = request;
  const { maxStates = states + (request.extra ?? 0) } = request;
  if (maxStates < states) return { refusal: { kind: 'bound-too-low', maxStates, states } };

  const extra = maxStates - states;
  const method = request.method === AUTO ? autoMethod(mealy, extra) : declared;
  const pairwise = isPairwise(options);
  const limit = pairwise ? LIMITS.pairwiseStates : (method.stateLimit ?? Infinity);
  if (states > limit) return { refusal: { kind: 'too-many-states', limit, states } };

  const task = { mealy, extra, options, blocks: buildingBlocks(mealy, { pairwise, seed }) };
  const estimate = method.estimate(task);
  if (estimate.nodes > nodeLimit) {
    return { refusal: { kind: 'too-large', limit: nodeLimit, estimate, extra } };
  }
  return { method, specification, task, estimate, nodeLimit };
}

function unmetPrecondition(machine: CompiledMachine, method: Method): Refusal | undefined {
  for (const lacks of ['states', 'inputs'] as const) {
    if (machine.names[lacks].length === 0) return { kind: 'empty', lacks };
  }
  const unmet = firstUnmet(machine, method.preconditions);
  return unmet && { kind: 'precondition', ...unmet };
}

import { buildingBlocks } from '../identify/building-blocks';
import { resolveChoices, type Choices } from '../identify/choices';
import { LIMITS } from '../limits';
import { toMealy, type CompiledMachine } from '../machine/compile';
import { DEFAULT_SEED } from '../random';
import type { Revision } from '../retest/changes';
import { minimalSpecification, type Specification } from '../suite/specification';
import type { System } from '../system/system';
import { AUTO_FALLBACK, autoMethod } from './auto';
import { ALL_METHODS, AUTO, findMethod } from './catalogue';
import type { Method, MethodDeclaration, SizeEstimate, Task } from './method';
import { isPairwise, optionsInForce, type MethodOptions, usesOwnIdentifiers } from './options';
import { unmetPrecondition, type Refusal, type Refused } from './refusal';
import type { Found } from './shortest/best';

export interface GenerateRequest {
  /** A method's id, or `auto`. */
  readonly method: string;
  /** Extra states, counted from the minimised machine; or else the bound itself. */
  readonly extra?: number;
  readonly maxStates?: number;
  readonly options?: MethodOptions;
  readonly choices?: Choices;
  readonly seed?: number;
  readonly nodeLimit?: number;
  readonly found?: Found;
  readonly revision?: Revision;
  /** If the machine is the product of one. */
  readonly system?: System;
}

export interface Plan {
  readonly method: Method;
  readonly task: Task;
  readonly estimate: SizeEstimate;
  readonly nodeLimit: number;
}

/** The declaration that holds for an id. For `auto`, that of the method it can always fall back on. */
export function declarationOf(id: string): MethodDeclaration {
  const method = id === AUTO ? AUTO_FALLBACK : ALL_METHODS.find((one) => one.id === id);
  if (!method) throw new RangeError(`Unknown method: ${id}`);
  return method;
}

/** All that comes before building: preconditions, minimising, choosing a method, the estimate. */
export function planSuite(machine: CompiledMachine, request: GenerateRequest): Plan | Refused {
  const declared = request.method === AUTO ? AUTO_FALLBACK : findMethod(request.method);
  if (!declared) throw new RangeError(`Unknown method: ${request.method}`);
  const unmet = unmetPrecondition(machine, declared);
  if (unmet) return { refusal: unmet };

  const specification = minimalSpecification(toMealy(machine), machine.names);
  const states = specification.mealy.stateCount;
  const { maxStates = states + (request.extra ?? 0) } = request;
  if (maxStates < states) return { refusal: { kind: 'bound-too-low', maxStates, states } };

  const extra = maxStates - states;
  const isFree = request.method === AUTO && !usesOwnIdentifiers(request.options);
  const method = isFree ? autoMethod(specification.mealy, extra) : declared;
  return planMethod(method, specification, { ...request, extra });
}

type Wishes = Pick<GenerateRequest, 'options' | 'choices' | 'seed' | 'nodeLimit' | 'found'> & {
  readonly extra: number;
};

/** For a machine that is minimal, and meets the method's preconditions. */
export function planMethod(
  method: Method,
  specification: Specification,
  wishes: Wishes,
): Plan | Refused {
  const { mealy, names } = specification;
  const { extra, seed = DEFAULT_SEED, nodeLimit = method.nodeLimit ?? LIMITS.treeNodes } = wishes;
  const options = optionsInForce(method.options, wishes.options ?? {});
  const beyond = beyondMethod(method, options, mealy.stateCount, extra);
  if (beyond) return { refusal: beyond };

  const wished = choicesFor(method, options, wishes.choices);
  const choices = wished && resolveChoices(mealy, names, wished);
  const error = choices?.errors.at(0);
  if (error) return { refusal: { kind: 'bad-choice', error, names } };

  const blocks = buildingBlocks(mealy, { pairwise: isPairwise(options), seed, choices });
  const task = { specification, mealy, extra, options, blocks, seed, found: wishes.found };
  const lack = method.lack?.(task);
  if (lack) return { refusal: { kind: 'lacking', lack, specification } };

  const estimate = method.estimate(task);
  if (estimate.nodes > nodeLimit) {
    return { refusal: { kind: 'too-large', limit: nodeLimit, estimate, extra } };
  }
  return { method, task, estimate, nodeLimit };
}

/** Harmonised identifiers come without preambles, since SPY needs a cover that is a tree. */
function choicesFor(
  method: Method,
  options: MethodOptions,
  choices?: Choices,
): Choices | undefined {
  if (method.takesChoices) return choices;
  return choices && usesOwnIdentifiers(options) ? { ...choices, preambles: [] } : undefined;
}

function beyondMethod(
  method: Method,
  options: MethodOptions,
  states: number,
  extra: number,
): Refusal | undefined {
  const limit = isPairwise(options) ? LIMITS.pairwiseStates : (method.stateLimit ?? Infinity);
  if (states > limit) return { kind: 'too-many-states', limit, states };
  if (extra > 0 && method.refusesExtraStates?.(options)) return { kind: 'no-extra-states', states };
  return undefined;
}

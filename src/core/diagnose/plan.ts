import { NONE } from '../collections';
import { AUTO } from '../generate/catalogue';
import { optionsInForce, type MethodOptions } from '../generate/options';
import { unmetPrecondition, type Refused } from '../generate/refusal';
import { resolveChoices, type Choices } from '../identify/choices';
import { inSymbolsOf, toMealy, type CompiledMachine, type Names } from '../machine/compile';
import { cellOf, isPartial, type Mealy, type Word } from '../machine/mealy';
import { Numbering } from '../machine/model';
import { DEFAULT_SEED } from '../random';
import type { System } from '../system/system';
import { strategyFor } from './catalogue';
import { planOwnSuite } from './confirm';
import { withAlternatives } from './nondeterministic/alternatives';
import { DEFAULT_MAX_FAULTS, type Inquiry, type Strategy } from './strategy';

export interface Weight {
  readonly state: string;
  readonly input: string;
  readonly weight: number;
}

export interface DiagnoseRequest {
  readonly strategy: string;
  readonly tests?: readonly Word[];
  readonly recorded?: readonly Word[];
  readonly maxFaults?: number;
  readonly extra?: number;
  readonly longestConfirmation?: number;
  readonly options?: MethodOptions;
  readonly choices?: Choices;
  readonly weights?: readonly Weight[];
  readonly seed?: number;
  readonly known?: CompiledMachine;
  /** If the machine is the product of one. */
  readonly system?: System;
}

export interface DiagnosisPlan {
  readonly strategy: Strategy;
  readonly inquiry: Inquiry;
}

export const DEFAULT_LONGEST_CONFIRMATION = 500_000;

/** All that can be settled before the implementation is touched. */
export function planDiagnosis(
  machine: CompiledMachine,
  request: DiagnoseRequest,
): DiagnosisPlan | Refused {
  const strategy = strategyFor(machine, request.strategy, request.system !== undefined);
  if (strategy.needsSystem && !request.system) return { refusal: { kind: 'no-system' } };
  const unmet = unmetPrecondition(machine, strategy);
  if (unmet) return { refusal: unmet };

  const [mealy, { names }] = [toMealy(machine), machine];
  const choices = strategy.takesChoices ? request.choices : undefined;
  const error = choices && resolveChoices(mealy, names, choices).errors.at(0);
  if (error) return { refusal: { kind: 'bad-choice', error, names } };

  const inquiry = {
    ...request,
    system: undefined,
    mealy,
    names,
    choices,
    extra: request.extra ?? 0,
    longestConfirmation: request.longestConfirmation ?? DEFAULT_LONGEST_CONFIRMATION,
    options: optionsInForce(strategy.options, request.options ?? {}),
    weights: weightsByCell(mealy, names, request.weights ?? []),
    seed: request.seed ?? DEFAULT_SEED,
    known: request.known && onSameStates(mealy, names, request.known),
  };
  if (strategy.needsSystem && request.system) {
    const { system } = request;
    const product = toMealy(inSymbolsOf({ ...names, outputs: system.names.outputs }, machine));
    return {
      strategy,
      inquiry: { ...inquiry, system, mealy: product, names: system.names, extra: 0 },
    };
  }
  if (strategy.takesAlternatives) {
    const maxFaults = request.maxFaults ?? (strategy.id === AUTO ? DEFAULT_MAX_FAULTS : undefined);
    return { strategy, inquiry: { ...inquiry, ...withAlternatives(machine), maxFaults, extra: 0 } };
  }
  const refusal = strategy.refusal?.(inquiry);
  if (refusal) return { refusal };
  const suite = inquiry.extra > 0 && planOwnSuite(inquiry);
  return suite && 'refusal' in suite ? suite : { strategy, inquiry };
}

function weightsByCell(
  mealy: Mealy,
  names: Names,
  weights: readonly Weight[],
): Map<number, number> {
  const byCell = new Map<number, number>();
  for (const one of weights) {
    const [state, input] = [names.states.indexOf(one.state), names.inputs.indexOf(one.input)];
    if (state !== NONE && input !== NONE) byCell.set(cellOf(mealy, state, input), one.weight);
  }
  return byCell;
}

/** Another machine in this one's numbering, if it is complete and has the same states and inputs. */
function onSameStates(mealy: Mealy, names: Names, other: CompiledMachine): Mealy | undefined {
  const [states, inputs, outputs] = (['states', 'inputs', 'outputs'] as const).map((kind) => {
    const numbering = new Numbering(names[kind]);
    return other.names[kind].map((name) => numbering.numberOf(name));
  });
  const isAlike =
    states.every((state) => state < mealy.stateCount) &&
    inputs.every((input) => input < mealy.inputCount) &&
    states[other.initial] === mealy.initial;
  if (!isAlike) return undefined;
  const known = { ...mealy, next: mealy.next.map(() => NONE), output: mealy.output.slice() };
  other.source.forEach((source, index) => {
    const cell = cellOf(mealy, states[source], inputs[other.input[index]]);
    known.next[cell] = states[other.target[index]];
    known.output[cell] = outputs[other.output[index]];
  });
  return isPartial(known) ? undefined : known;
}

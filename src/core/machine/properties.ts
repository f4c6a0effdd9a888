import { bucket, bucketsOf, NONE, range } from '../collections';
import { inputsAt, movesOf, toNfsm } from '../nfsm/nfsm';
import { toMealy, transitionsFrom, type CompiledMachine } from './compile';
import type { Input, State, Word } from './mealy';
import { refine } from './refinement';
import { inputsOn, type Trail } from './words';

/** Why a machine lacks a property. Transitions are numbered as the document lists them. */
export type PropertyWitness =
  | { readonly kind: 'conflict'; readonly transitions: readonly [number, number] }
  | { readonly kind: 'missing'; readonly state: State; readonly input: Input }
  /** The word can lead to either state, and only the first has a transition on the input. */
  | {
      readonly kind: 'unharmonised';
      readonly word: Word;
      readonly states: readonly [State, State];
      readonly input: Input;
    }
  | { readonly kind: 'unreachable'; readonly state: State; readonly from: State }
  | { readonly kind: 'equivalent'; readonly states: readonly [State, State] };

export type Finding =
  | { readonly holds: true }
  | { readonly holds: false; readonly witness: PropertyWitness }
  /** The property is only assessed for machines that have the one named. */
  | { readonly holds: null; readonly needs: PropertyName };

export type PropertyName =
  | 'deterministic'
  | 'complete'
  | 'observable'
  | 'harmonised'
  | 'initiallyConnected'
  | 'stronglyConnected'
  | 'minimal';

export type Properties = Readonly<Record<PropertyName, Finding>>;

const CHECKS: Record<PropertyName, (machine: CompiledMachine) => Finding> = {
  deterministic: (machine) => finding(findConflict(machine, (index) => machine.input[index])),
  complete: (machine) => finding(findMissing(machine)),
  observable: (machine) => finding(findConflict(machine, (index) => labelOf(machine, index))),
  harmonised: (machine) => finding(findUnharmonised(machine)),
  initiallyConnected: (machine) => finding(findUnreachable(machine)),
  stronglyConnected: (machine) => finding(findUnreachable(machine) ?? findNoReturn(machine)),
  minimal: checkMinimal,
};

export function checkProperty(machine: CompiledMachine, name: PropertyName): Finding {
  return CHECKS[name](machine);
}

export function propertiesOf(machine: CompiledMachine): Properties {
  const findings = Object.entries(CHECKS).map(([name, check]) => [name, check(machine)]);
  return Object.fromEntries(findings) as Properties;
}

/** A property that something needs and the machine lacks. */
export interface Unmet {
  readonly property: PropertyName;
  readonly witness: PropertyWitness;
}

export function firstUnmet(
  machine: CompiledMachine,
  needed: readonly PropertyName[],
): Unmet | undefined {
  for (const property of needed) {
    const found = checkProperty(machine, property);
    if (found.holds === false) return { property, witness: found.witness };
  }
  return undefined;
}

function finding(witness: PropertyWitness | undefined): Finding {
  return witness ? { holds: false, witness } : { holds: true };
}

function checkMinimal(machine: CompiledMachine): Finding {
  const unreachable = findUnreachable(machine);
  if (unreachable) return finding(unreachable);
  for (const needs of ['deterministic', 'complete'] as const) {
    if (!checkProperty(machine, needs).holds) return { holds: null, needs };
  }
  return finding(findEquivalent(machine));
}

function labelOf(machine: CompiledMachine, transition: number): number {
  return machine.input[transition] * machine.names.outputs.length + machine.output[transition];
}

/** Two transitions from one state with the same key. One that is merely repeated does no harm. */
function findConflict(
  machine: CompiledMachine,
  keyOf: (transition: number) => number,
): PropertyWitness | undefined {
  const { output, target } = machine;
  for (const state of range(machine.names.states.length)) {
    const firstWithKey = new Map<number, number>();
    for (const transition of transitionsFrom(machine, state)) {
      const first = firstWithKey.get(keyOf(transition));
      if (first === undefined) firstWithKey.set(keyOf(transition), transition);
      else if (output[first] !== output[transition] || target[first] !== target[transition]) {
        return { kind: 'conflict', transitions: [first, transition] };
      }
    }
  }
  return undefined;
}

function findMissing(machine: CompiledMachine): PropertyWitness | undefined {
  const definedIn = new Int32Array(machine.names.inputs.length).fill(NONE);
  for (const state of range(machine.names.states.length)) {
    for (const transition of transitionsFrom(machine, state)) {
      definedIn[machine.input[transition]] = state;
    }
    const input = definedIn.findIndex((last) => last !== state);
    if (input !== NONE) return { kind: 'missing', state, input };
  }
  return undefined;
}

interface CoReached extends Trail {
  readonly states: readonly [State, State];
}

/** Breadth first over the pairs of states that one sequence can lead to. */
function findUnharmonised(machine: CompiledMachine): PropertyWitness | undefined {
  if (!findMissing(machine) || checkProperty(machine, 'deterministic').holds) return undefined;
  const nfsm = toNfsm(machine);
  const queue: CoReached[] = [{ states: [nfsm.initial, nfsm.initial], input: NONE }];
  const seen = new Set([nfsm.initial * (nfsm.stateCount + 1)]);
  for (const before of queue) {
    for (const input of inputsAt(nfsm, before.states[0])) {
      const [moves, others] = before.states.map((state) => movesOf(nfsm, state, input));
      if (others.length === 0)
        return { kind: 'unharmonised', word: inputsOn(before), states: before.states, input };
      for (const states of moves.flatMap(({ target }) =>
        others.map((other) => [target, other.target] as const),
      )) {
        const key = states[0] * nfsm.stateCount + states[1];
        if (!seen.has(key)) queue.push({ states, input, before });
        seen.add(key);
      }
    }
  }
  return undefined;
}

function findUnreachable(machine: CompiledMachine): PropertyWitness | undefined {
  const state = firstNotReached(machine, machine.source, machine.target);
  return state === undefined ? undefined : { kind: 'unreachable', state, from: machine.initial };
}

function findNoReturn(machine: CompiledMachine): PropertyWitness | undefined {
  const from = firstNotReached(machine, machine.target, machine.source);
  return from === undefined ? undefined : { kind: 'unreachable', state: machine.initial, from };
}

/** Follows each transition from its tail to its head, starting at the initial state. */
function firstNotReached(
  machine: CompiledMachine,
  tails: Int32Array,
  heads: Int32Array,
): State | undefined {
  const stateCount = machine.names.states.length;
  const leaving = bucketsOf(tails, stateCount);
  const reached = new Set(machine.initial === NONE ? [] : [machine.initial]);
  for (const state of reached) {
    for (const transition of bucket(leaving, state)) reached.add(heads[transition]);
  }
  return range(stateCount).find((state) => !reached.has(state));
}

function findEquivalent(machine: CompiledMachine): PropertyWitness | undefined {
  const firstInBlock = new Map<number, State>();
  for (const [state, block] of refine(toMealy(machine)).blockOf.entries()) {
    const first = firstInBlock.get(block);
    if (first !== undefined) return { kind: 'equivalent', states: [first, state] };
    firstInBlock.set(block, state);
  }
  return undefined;
}

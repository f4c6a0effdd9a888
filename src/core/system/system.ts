/**
 * Components that talk through hidden messages (Yang and Kim 2019). They are the unconnected parts
 * of one machine, so that whatever draws, edits or stores a machine does so for a system too.
 */
import { distinct, groupBy, NONE, range } from '../collections';
import {
  compile,
  inSymbolsOf,
  toMealy,
  type CompiledMachine,
  type Names,
} from '../machine/compile';
import { partsOf } from '../machine/components';
import { freeName } from '../machine/edit';
import type { Fault } from '../machine/faults';
import {
  cellOf,
  sourceOf,
  type Input,
  type Mealy,
  type Output,
  type State,
  type Word,
} from '../machine/mealy';
import type { Component, Machine } from '../machine/model';
import { firstUnmet, type PropertyWitness } from '../machine/properties';

interface CompiledComponent {
  readonly name: string;
  readonly initial: State;
  readonly states: readonly State[];
  /** Those that its transitions give. A faulty one gives another of these. */
  readonly outputs: readonly Output[];
}

export interface System {
  /** The transitions of all components, with gaps for the inputs of the others. */
  readonly table: Mealy;
  /** The external inputs come first. The last output stands for a livelock. */
  readonly names: Names;
  readonly externalCount: number;
  readonly components: readonly CompiledComponent[];
  /** The component of each state, and the one that takes each input. */
  readonly componentOf: readonly number[];
  readonly owner: readonly number[];
  /** The input that each output is; NONE if it leaves the system. */
  readonly message: readonly Input[];
  /** The document's transition in each cell. */
  readonly transitions: Int32Array;
}

/** Why a drawing is no system. Components and symbols are given by name. */
export type SystemFlaw =
  | { readonly kind: 'stray'; readonly state: State }
  | { readonly kind: 'joined'; readonly components: readonly string[] }
  | {
      readonly kind: 'claimed';
      readonly symbol: string;
      readonly components: readonly string[];
      readonly transitions: readonly number[];
    }
  | { readonly kind: 'local'; readonly witness: PropertyWitness }
  | { readonly kind: 'no-external' };

const LIVELOCK = '(livelock)';

export function compileSystem(machine: Machine): System | SystemFlaw {
  const plain = compile(machine);
  const parts = partsOf(machine);
  const declared = machine.components ?? [];
  const componentOf = machine.states.map(({ id }) =>
    declared.findIndex(({ initial }) => parts.get(initial) === parts.get(id)),
  );
  if (componentOf.includes(NONE)) return { kind: 'stray', state: componentOf.indexOf(NONE) };
  const byPart = groupBy(declared, ({ initial }) => parts.get(initial));
  const joined = [...byPart.values()].find(({ length }) => length > 1);
  if (joined) return { kind: 'joined', components: joined.map(({ name }) => name) };
  const flaw = flawOfInputs(plain, declared, componentOf);
  if (flaw) return flaw;

  const used = plain.names.inputs.filter((_, input) => plain.input.includes(input));
  const external = used.filter((input) => machine.externalInputs?.includes(input) ?? true);
  return external.length === 0
    ? { kind: 'no-external' }
    : assembled(machine, componentOf, external, used);
}

/** An input belongs to one component, in which each state has one transition for it. */
function flawOfInputs(
  plain: CompiledMachine,
  declared: readonly Component[],
  componentOf: readonly number[],
): SystemFlaw | undefined {
  const conflict = firstUnmet(plain, ['deterministic']);
  if (conflict) return { kind: 'local', witness: conflict.witness };
  for (const [input, symbol] of plain.names.inputs.entries()) {
    const transitions = range(plain.source.length).filter((index) => plain.input[index] === input);
    const claimants = distinct(transitions.map((index) => componentOf[plain.source[index]]));
    const components = claimants.map((one) => declared[one].name);
    if (claimants.length > 1) return { kind: 'claimed', symbol, components, transitions };
    const having = new Set(transitions.map((index) => plain.source[index]));
    const state = componentOf.findIndex(
      (component, one) => component === claimants.at(0) && !having.has(one),
    );
    if (state !== NONE) return { kind: 'local', witness: { kind: 'missing', state, input } };
  }
  return undefined;
}

function assembled(
  machine: Machine,
  componentOf: readonly number[],
  external: readonly string[],
  used: readonly string[],
): System {
  const compiled = inSymbolsOf(
    { inputs: distinct([...external, ...used]), outputs: [] },
    compile(machine),
  );
  const table = toMealy(compiled);
  const { inputs, outputs } = compiled.names;
  const transitions = new Int32Array(table.next.length).fill(NONE);
  const owner = inputs.map(() => NONE);
  compiled.source.forEach((state, index) => {
    transitions[cellOf(table, state, compiled.input[index])] = index;
    owner[compiled.input[index]] = componentOf[state];
  });
  const components = (machine.components ?? []).map(({ name, initial }, number) => ({
    name,
    initial: machine.states.findIndex(({ id }) => id === initial),
    states: range(table.stateCount).filter((state) => componentOf[state] === number),
    outputs: distinct(
      compiled.output.filter((_, index) => componentOf[compiled.source[index]] === number),
    ),
  }));
  const names = { ...compiled.names, outputs: [...outputs, freeName(new Set(outputs), LIVELOCK)] };
  const message = names.outputs.map((name) => inputs.indexOf(name));
  return {
    table,
    names,
    externalCount: external.length,
    components,
    componentOf,
    owner,
    message,
    transitions,
  };
}

export function livelockOf({ names }: System): Output {
  return names.outputs.length - 1;
}

/** The state of each component. */
export type Vector = readonly State[];

export function initialVector({ components }: System): Vector {
  return components.map(({ initial }) => initial);
}

/** No implementation whose components have no further states has more states than this. */
export function fullBound({ components }: System): number {
  return components.reduce((product, { states }) => product * states.length, 1);
}

export interface GlobalStep {
  /** The local transitions, in the order in which they fire. */
  readonly cells: readonly number[];
  readonly output: Output;
  /** Absent after a livelock. */
  readonly vector?: Vector;
}

/** Messages go round until one leaves the system, or the same one meets the same states again. */
export function globalStep(system: System, from: Vector, input: Input, fault?: Fault): GlobalStep {
  const { table, owner, message } = system;
  const [vector, cells] = [[...from], [] as number[]];
  const seen = new Set<string>();
  for (let symbol = input; ;) {
    const cell = cellOf(table, vector[owner[symbol]], symbol);
    const isFaulty = cell === fault?.cell;
    const output = isFaulty ? fault.output : table.output[cell];
    if (cells.length === 0 || message[output] !== NONE) {
      const key = `${vector.join()} ${symbol}`;
      if (seen.has(key)) return { cells, output: livelockOf(system) };
      seen.add(key);
    }
    cells.push(cell);
    vector[owner[symbol]] = isFaulty ? fault.target : table.next[cell];
    symbol = message[output];
    if (symbol === NONE || owner[symbol] === NONE) return { cells, output, vector };
  }
}

/** After a livelock, every further input is answered by one too. */
export function runSystem(system: System, word: Word, fault?: Fault): GlobalStep[] {
  let vector: Vector | undefined = initialVector(system);
  return word.map((input) => {
    const step: GlobalStep = vector
      ? globalStep(system, vector, input, fault)
      : { cells: [], output: livelockOf(system) };
    vector = step.vector;
    return step;
  });
}

export function answersOf(system: System, word: Word, fault?: Fault): Output[] {
  return runSystem(system, word, fault).map(({ output }) => output);
}

/** Every other output and end state that a local transition could have within its component. */
export function faultsAt({ table, components, componentOf }: System, cell: number): Fault[] {
  const { states, outputs } = components[componentOf[sourceOf(table, cell)]];
  return outputs
    .flatMap((output) => states.map((target) => ({ cell, output, target })))
    .filter(({ output, target }) => output !== table.output[cell] || target !== table.next[cell]);
}

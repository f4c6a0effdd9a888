import { cheapest, NONE, range } from '../../collections';
import { failingTest } from '../../machine/compare';
import { decompile, type Names } from '../../machine/compile';
import { freeName } from '../../machine/edit';
import {
  cellOf,
  lastCell,
  sourceOf,
  transitionAt,
  type Input,
  type Mealy,
  type Output,
  type State,
  type Word,
} from '../../machine/mealy';
import type { Machine } from '../../machine/model';
import { cellInto } from '../../suite/paths';
import { ROOT } from '../../suite/tree';
import type { Problem } from '../problem';

/** A transition of a witness that is not as in the state that its source stands for. */
export interface Deviation {
  readonly state: State;
  readonly input: Input;
  readonly output: Output;
  readonly target: State;
  readonly wrongOutput: boolean;
  readonly wrongTarget: boolean;
}

/** A machine in the specification's numbering. Extra states follow the specification's own. */
export interface Aligned {
  readonly mealy: Mealy;
  readonly names: Names;
  /** For each state, the state of the specification that it stands for. */
  readonly imitates: readonly State[];
  readonly differences: readonly Deviation[];
}

/** A faulty machine within the bound that passes every test. */
export interface Witness extends Aligned {
  /** A shortest test that it fails, at the last input. */
  readonly exposingTest: Word;
}

const MOST_DIFFERENCES_TO_UNDO = 24;

/** The state that a machine is in at each node; undefined if it fails a test. */
export function replay({ specification, tree }: Problem, machine: Mealy): Int32Array | undefined {
  const { mealy } = specification;
  const stateAt = new Int32Array(tree.size);
  stateAt[ROOT] = machine.initial;
  for (let node = 1; node < tree.size; node++) {
    const cell = cellOf(machine, stateAt[tree.parent[node]], tree.input[node]);
    if (machine.output[cell] !== mealy.output[cellInto(mealy, tree, node)]) return undefined;
    stateAt[node] = machine.next[cell];
  }
  return stateAt;
}

/**
 * Makes a witness of a machine that passes and may be partial; undefined if it conforms. The
 * machine must be in the specification's numbering, and have no more states than the bound.
 */
export function witnessFrom(problem: Problem, table: Mealy): Witness | undefined {
  const { mealy } = problem.specification;
  const failure = failingTest(mealy, table);
  if (!failure) return undefined;
  const imitates = imitatedStates(problem, table);
  const machine = filled(mealy, table, imitates);
  // Gaps are filled as the specification has them; if that leaves no fault, one of them gets it.
  const shown = failingTest(mealy, machine);
  const cell = shown ? lastCell(machine, shown) : lastCell(table, failure);
  undoSpareDifferences(problem, withFaultAt(mealy, machine, table, cell), imitates);
  return verifiedWitness(problem, machine, imitates);
}

/** The one place where witnesses are made: each is replayed here, and seen to be faulty. */
export function verifiedWitness(problem: Problem, machine: Mealy, imitates: State[]): Witness {
  const failure = failingTest(problem.specification.mealy, machine);
  if (!failure || !replay(problem, machine)) throw new Error('A witness failed its replay.');
  return { ...described(problem, machine, imitates), exposingTest: failure };
}

export function described({ specification }: Problem, machine: Mealy, imitates: State[]): Aligned {
  const { mealy, names } = specification;
  const states = [...names.states];
  while (states.length < machine.stateCount) states.push(freeName(new Set(states), 'extra'));
  const needsOutput = machine.output.includes(names.outputs.length);
  const outputs = needsOutput
    ? [...names.outputs, freeName(new Set(names.outputs), 'wrong')]
    : names.outputs;
  const differences = differencesOf(mealy, machine, imitates);
  return { mealy: machine, names: { ...names, states, outputs }, imitates, differences };
}

/** A state of the specification stands for itself; an extra one for the state that it is most like. */
export function imitatedStates({ specification: { mealy } }: Problem, machine: Mealy): State[] {
  const distance = (state: State, model: State): number => {
    let total = 0;
    for (let input = 0; input < mealy.inputCount; input++) {
      const [cell, specified] = [cellOf(mealy, state, input), cellOf(mealy, model, input)];
      if (machine.next[cell] === NONE) continue;
      const target = machine.next[cell] === state ? model : machine.next[cell];
      total += Number(machine.output[cell] !== mealy.output[specified]);
      total += Number(target !== mealy.next[specified]);
    }
    return total;
  };
  const entry = (state: State): State => {
    const cell = machine.next.indexOf(state);
    return cell !== NONE && cell < mealy.next.length ? mealy.next[cell] : NONE;
  };
  return range(machine.stateCount).map((state) => {
    if (state < mealy.stateCount) return state;
    const models = [entry(state), ...range(mealy.stateCount)].filter((model) => model !== NONE);
    return cheapest(models, (model) => distance(state, model));
  });
}

function modelCell(mealy: Mealy, imitates: readonly State[], cell: number): number {
  return cellOf(mealy, imitates[sourceOf(mealy, cell)], cell % mealy.inputCount);
}

function filled(mealy: Mealy, table: Mealy, imitates: readonly State[]): Mealy {
  const fill = (own: Int32Array, model: Int32Array): Int32Array =>
    own.map((value, cell) =>
      table.next[cell] === NONE ? model[modelCell(mealy, imitates, cell)] : value,
    );
  return { ...table, next: fill(table.next, mealy.next), output: fill(table.output, mealy.output) };
}

/** Sees to it that a gap at which the fault is to show holds a transition with a wrong output. */
function withFaultAt(mealy: Mealy, machine: Mealy, table: Mealy, cell: number): Mealy {
  if (table.next[cell] !== NONE) return machine;
  if (machine.next[cell] === NONE) machine.next[cell] = sourceOf(mealy, cell);
  else if (failingTest(mealy, machine)) return machine;
  machine.output[cell] = 0;
  if (!failingTest(mealy, machine)) machine.output[cell] = 1;
  return machine;
}

function differencesOf(mealy: Mealy, machine: Mealy, imitates: readonly State[]): Deviation[] {
  const differences: Deviation[] = [];
  machine.next.forEach((target, cell) => {
    const model = modelCell(mealy, imitates, cell);
    const { state, input } = transitionAt(mealy, cell);
    const output = machine.output[cell];
    const wrongOutput = output !== mealy.output[model];
    const keepsLoop = target === state && imitates[state] === mealy.next[model];
    const wrongTarget = target !== mealy.next[model] && !keepsLoop;
    if (target === NONE || !(wrongOutput || wrongTarget)) return;
    differences.push({ state, input, output, target, wrongOutput, wrongTarget });
  });
  return differences;
}

/** Puts right each difference without which the machine still passes and is still faulty. */
function undoSpareDifferences(problem: Problem, machine: Mealy, imitates: readonly State[]): void {
  const { mealy } = problem.specification;
  const differences = differencesOf(mealy, machine, imitates).slice(0, MOST_DIFFERENCES_TO_UNDO);
  for (const { state, input, output, target } of differences) {
    const cell = cellOf(mealy, state, input);
    const model = modelCell(mealy, imitates, cell);
    if (mealy.next[model] === NONE) continue;
    [machine.next[cell], machine.output[cell]] = [mealy.next[model], mealy.output[model]];
    if (failingTest(mealy, machine) && replay(problem, machine)) continue;
    [machine.next[cell], machine.output[cell]] = [target, output];
  }
}

export function documentOf({ mealy, names }: Pick<Aligned, 'mealy' | 'names'>): Machine {
  return decompile(mealy, names);
}

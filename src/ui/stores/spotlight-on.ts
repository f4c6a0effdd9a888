/** What to light for a run, a trace or a witness. */
import type { PropertyWitness } from '../../core/machine/properties';
import { distinct } from '../../core/collections';
import { transitionsFrom, type CompiledMachine } from '../../core/machine/compile';
import {
  cellOf,
  type Input,
  type State,
  type Transition,
  type Word,
} from '../../core/machine/mealy';
import type { Specification } from '../../core/suite/specification';
import type { Lit, Trace } from '../../explain/step';
import type { Spotlight } from './spotlight';

export function transitionsOn(machine: CompiledMachine, state: State, input: Input): number[] {
  return [...transitionsFrom(machine, state)].filter((one) => machine.input[one] === input);
}

/** Dashes the machine's counterparts of some transitions of its minimised form. */
export function dashing(
  machine: CompiledMachine,
  { representative, mealy }: Specification,
  transitions: readonly Transition[],
  caption = 'Dashed edges are not yet verified.',
): Spotlight {
  if (transitions.length === 0) return {};
  const cells = new Set(
    transitions.map(({ state, input }) => cellOf(mealy, representative[state], input)),
  );
  return {
    caption,
    isPending: (index) => cells.has(cellOf(mealy, machine.source[index], machine.input[index])),
  };
}

/** The transitions that a word takes from a state, as far as there are any. */
export function transitionsAlong(machine: CompiledMachine, start: State, word: Word): number[] {
  const taken: number[] = [];
  let state = start;
  for (const input of word) {
    const transition = transitionsOn(machine, state, input).at(0);
    if (transition === undefined) break;
    taken.push(transition);
    state = machine.target[transition];
  }
  return taken;
}

export function spotlightOnRun(
  machine: CompiledMachine,
  taken: readonly number[],
  stressFrom = Math.max(0, taken.length - 1),
): Spotlight {
  return {
    states: [stateAtEnd(machine, taken)],
    path: taken.slice(0, stressFrom),
    stressed: taken.slice(stressFrom),
    follows: true,
  };
}

/** A path that gives these outputs, or as many of them as can be. Symbols are matched by name. */
export function transitionsAnswering(
  machine: CompiledMachine,
  inputs: readonly string[],
  outputs: readonly string[],
): number[] {
  interface Link {
    readonly transition: number;
    readonly before?: Link;
  }
  const { names } = machine;
  let ends = new Map<State, Link | undefined>([[machine.initial, undefined]]);
  for (const [place, input] of inputs.entries()) {
    const links = [...ends].flatMap(([state, before]) =>
      [...transitionsFrom(machine, state)].flatMap((transition) =>
        names.inputs[machine.input[transition]] === input ? { transition, before } : [],
      ),
    );
    const fitting = links.filter(
      ({ transition }) => names.outputs[machine.output[transition]] === outputs[place],
    );
    if (links.length === 0) break;
    ends = new Map(
      (fitting.length > 0 ? fitting : links).map((link) => [machine.target[link.transition], link]),
    );
  }
  const taken = [];
  for (let [link] = ends.values(); link; link = link.before) taken.push(link.transition);
  return taken.reverse();
}

/** Lights every path that the inputs can take. */
export function spotlightOnTrace(machine: CompiledMachine, { word, stressFrom }: Trace): Spotlight {
  const [path, stressed] = [new Set<number>(), new Set<number>()];
  let states = [machine.initial];
  for (const [place, input] of word.entries()) {
    const taken = states.flatMap((state) => transitionsOn(machine, state, input));
    if (taken.length === 0) break;
    for (const transition of taken) (place < stressFrom ? path : stressed).add(transition);
    states = distinct(taken.map((transition) => machine.target[transition]));
  }
  return { states, path: [...path], stressed: [...stressed], follows: true };
}

export function spotlightOnWitness(machine: CompiledMachine, witness: PropertyWitness): Spotlight {
  switch (witness.kind) {
    case 'conflict':
      return { states: [machine.source[witness.transitions[0]]], stressed: witness.transitions };
    case 'missing':
      return { states: [witness.state] };
    case 'unreachable':
      return { states: [witness.from, witness.state] };
    case 'unharmonised':
      return {
        ...spotlightOnTrace(machine, { word: witness.word, stressFrom: 0 }),
        states: witness.states,
      };
    case 'equivalent':
      return { states: witness.states };
  }
}

export function stateAtEnd(machine: CompiledMachine, taken: readonly number[]): State {
  return taken.length > 0 ? machine.target[taken[taken.length - 1]] : machine.initial;
}

export function spotlightOnLit(
  machine: CompiledMachine,
  { representative }: Specification,
  { states, stressed, path }: Lit,
): Spotlight {
  const inMachine = ({ state, input }: Transition): number[] =>
    transitionsOn(machine, representative[state], input);
  return {
    states: states.map((state) => representative[state]),
    stressed: stressed.flatMap(inMachine),
    path: path.flatMap(inMachine),
    follows: true,
  };
}

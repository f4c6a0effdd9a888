import { range } from '../../core/collections';
import { shortestSeparating } from '../../core/identify/separating';
import {
  decompile,
  toMealy,
  transitionsFrom,
  type CompiledMachine,
} from '../../core/machine/compile';
import { faultsBetween, withSpareOutput } from '../../core/machine/faults';
import { responseTo, transitionAt, type State, type Word } from '../../core/machine/mealy';
import { reachableStates } from '../../core/machine/minimise';
import { mysteryMutant } from '../../core/machine/mutate';
import { firstUnmet, type Unmet } from '../../core/machine/properties';
import { randomMinimalMachine, type MachineSize } from '../../core/machine/random';
import { refine } from '../../core/machine/refinement';
import { mysteryChanges, type TransitionChange } from '../../core/nfsm/mutate';
import { Random } from '../../core/random';
import type { Minimisation } from '../../explain/minimisation';
import { pack, type PackedMachine } from '../runtime/packed';

export type Separation =
  { readonly unmet: Unmet } | { readonly word: Word; readonly outputs: readonly number[][] };

/** The word is empty if the two states are equivalent. */
export function separateJob(machine: CompiledMachine, first: State, second: State): Separation {
  const unmet = firstUnmet(machine, ['deterministic', 'complete']);
  if (unmet) return { unmet };
  const mealy = toMealy(machine);
  const word = shortestSeparating(mealy, refine(mealy), first, second);
  return { word, outputs: [first, second].map((state) => responseTo(mealy, state, word)) };
}

export type MinimisationResult = { readonly unmet: Unmet } | Minimisation;

export function minimisationJob(machine: CompiledMachine): MinimisationResult {
  const unmet = firstUnmet(machine, ['deterministic', 'complete']);
  if (unmet) return { unmet };
  const mealy = toMealy(machine);
  const reachable = [...reachableStates(mealy)].sort((a, b) => a - b);
  return { mealy, names: machine.names, refinement: refine(mealy), reachable };
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export function randomMachineJob(size: MachineSize, seed: number): PackedMachine {
  const names = {
    states: range(size.states).map((state) => `s${state}`),
    inputs: range(size.inputs).map((input) =>
      size.inputs <= LETTERS.length ? LETTERS[input] : `i${input}`,
    ),
    outputs: range(size.outputs).map(String),
  };
  return pack(decompile(randomMinimalMachine(size, new Random(seed)), names));
}

/** The faults of a mystery mutant, with states by their place in the machine. Null if it can have none. */
export function mysteryJob(
  machine: CompiledMachine,
  { seed, faults }: { seed: number; faults: number },
): { transition: number; output: string; to: State }[] | null {
  if (machine.source.length === 0) return null;
  const { outputs } = withSpareOutput(machine.names);
  const changes = firstUnmet(machine, ['deterministic', 'complete'])
    ? mysteryChanges(machine, faults, seed)
    : changesInTables(machine, faults, seed);
  return changes.map(({ transition, output, target }) => ({
    transition,
    output: outputs[output],
    to: target,
  }));
}

function changesInTables(
  machine: CompiledMachine,
  faults: number,
  seed: number,
): TransitionChange[] {
  const mealy = toMealy(machine);
  return faultsBetween(mealy, mysteryMutant(mealy, faults, new Random(seed))).map(
    ({ cell, output, target }) => {
      const { state, input } = transitionAt(mealy, cell);
      const [transition] = transitionsFrom(machine, state).filter(
        (one) => machine.input[one] === input,
      );
      return { transition, output, target };
    },
  );
}

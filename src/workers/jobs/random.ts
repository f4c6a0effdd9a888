/** What is drawn from a seed: machines, and the faults of mystery mutants. */
import { range } from '../../core/collections';
import {
  decompile,
  toMealy,
  transitionsFrom,
  type CompiledMachine,
} from '../../core/machine/compile';
import { faultsBetween, withSpareOutput } from '../../core/machine/faults';
import { transitionAt, type State } from '../../core/machine/mealy';
import { mysteryMutant } from '../../core/machine/mutate';
import { firstUnmet } from '../../core/machine/properties';
import { randomMinimalMachine, type MachineSize } from '../../core/machine/random';
import { mysteryChanges, type TransitionChange } from '../../core/nfsm/mutate';
import { Random } from '../../core/random';
import { mysteryLocalFaults } from '../../core/system/mystery';
import type { System } from '../../core/system/system';
import { pack, type PackedMachine } from '../runtime/packed';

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

export function localMysteryJob(
  system: System,
  { faults, seed }: { faults: number; seed: number },
): ReturnType<typeof mysteryJob> {
  return mysteryLocalFaults(system, faults, seed).map(({ cell, output, target }) => ({
    transition: system.transitions[cell],
    output: system.names.outputs[output],
    to: target,
  }));
}

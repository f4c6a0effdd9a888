import { shortestDifferingTest } from './compare';
import { toMealy, type CompiledMachine, type Names } from './compile';
import { responseTo } from './mealy';
import { Numbering } from './model';
import { firstUnmet, type Unmet } from './properties';

/** How two machines compare. `side` is 0 for the first machine and 1 for the second. */
export type Difference =
  | { readonly kind: 'equivalent' }
  | {
      readonly kind: 'different';
      /** A shortest test on which they differ, and the outputs of each. */
      readonly inputs: readonly string[];
      readonly outputs: readonly (readonly string[])[];
    }
  | { readonly kind: 'empty'; readonly side: number }
  | { readonly kind: 'lacks-input'; readonly side: number; readonly input: string }
  | ({ readonly kind: 'unmet'; readonly side: number } & Unmet);

/** Compares complete deterministic machines, matching their inputs and outputs by name. */
export function differenceBetween(first: CompiledMachine, second: CompiledMachine): Difference {
  const obstacle = obstacleIn(first, second, 0) ?? obstacleIn(second, first, 1);
  if (obstacle) return obstacle;

  const aligned = inSymbolsOf(first.names, second);
  const { inputs, outputs } = aligned.names;
  const machines = [toMealy(first), toMealy(aligned)];
  const test = shortestDifferingTest(machines[0], machines[1]);
  if (!test) return { kind: 'equivalent' };
  return {
    kind: 'different',
    inputs: test.map((input) => inputs[input]),
    outputs: machines.map((mealy) =>
      responseTo(mealy, mealy.initial, test).map((output) => outputs[output]),
    ),
  };
}

/** The machine with its inputs and outputs numbered as in `names`; those that it adds come last. */
export function inSymbolsOf(names: Names, machine: CompiledMachine): CompiledMachine {
  const [inputs, outputs] = [new Numbering(names.inputs), new Numbering(names.outputs)];
  return {
    ...machine,
    input: machine.input.map((input) => inputs.numberOf(machine.names.inputs[input])),
    output: machine.output.map((output) => outputs.numberOf(machine.names.outputs[output])),
    names: { states: machine.names.states, inputs: inputs.names, outputs: outputs.names },
  };
}

function obstacleIn(
  machine: CompiledMachine,
  other: CompiledMachine,
  side: number,
): Difference | undefined {
  if (machine.names.states.length === 0) return { kind: 'empty', side };
  const unmet = firstUnmet(machine, ['deterministic', 'complete']);
  if (unmet) return { kind: 'unmet', side, ...unmet };
  const known = new Set(machine.names.inputs);
  const input = other.names.inputs.find((name) => !known.has(name));
  return input === undefined ? undefined : { kind: 'lacks-input', side, input };
}

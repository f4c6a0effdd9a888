import { highest } from '../core/collections';
import type { Suite } from '../core/generate/generate';
import { compile, decompile, type CompiledMachine } from '../core/machine/compile';
import type { Mealy } from '../core/machine/mealy';
import { minimise } from '../core/machine/minimise';
import { machineFromNames, type Machine } from '../core/machine/model';
import {
  numberedNames,
  randomMachine,
  randomMinimalMachine,
  type MachineSize,
} from '../core/machine/random';
import type { Random } from '../core/random';
import { testsIn, wordOf } from '../core/suite/paths';

/** A machine from rows of "from input output to". The first source is initial. */
export function machineOf(...rows: string[]): Machine {
  const transitions = rows.map((row) => {
    const [from, input, output, to] = row.split(' ');
    return { from, input, output, to };
  });
  return machineFromNames({ initial: transitions[0].from, transitions });
}

/** Gives tables the names s0, i0, o0 and so on. */
export function named(mealy: Mealy): CompiledMachine {
  const outputs = highest(mealy.output, (output) => output + 1);
  const size = { states: mealy.stateCount, inputs: mealy.inputCount, outputs };
  return compile(decompile(mealy, numberedNames(size)));
}

/** Minimal machines of two kinds: uniform, or like protocols, with self-loops and a sink. */
export function sampleMachine(size: MachineSize, random: Random): Mealy {
  if (random.below(2) === 0) return randomMinimalMachine(size, random);
  for (;;) {
    const machine = randomMachine(size, random);
    const sink = size.states - 1;
    machine.next.forEach((target, cell) => {
      const source = Math.floor(cell / size.inputs);
      machine.next[cell] = source === sink ? sink : [source, sink, target, target][random.below(4)];
    });
    if (minimise(machine).mealy.stateCount === size.states) return machine;
  }
}

export function testsOf(suite: Pick<Suite, 'tree' | 'order'>): number[][] {
  return [...testsIn(suite)].map((end) => wordOf(suite.tree, end));
}

import { transitionsFrom, type CompiledMachine } from '../../core/machine/compile';
import { stateAtEnd } from '../stores/spotlight-on';

/** One move of a simulated run, by name, so that the run outlives edits of the machine. */
export interface Move {
  readonly input: string;
  /** Which transition was meant, where the machine offers several. */
  readonly choice?: { readonly output: string; readonly to: string };
}

/** The transitions that the moves take, as far as the machine has them. */
export function replay(machine: CompiledMachine, moves: readonly Move[]): number[] {
  const { names } = machine;
  const taken: number[] = [];
  for (const { input, choice } of moves) {
    const offered = transitionsFrom(machine, stateAtEnd(machine, taken)).filter(
      (t) => names.inputs[machine.input[t]] === input,
    );
    const chosen = offered.find(
      (t) =>
        names.outputs[machine.output[t]] === choice?.output &&
        names.states[machine.target[t]] === choice.to,
    );
    if (offered.length === 0) break;
    taken.push(chosen ?? offered[0]);
  }
  return taken;
}

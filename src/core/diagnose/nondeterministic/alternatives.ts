/**
 * A state and an input do not name a transition of a nondeterministic machine. So each alternative
 * gets a column of its own, and a fault is a cell of a table here as it is for every other strategy.
 */
import { highest, NONE, range } from '../../collections';
import type { CompiledMachine, Names } from '../../machine/compile';
import { blankTable, type Mealy } from '../../machine/mealy';
import { toNfsm, type Nfsm } from '../../nfsm/nfsm';
import type { Hypothesis } from '../fitting';

export interface Alternatives {
  /** Its moves give their cells for their transitions. */
  readonly nfsm: Nfsm;
  /** For each cell, the transition's place in the document; NONE if the cell is empty. */
  readonly transitions: Int32Array;
}

/** The first columns are the machine's own inputs, so a test means the same in both. */
export function withAlternatives(machine: CompiledMachine): {
  mealy: Mealy;
  names: Names;
  alternatives: Alternatives;
} {
  const nfsm = toNfsm(machine);
  const depth = Math.max(
    1,
    highest(nfsm.moves, ({ length }) => length),
  );
  const mealy = blankTable(nfsm.stateCount, depth * nfsm.inputCount, nfsm.initial);
  const transitions = new Int32Array(mealy.next.length).fill(NONE);
  const moves = nfsm.moves.map((all, own) =>
    all.map((move, rank) => {
      const [state, input] = [Math.floor(own / nfsm.inputCount), own % nfsm.inputCount];
      const cell = state * mealy.inputCount + rank * nfsm.inputCount + input;
      [mealy.next[cell], mealy.output[cell], transitions[cell]] = [
        move.target,
        move.output,
        move.transition,
      ];
      return { ...move, transition: cell };
    }),
  );
  const inputs = range(depth).flatMap(() => machine.names.inputs);
  return {
    mealy,
    names: { ...machine.names, inputs },
    alternatives: { nfsm: { ...nfsm, moves }, transitions },
  };
}

export function mutantOf(nfsm: Nfsm, faults: Hypothesis): Nfsm {
  const moves = nfsm.moves.map((all) =>
    all.map((move) => {
      const fault = faults.find(({ cell }) => cell === move.transition);
      return fault ? { ...move, output: fault.output, target: fault.target } : move;
    }),
  );
  return { ...nfsm, moves };
}

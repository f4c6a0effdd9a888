import { NONE } from '../collections';
import { transitionsFrom, type CompiledMachine } from '../machine/compile';
import { Mishap, type Implementation } from './experiment';

/** A deterministic machine, whose symbols are matched by name. It may be partial. */
export function machineImplementation(machine: CompiledMachine): Implementation {
  const { names } = machine;
  const rows = names.states.map(
    (_, state) =>
      new Map([...transitionsFrom(machine, state)].map((t) => [names.inputs[machine.input[t]], t])),
  );
  let state = machine.initial;
  return {
    reset: () => void (state = machine.initial),
    step(input) {
      const transition = rows[state].get(input) ?? NONE;
      if (transition === NONE) throw new Mishap({ kind: 'undefined', state: names.states[state] });
      state = machine.target[transition];
      return names.outputs[machine.output[transition]];
    },
  };
}

export interface RecordedRun {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly line: number;
}

/** Two recorded runs that begin with the same inputs and answer differently. */
export interface Contradiction {
  readonly runs: readonly [RecordedRun, RecordedRun];
  readonly position: number;
}

interface Record {
  /** The first run that came this way. */
  readonly run?: RecordedRun;
  readonly after: Map<string, Record>;
}

/** Answers from the record, and leaves unanswered what the record does not hold. */
export function recordedImplementation(
  runs: readonly RecordedRun[],
): Implementation | Contradiction {
  const root: Record = { after: new Map() };
  for (const run of runs) {
    const contradiction = enter(root, run);
    if (contradiction) return contradiction;
  }
  let [at, position] = [root, 0];
  return {
    reset: () => void ([at, position] = [root, 0]),
    step(input) {
      const next = at.after.get(input);
      if (!next?.run) throw new Mishap({ kind: 'unanswered' });
      at = next;
      return next.run.outputs[position++];
    },
  };
}

function enter(root: Record, run: RecordedRun): Contradiction | undefined {
  let at = root;
  for (const [position, input] of run.inputs.entries()) {
    const next = at.after.get(input) ?? { run, after: new Map<string, Record>() };
    if (next.run && next.run.outputs[position] !== run.outputs[position]) {
      return { runs: [next.run, run], position };
    }
    at.after.set(input, next);
    at = next;
  }
  return undefined;
}

import { groupBy } from '../collections';
import { transitionsFrom, type CompiledMachine } from '../machine/compile';
import { DEFAULT_SEED, Random } from '../random';
import { Mishap, type Implementation } from './experiment';

/** Symbols are matched by name. It may be partial, and where it has a choice it chooses at random. */
export function machineImplementation(
  machine: CompiledMachine,
  seed = DEFAULT_SEED,
): Implementation {
  const { names } = machine;
  const random = new Random(seed);
  const rows = names.states.map((_, state) =>
    groupBy(
      transitionsFrom(machine, state),
      (transition) => names.inputs[machine.input[transition]],
    ),
  );
  let state = machine.initial;
  return {
    reset: () => void (state = machine.initial),
    step(input) {
      const choices = rows[state].get(input);
      if (!choices) throw new Mishap({ kind: 'undefined', state: names.states[state] });
      const transition = choices[choices.length > 1 ? random.below(choices.length) : 0];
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
  mayVary = false,
): Implementation | Contradiction {
  const root: Record = { after: new Map() };
  for (const run of runs) {
    const contradiction = enter(root, run);
    if (contradiction) return mayVary ? inRotation(runs) : contradiction;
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

/** Each time that a test comes again, the next run that holds it answers, the shortest runs first. */
function inRotation(runs: readonly RecordedRun[]): Implementation {
  const shortestFirst = runs.toSorted((a, b) => a.inputs.length - b.inputs.length);
  const turns = new Map<string, number>();
  let answers: string[] = [];
  return {
    reset(announce) {
      const test = announce?.() ?? [];
      const holding = shortestFirst.filter(({ inputs }) =>
        test.every((input, place) => inputs[place] === input),
      );
      const turn = turns.get(JSON.stringify(test)) ?? 0;
      turns.set(JSON.stringify(test), turn + 1);
      answers = holding.at(turn % holding.length)?.outputs.toReversed() ?? [];
    },
    step() {
      const answer = answers.pop();
      if (answer === undefined) throw new Mishap({ kind: 'unanswered' });
      return answer;
    },
  };
}

/** Implementations that are made from a partial or nondeterministic machine. */
import { Meter } from '../budget';
import { groupBy, range } from '../collections';
import type { CompiledMachine } from '../machine/compile';
import type { Output, State } from '../machine/mealy';
import { Random } from '../random';
import { toNfsm } from './nfsm';
import { counterexampleTo } from './relations';

/** One transition for each state and input, drawn by the seed. A faulty one is never left out for a sound one. */
export function oneChoiceEach(
  { source, input, names }: CompiledMachine,
  isFaulty: (transition: number) => boolean,
  seed: number,
): Set<number> {
  const random = new Random(seed);
  const cells = groupBy(
    source.keys(),
    (transition) => source[transition] * names.inputs.length + input[transition],
  );
  return new Set(
    [...cells.values()].map((all) => {
      const drawn = all[random.below(all.length)];
      return all.find(isFaulty) ?? drawn;
    }),
  );
}

export interface TransitionChange {
  readonly transition: number;
  readonly output: Output;
  readonly target: State;
}

const DRAWS = 200;
const WORK_FOR_A_DRAW = 2_000_000;

/** Faults that show even if the copy makes `oneChoiceEach`, unless none such is found. */
export function mysteryChanges(
  machine: CompiledMachine,
  faults: number,
  seed: number,
): TransitionChange[] {
  const random = new Random(seed);
  for (let draw = 1; ; draw++) {
    const left = range(machine.source.length);
    const changes = range(Math.min(faults, left.length)).map(() =>
      drawChange(machine, left.splice(random.below(left.length), 1)[0], random),
    );
    if (draw === DRAWS || shows(machine, changes, seed)) return changes;
  }
}

function drawChange(
  { names, output, target }: CompiledMachine,
  transition: number,
  random: Random,
): TransitionChange {
  const right = { transition, output: output[transition], target: target[transition] };
  return names.states.length > 1 && random.below(2) === 0
    ? { ...right, target: random.belowExcept(names.states.length, right.target) }
    : { ...right, output: random.belowExcept(Math.max(2, names.outputs.length), right.output) };
}

function shows(
  machine: CompiledMachine,
  changes: readonly TransitionChange[],
  seed: number,
): boolean {
  const changed = new Map(changes.map((change) => [change.transition, change]));
  const kept = oneChoiceEach(machine, (transition) => changed.has(transition), seed);
  const specification = toNfsm(machine);
  const moves = specification.moves.map((all) =>
    all
      .filter(({ transition }) => kept.has(transition))
      .map((move) => changed.get(move.transition) ?? move),
  );
  const meter = new Meter({ work: WORK_FOR_A_DRAW });
  return (
    meter.attempt(
      () =>
        counterexampleTo('reduction', specification, { ...specification, moves }, meter) !==
        undefined,
    ) ?? true
  );
}

/**
 * Stored homework names an exercise by its kind, level and seed. So what these give must never
 * change: add a kind rather than alter one.
 */
import { range } from '../../core/collections';
import { compile, toMealy } from '../../core/machine/compile';
import { machineFromNames, type NamedMachine } from '../../core/machine/model';
import { firstUnmet } from '../../core/machine/properties';
import { randomMinimalMachine } from '../../core/machine/random';
import { Random } from '../../core/random';
import { explainUnmet } from '../../explain/properties';
import { say, type Text } from '../../explain/text';
import type { Task } from '../../formats/homework';
import { drawing, minimising } from './drawing';
import {
  Unusable,
  wrong,
  type Exercise,
  type ExerciseKind,
  type Level,
  type Marking,
} from './exercise';
import { hunt } from './hunt';
import { characterise, cover, separate, uio } from './identifying';
import { Subject } from './subject';
import { completeSuite, escape, kill, predict } from './suites';

export const EXERCISE_KINDS: readonly ExerciseKind[] = [
  separate,
  cover,
  uio,
  characterise,
  minimising,
  drawing,
  kill,
  completeSuite,
  escape,
  hunt,
  predict,
];

const MOST_DRAWS = 300;
const [MOST_OWN_STATES, MOST_OWN_INPUTS] = [10, 5];

export interface NoExercise {
  readonly reason: Text;
}

export function exerciseFor({ kind: id, level, seed, machine }: Task): Exercise | NoExercise {
  const kind = EXERCISE_KINDS.find((one) => one.id === id);
  if (!kind)
    return {
      reason: say`This version does not know the exercise "${id}". Get the latest one.`,
    };
  const own = machine && !kind.makesMachine ? ownSubject(machine) : undefined;
  if (own && 'reason' in own) return own;
  const random = new Random(new Random(seed).below(2 ** 31) + level);
  for (let draw = 0; draw < (own ? MOST_DRAWS / 10 : MOST_DRAWS); draw++) {
    const exercise = kind.make(own ?? randomSubject(level, random), level, random);
    if (exercise) return exercise;
  }
  return {
    reason: say`This machine gives no such exercise. Try another level or another machine.`,
  };
}

function randomSubject(level: Level, random: Random): Subject {
  const states = range(2 + level).map((state) => 'ABCDE'[state]);
  return new Subject(
    randomMinimalMachine({ states: states.length, inputs: 2, outputs: 2 }, random),
    { states, inputs: ['a', 'b'], outputs: ['0', '1'] },
  );
}

function ownSubject(named: NamedMachine): Subject | NoExercise {
  const machine = compile(machineFromNames(named));
  const { states, inputs } = machine.names;
  if (states.length < 2 || states.length > MOST_OWN_STATES || inputs.length > MOST_OWN_INPUTS)
    return {
      reason: say`An exercise needs a machine with 2 to ${MOST_OWN_STATES} states and at most ${MOST_OWN_INPUTS} inputs.`,
    };
  const unmet = firstUnmet(machine, ['deterministic', 'complete', 'initiallyConnected', 'minimal']);
  return unmet
    ? { reason: explainUnmet('An exercise', machine, unmet) }
    : new Subject(toMealy(machine), machine.names, true);
}

export function markAnswer(exercise: Exercise, answer: string): Marking {
  try {
    return answer.trim() === '' ? wrong(say`There is no answer yet.`) : exercise.mark(answer);
  } catch (error) {
    if (error instanceof Unusable) return wrong(error.text);
    throw error;
  }
}

import type { Text } from '../../explain/text';
import type { Task } from '../../formats/homework';
import { exerciseFor, markAnswer, type NoExercise } from '../../learn/exercises/catalogue';
import {
  Unusable,
  wrong,
  type Marking,
  type Probed,
  type Sheet,
} from '../../learn/exercises/exercise';

export function sheetOf(task: Task): Sheet | NoExercise {
  const exercise = exerciseFor(task);
  if ('reason' in exercise) return exercise;
  const { prompt, form, machine, mutant, exhibit, hints, solution, why } = exercise;
  return { prompt, form, machine, mutant, exhibit, hints, solution, why };
}

const NO_RUNS: Probed = { runs: [], inputs: 0 };

export function markJob(task: Task, answer: string): Marking {
  const exercise = exerciseFor(task);
  return 'reason' in exercise ? wrong(exercise.reason) : markAnswer(exercise, answer);
}

export function probeJob(task: Task, answer: string): Probed & { complaint?: Text } {
  const exercise = exerciseFor(task);
  try {
    return ('probe' in exercise && exercise.probe?.(answer)) || NO_RUNS;
  } catch (error) {
    if (error instanceof Unusable) return { ...NO_RUNS, complaint: error.text };
    throw error;
  }
}

import { expose } from 'comlink';
import type { Text } from '../explain/text';
import type { Task } from '../formats/homework';
import {
  EXERCISE_KINDS,
  exerciseFor,
  markAnswer,
  type NoExercise,
} from '../learn/exercises/catalogue';
import {
  Unusable,
  wrong,
  type Marking,
  type Probed,
  type Sheet,
} from '../learn/exercises/exercise';
import { GALLERY } from '../learn/gallery/gallery';
import { LESSONS } from '../learn/lessons/lessons';
import { assignmentIn, gradeFiles } from './jobs/homework';

function sheetOf(task: Task): Sheet | NoExercise {
  const exercise = exerciseFor(task);
  if ('reason' in exercise) return exercise;
  const { prompt, form, machine, mutant, exhibit, hints, solution, why } = exercise;
  return { prompt, form, machine, mutant, exhibit, hints, solution, why };
}

const NO_RUNS: Probed = { runs: [], inputs: 0 };

const api = {
  gallery: () => GALLERY,
  lessons: () => LESSONS.map(({ id, title }) => ({ id, title })),
  pages: (id: string) => LESSONS.find((lesson) => lesson.id === id)?.pages() ?? [],

  kinds: () => EXERCISE_KINDS.map(({ id, name, makesMachine }) => ({ id, name, makesMachine })),

  sheets: (tasks: readonly Task[]) => tasks.map(sheetOf),

  mark(task: Task, answer: string): Marking {
    const exercise = exerciseFor(task);
    return 'reason' in exercise ? wrong(exercise.reason) : markAnswer(exercise, answer);
  },

  probe(task: Task, answer: string): Probed & { complaint?: Text } {
    const exercise = exerciseFor(task);
    try {
      return ('probe' in exercise && exercise.probe?.(answer)) || NO_RUNS;
    } catch (error) {
      if (error instanceof Unusable) return { ...NO_RUNS, complaint: error.text };
      throw error;
    }
  },

  readAssignment: assignmentIn,
  grade: gradeFiles,
};

export type LearnApi = typeof api;

expose(api);

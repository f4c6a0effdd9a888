import { expose } from 'comlink';
import type { Task } from '../formats/homework';
import { EXERCISE_KINDS } from '../learn/exercises/catalogue';
import { GALLERY } from '../learn/gallery/gallery';
import { LESSONS } from '../learn/lessons/lessons';
import { markJob, probeJob, sheetOf } from './jobs/exercises';
import { assignmentIn, gradeFiles } from './jobs/homework';

const api = {
  gallery: () => GALLERY,
  lessons: () => LESSONS.map(({ id, title }) => ({ id, title })),
  pages: (id: string) => LESSONS.find((lesson) => lesson.id === id)?.pages() ?? [],

  kinds: () => EXERCISE_KINDS.map(({ id, name, makesMachine }) => ({ id, name, makesMachine })),

  sheets: (tasks: readonly Task[]) => tasks.map(sheetOf),

  mark: markJob,
  probe: probeJob,

  readAssignment: assignmentIn,
  grade: gradeFiles,
};

export type LearnApi = typeof api;

expose(api);

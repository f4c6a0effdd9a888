/** Marks what students have handed in, from their answers alone. */
import { cheapest, groupBy, sum } from '../core/collections';
import { plainText } from '../explain/text';
import { readAnswers, type Answers, type Assignment } from '../formats/homework';
import { ReadError } from '../formats/read-error';
import { csvLine, guarded } from '../formats/table/csv';
import { exerciseFor, markAnswer } from './exercises/catalogue';
import { assignmentKey, studentKey, tasksFor } from './homework';

export interface HandedIn {
  readonly name: string;
  /** Or why it could not be had. */
  readonly content: Uint8Array | { readonly error: string };
}

export interface Grade {
  readonly student: string;
  readonly file: string;
  readonly marks: readonly { readonly isRight: boolean; readonly feedback: string }[];
  readonly total: number;
}

export interface Grading {
  readonly grades: readonly Grade[];
  /** The files that were not marked. */
  readonly skipped: readonly { readonly file: string; readonly reason: string }[];
}

/** Of several files from one student, the one that comes last by name is marked. */
export function grade(assignment: Assignment, files: readonly HandedIn[]): Grading {
  const read = files
    .toSorted((one, other) => compareNames(one.name, other.name))
    .map((file) => ({ file: file.name, ...answersIn(assignment, file) }));
  const skipped = read.flatMap((one) => ('reason' in one ? one : []));
  const usable = read.flatMap((one) => ('reason' in one ? [] : one));
  const grades = [...groupBy(usable, ({ student }) => studentKey(student)).values()].map((own) => {
    const last = own[own.length - 1];
    for (const { file, answers } of own.slice(0, -1)) {
      const isCopy = JSON.stringify(answers) === JSON.stringify(last.answers);
      skipped.push({
        file,
        reason: `a duplicate of ${last.file}, with ${isCopy ? 'the same' : 'other'} answers`,
      });
    }
    return gradeOf(assignment, last);
  });
  return { grades: grades.sort((one, other) => compareNames(one.student, other.student)), skipped };
}

/** The one among them that most of the files answer. */
export function likeliestAssignment(
  candidates: readonly Assignment[],
  files: readonly HandedIn[],
): Assignment {
  return cheapest(candidates, (one) =>
    sum(files, (file) => Number('reason' in answersIn(one, file))),
  );
}

/** Without the extension, so that "answers (2).json" comes after "answers.json". */
function compareNames(one: string, other: string): number {
  const stem = (name: string): string => name.replace(/\.json$/i, '');
  return stem(one).localeCompare(stem(other), 'en', { numeric: true });
}

function answersIn(assignment: Assignment, { content }: HandedIn): Answers | { reason: string } {
  if ('error' in content) return { reason: content.error };
  try {
    const answers = readAnswers(content);
    return answers.assignment === assignmentKey(assignment)
      ? answers
      : { reason: 'it answers another assignment' };
  } catch (error) {
    if (error instanceof ReadError) return { reason: error.message };
    throw error;
  }
}

function gradeOf(
  assignment: Assignment,
  { student, answers, file }: Answers & { file: string },
): Grade {
  const marks = tasksFor(assignment, student).map((task, index) => {
    const exercise = exerciseFor(task);
    const { isRight, text } =
      'reason' in exercise
        ? { isRight: false, text: exercise.reason }
        : markAnswer(exercise, answers.at(index) ?? '');
    return { isRight, feedback: plainText(text) };
  });
  return { student, file, marks, total: sum(marks, ({ isRight }) => Number(isRight)) };
}

export function gradeRows({ tasks }: Assignment, { grades }: Grading): string[][] {
  const header = [
    'Student',
    ...tasks.map(({ kind }, index) => `${index + 1}. ${kind}`),
    'Total',
    'File',
  ];
  return [
    header,
    ...grades.map(({ student, marks, total, file }) => [
      student,
      ...marks.map(({ isRight }) => (isRight ? '1' : '0')),
      String(total),
      file,
    ]),
  ];
}

export function gradesCsv(assignment: Assignment, grading: Grading): string {
  return gradeRows(assignment, grading)
    .map((row) => csvLine(row.map(guarded)))
    .join('');
}

import { unpackLink } from '../../formats/document/link';
import { readAssignment, type Assignment } from '../../formats/homework';
import { ASSIGNMENT_FORMAT, homeworkFormatIn } from '../../formats/homework-markers';
import { checkFileSize } from '../../formats/limits';
import { ReadError } from '../../formats/read-error';
import {
  grade,
  gradesCsv,
  likeliestAssignment,
  type Grading,
  type HandedIn,
} from '../../learn/grading';
import type { Unreadable } from './read';

export interface Graded extends Grading {
  readonly assignment: Assignment;
  readonly csv: string;
}

/** From a file, or from the fragment of a link. */
export async function assignmentIn(source: Blob | string): Promise<Assignment | Unreadable> {
  try {
    return readAssignment(
      await (typeof source === 'string' ? unpackLink(source) : bytesOf(source)),
    );
  } catch (error) {
    if (error instanceof ReadError) return { error: error.message };
    throw error;
  }
}

/** Assignments among the files count beside those that are known. */
export async function gradeFiles(
  known: readonly Assignment[],
  files: readonly { readonly name: string; readonly file: Blob }[],
): Promise<Graded> {
  const [candidates, handedIn]: [Assignment[], HandedIn[]] = [[...known], []];
  for (const { name, file } of files) {
    const enclosed =
      (await homeworkFormatIn(file)) === ASSIGNMENT_FORMAT && (await assignmentIn(file));
    if (enclosed && 'tasks' in enclosed) candidates.unshift(enclosed);
    else handedIn.push({ name, content: enclosed || (await contentOf(file)) });
  }
  const assignment = likeliestAssignment(candidates, handedIn);
  const grading = grade(assignment, handedIn);
  return { ...grading, assignment, csv: gradesCsv(assignment, grading) };
}

function contentOf(file: Blob): Promise<HandedIn['content']> {
  return bytesOf(file).catch(({ message }: Error) => ({ error: message }));
}

async function bytesOf(file: Blob): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** What becomes of homework that arrives as a link, a file or a folder. */
import type { Assignment } from '../../formats/homework';
import { ASSIGNMENT_FORMAT, homeworkFormatIn } from '../../formats/homework-markers';
import { assignmentKey } from '../../learn/homework';
import type { Unreadable } from '../../workers/jobs/read';
import { learnRunner } from '../../workers/runners';
import { orError } from '../documents/restoring';
import { learning } from '../shared/jobs/learn-jobs';
import { setActivity } from '../stores/activity';
import { notify } from '../stores/notices';
import { openDialog } from '../stores/view';
import { knownAssignments, rememberAssignment } from './kept';
import { useLecturer } from './lecturer-store';

export const marker = learnRunner();

export function beginHomework(assignment: Assignment): void {
  rememberAssignment(assignment);
  setActivity({ kind: 'homework', key: assignmentKey(assignment), assignment, index: 0 });
}

/** From a file, or from the fragment of a link. */
export async function openAssignment(source: File | string): Promise<void> {
  const read = orError(
    await learning.enqueue<Assignment | Unreadable>((api) => api.readAssignment(source)),
  );
  const title = `Could not open ${typeof source === 'string' ? 'the link' : source.name}`;
  notify('open', 'error' in read ? { tone: 'error', title, details: [read.error] } : undefined);
  if (!('error' in read)) beginHomework(read);
}

/** An assignment alone is there to be answered. Anything more is there to be marked. */
export async function openHomeworkFiles(files: readonly File[]): Promise<void> {
  const isAlone = files.length === 1 && (await homeworkFormatIn(files[0])) === ASSIGNMENT_FORMAT;
  return isAlone ? openAssignment(files[0]) : markFiles(files);
}

/** The assignment is the one that most of them answer, whether it is among them or known here. */
export async function markFiles(files: readonly File[]): Promise<void> {
  useLecturer.setState({ tab: 'mark', isMarking: true, graded: undefined, complaint: undefined });
  openDialog('homework');
  const known = [...knownAssignments(), useLecturer.getState().draft];
  const named = files.map((file) => ({ name: file.webkitRelativePath || file.name, file }));
  const result = orError(await marker.run((api) => api.grade(known, named)));
  const ending =
    'error' in result
      ? { complaint: `Nothing was marked: ${result.error}` }
      : { graded: result, complaint: undefined };
  useLecturer.setState({ isMarking: false, ...ending });
}

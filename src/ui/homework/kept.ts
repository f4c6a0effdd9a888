/** The assignments and answers that this browser keeps. */
import type { Assignment } from '../../formats/homework';
import { assignmentKey, studentKey } from '../../learn/homework';
import { storedValue, storeValue } from '../shared/browser/stored';
import { notify } from '../stores/notices';

const ASSIGNMENTS = 'fsm-workbench/assignments';
const STUDENT = 'fsm-workbench/student';

/** Those that were set or opened here, the latest first. */
export function knownAssignments(): Assignment[] {
  return storedValue(ASSIGNMENTS) ?? [];
}

export function rememberAssignment(assignment: Assignment): void {
  const others = knownAssignments().filter(
    (one) => assignmentKey(one) !== assignmentKey(assignment),
  );
  storeValue(ASSIGNMENTS, [assignment, ...others]);
}

export const keptStudent = (): string => storedValue(STUDENT) ?? '';
export const keepStudent = (name: string): boolean => storeValue(STUDENT, name);

/** Where the exercises depend on the name, so do the answers. Otherwise a name can be corrected freely. */
export function answersKey(assignment: Assignment, student: string): string {
  return `fsm-workbench/answers/${assignmentKey(assignment)}/${assignment.isPersonal ? studentKey(student) : ''}`;
}

export function keptAnswers(key: string): string[] {
  return storedValue(key) ?? [];
}

/** Gives all the answers. They are read afresh, since another tab may have given some. */
export function keepAnswer(
  key: string,
  inHand: readonly string[],
  index: number,
  answer: string,
): string[] {
  const kept = keptAnswers(key);
  const answers = inHand.map((own, place) =>
    place === index ? answer : ((isFailing ? own : kept.at(place)) ?? own),
  );
  isFailing = !storeValue(key, answers);
  const details = [
    "The browser's storage is full or unavailable. Hand in before you close this page.",
  ];
  notify(
    'answers',
    isFailing ? { tone: 'error', title: 'Your answers are not being saved', details } : undefined,
  );
  return answers;
}

/** While it is so, what is in storage is older than what is in hand. */
let isFailing = false;

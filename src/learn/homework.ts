import type { Assignment, Task } from '../formats/homework';

/** FNV-1a. Stored answers depend on it. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

/** Capitals and spacing do not make another student. */
export function studentKey(name: string): string {
  return name.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Answers fit an assignment for as long as its exercises are the same, whatever its title. */
export function assignmentKey({ isPersonal, tasks }: Assignment): string {
  const parts = tasks.map(({ kind, level, seed, machine }) => [
    kind,
    level,
    seed,
    machine?.initial,
    machine?.states,
    machine?.inputs,
    machine?.transitions.map(({ from, input, output, to }) => [from, input, output, to]),
  ]);
  return hashOf(JSON.stringify([isPersonal, parts])).toString(16);
}

export function tasksFor({ isPersonal, tasks }: Assignment, student: string): readonly Task[] {
  return isPersonal
    ? tasks.map((task) => ({ ...task, seed: hashOf(`${task.seed} ${studentKey(student)}`) }))
    : tasks;
}

export const NOT_FOR_EXAMS =
  'This suits practice and homework, not exams: the workbench itself can solve the exercises.';

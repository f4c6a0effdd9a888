/** The lesson, exercise or homework in hand. A reload returns to it. */
import { create } from 'zustand';
import type { Assignment, Task } from '../../formats/homework';
import { isScratch } from '../documents/scratch';
import { storedValue, storeValue } from '../shared/browser/stored';
import { useDocument } from './document';
import { openDialog } from './view';

export interface InLesson {
  readonly kind: 'lesson';
  readonly id: string;
  readonly page: number;
  /** The prediction, once it is made. */
  readonly choice?: number;
  readonly isExplained?: boolean;
}

export interface InHomework {
  readonly kind: 'homework';
  readonly key: string;
  readonly assignment: Assignment;
  readonly index: number;
}

export type Activity = InLesson | InHomework | { readonly kind: 'practice'; readonly task: Task };

const STORAGE_KEY = 'fsm-workbench/activity';

export const useActivity = create<Activity | undefined>(() => undefined);

export function setActivity(activity: Activity | undefined): void {
  useActivity.setState(activity, true);
  storeValue(STORAGE_KEY, activity, 'sessionStorage');
  if (activity) openDialog(undefined);
}

export function interruptedActivity(): Activity | undefined {
  return storedValue(STORAGE_KEY, 'sessionStorage');
}

export function freshSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}

export function practise(task: Task = { kind: 'separate', level: 1, seed: freshSeed() }): void {
  setActivity({ kind: 'practice', task });
}

// Opening a document of one's own is the way out.
useDocument.subscribe(({ id }, before) => {
  if (id !== before.id && !isScratch(id) && useActivity.getState()) setActivity(undefined);
});

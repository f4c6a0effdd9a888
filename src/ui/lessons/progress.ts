import { storedValue, storeValue } from '../shared/browser/stored';
import { setActivity } from '../stores/activity';

export interface Progress {
  /** Where to go on. */
  readonly page: number;
  readonly isDone: boolean;
}

const keyOf = (id: string): string => `fsm-workbench/lesson/${id}`;

export function progressIn(id: string): Progress {
  return storedValue<Progress>(keyOf(id)) ?? { page: 0, isDone: false };
}

export function turnTo(id: string, page = progressIn(id).page): void {
  storeValue(keyOf(id), { ...progressIn(id), page });
  setActivity({ kind: 'lesson', id, page });
}

export function markDone(id: string): void {
  storeValue(keyOf(id), { page: 0, isDone: true } satisfies Progress);
}

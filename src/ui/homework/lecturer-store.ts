import { create } from 'zustand';
import type { Assignment } from '../../formats/homework';
import type { Graded } from '../../workers/jobs/homework';
import { storedValue, storeValue } from '../shared/browser/stored';
import { freshSeed } from '../stores/activity';

const DRAFT = 'fsm-workbench/assignment-draft';

interface Lecturer {
  readonly tab: 'set' | 'mark' | 'known';
  readonly draft: Assignment;
  readonly isMarking?: boolean;
  readonly graded?: Graded;
  readonly complaint?: string;
}

function blankAssignment(): Assignment {
  return {
    title: 'Homework',
    isPersonal: false,
    tasks: [{ kind: 'separate', level: 1, seed: freshSeed() }],
  };
}

export const useLecturer = create<Lecturer>(() => ({
  tab: 'set',
  draft: storedValue(DRAFT) ?? blankAssignment(),
}));

export function changeDraft(changes: Partial<Assignment>): void {
  const draft = { ...useLecturer.getState().draft, ...changes };
  useLecturer.setState({ draft });
  storeValue(DRAFT, draft);
}

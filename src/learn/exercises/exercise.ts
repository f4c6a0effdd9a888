import type { Machine } from '../../core/machine/model';
import type { Random } from '../../core/random';
import type { Exhibit } from '../../explain/step';
import type { Text } from '../../explain/text';
import type { Subject } from './subject';

export const LEVELS = [1, 2, 3] as const;
export type Level = (typeof LEVELS)[number];

/**
 * Every answer is text: one sequence; one to a line; a machine as arrow text; or, for a hunt, the
 * tests that were run and then a line that begins with `fault:`.
 */
export type AnswerForm = 'word' | 'words' | 'machine' | 'hunt';

/** An exercise as plain data. */
export interface Sheet {
  readonly prompt: Text;
  readonly form: AnswerForm;
  /** Absent if it is the student's to draw. */
  readonly machine?: Machine;
  readonly mutant?: Machine;
  /** What the prompt refers to beside the machine. */
  readonly exhibit?: Exhibit;
  /** From the gentlest on. */
  readonly hints: readonly Text[];
  readonly solution: string;
  readonly why: Text;
}

export interface Marking {
  readonly isRight: boolean;
  readonly text: Text;
  /** The counterexample. */
  readonly exhibit?: Exhibit;
  readonly machine?: Machine;
}

export interface Probed {
  readonly runs: readonly Exhibit[];
  readonly inputs: number;
}

export interface Exercise extends Sheet {
  /** May throw `Unusable`. */
  readonly mark: (answer: string) => Marking;
  /** For a hunt: how the hidden machine answers each test so far. */
  readonly probe?: (answer: string) => Probed;
}

export interface ExerciseKind {
  readonly id: string;
  readonly name: string;
  /** Whether it makes its own machine, and so takes no lecturer's. */
  readonly makesMachine?: boolean;
  /** Undefined if this machine, or this draw, gives no exercise of this level. */
  make(subject: Subject, level: Level, random: Random): Exercise | undefined;
}

/** An answer that cannot be read, or is not of the kind asked for. */
export class Unusable extends Error {
  constructor(readonly text: Text) {
    super();
  }
}

export function right(text: Text): Marking {
  return { isRight: true, text };
}

export function wrong(text: Text, exhibit?: Exhibit): Marking {
  return { isRight: false, text, exhibit };
}

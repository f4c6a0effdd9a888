/** The files of an assignment and of a student's answers. */
import * as v from 'valibot';
import type { NamedMachine } from '../core/machine/model';
import { textOf } from './decode';
import { namedMachine } from './document/setup-schema';
import { ANSWERS_FORMAT, ASSIGNMENT_FORMAT } from './homework-markers';
import { JsonDocument } from './json/document';
import { ReadError } from './read-error';

const VERSION = 1;
export const MOST_TASKS = 40;

export interface Task {
  readonly kind: string;
  readonly level: 1 | 2 | 3;
  readonly seed: number;
  /** The lecturer's own, in place of a random one. */
  readonly machine?: NamedMachine;
}

export interface Assignment {
  readonly title: string;
  /** Whether each student gets a variant of their own. */
  readonly isPersonal: boolean;
  readonly tasks: readonly Task[];
}

/** It holds no marks, so there are none to forge. */
export interface Answers {
  /** The key of the assignment. */
  readonly assignment: string;
  readonly student: string;
  readonly answers: readonly string[];
}

const task = v.object({
  kind: v.string(),
  level: v.picklist([1, 2, 3]),
  seed: v.pipe(v.number(), v.safeInteger('is no whole number')),
  machine: v.optional(namedMachine),
});
const assignment = v.object({
  title: v.string(),
  isPersonal: v.boolean(),
  tasks: v.pipe(v.array(task), v.maxLength(MOST_TASKS, `has more than ${MOST_TASKS} exercises`)),
});
const answers = v.object({
  assignment: v.string(),
  student: v.pipe(v.string(), v.trim(), v.nonEmpty('is empty')),
  answers: v.array(v.string()),
});

function read<Shape>(
  content: Uint8Array | string,
  format: string,
  schema: v.GenericSchema<unknown, Shape>,
): Shape {
  const json = new JsonDocument(textOf(content).text);
  const { version } = json.as(v.object({ format: v.literal(format), version: v.number() }));
  if (version > VERSION)
    throw new ReadError('a newer FSM Workbench wrote this file; get the latest version');
  return json.as(schema);
}

/** Both throw a ReadError. */
export const readAssignment = (content: Uint8Array | string): Assignment =>
  read(content, ASSIGNMENT_FORMAT, assignment);
export const readAnswers = (content: Uint8Array | string): Answers =>
  read(content, ANSWERS_FORMAT, answers);

export function writeAssignment(content: Assignment): string {
  return `${JSON.stringify({ format: ASSIGNMENT_FORMAT, version: VERSION, ...content }, null, 2)}\n`;
}

export function writeAnswers(content: Answers): string {
  return `${JSON.stringify({ format: ANSWERS_FORMAT, version: VERSION, ...content }, null, 2)}\n`;
}

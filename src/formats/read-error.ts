export interface Place {
  /** Both are counted from 1. */
  readonly line: number;
  readonly column: number;
}

/** A file that cannot be read. The message names the place, if there is one, and the cause. */
export class ReadError extends Error {
  constructor(
    readonly reason: string,
    readonly place?: Place,
  ) {
    super(place ? `line ${place.line}, column ${place.column}: ${reason}` : reason);
  }
}

/** An error at an offset into text whose lines end in \n. */
export function errorAt(text: string, offset: number, reason: string): ReadError {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return new ReadError(reason, { line, column: offset - lineStart + 1 });
}

const EXCERPT_LENGTH = 60;

/** The user's text for a message: quoted, on one line, and short. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text);
}

export function errorOnLine(line: number, reason: string): ReadError {
  return new ReadError(reason, { line, column: 1 });
}

export interface Choice {
  /** What to pass back among the `Answers`. */
  readonly id: string;
  readonly label: string;
}

/** The ids of the choices that the user has made so far. */
export type Answers = readonly string[];

/** A file that can be read in several ways. Read it again with one of the choices. */
export class AmbiguityError extends ReadError {
  constructor(
    reason: string,
    readonly choices: readonly Choice[],
    place?: Place,
  ) {
    super(reason, place);
  }
}

/** The id of the choice that the user made. Asks if there is none. */
export function choose(
  answers: Answers,
  reason: string,
  choices: readonly Choice[],
  line?: number,
): string {
  const chosen = choices.find(({ id }) => answers.includes(id));
  if (chosen) return chosen.id;
  throw new AmbiguityError(reason, choices, line === undefined ? undefined : { line, column: 1 });
}

import { excerpt } from '../read-error';

export function mooreNote(firstOutput: string): string {
  return (
    'This Moore machine was read as a Mealy machine: each transition takes the output of its ' +
    `target, and the first output, ${excerpt(firstOutput)}, is dropped.`
  );
}

export function guessedInitialNote(initial: string): string {
  return `No initial state is marked, so it is ${initial}, the first state named.`;
}

/** The notes whose condition held. */
export function notesOf(...notes: (string | false | undefined)[]): string[] {
  return notes.filter((note) => typeof note === 'string');
}

const LISTED = 8;

export function listed(names: readonly string[]): string {
  const rest = names.length > LISTED ? ` and ${names.length - LISTED} more` : '';
  return names.slice(0, LISTED).map(excerpt).join(', ') + rest;
}

import { LIMITS } from '../core/limits';
import { ReadError } from './read-error';

const MEGABYTE = 1024 * 1024;

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new ReadError(
    `the file is larger than the limit of ${LIMITS.fileBytes / MEGABYTE} MB; ` +
      'remove what is not part of the machine, or split the model',
  );
}

export function checkCount(what: 'states' | 'transitions', count: number): void {
  if (count <= LIMITS[what]) return;
  throw new ReadError(
    `the machine has more than the limit of ${LIMITS[what].toLocaleString('en')} ${what}; ` +
      'split or abstract the model',
  );
}

export const TOO_DEEP = `nesting is deeper than the limit of ${LIMITS.nesting} levels; flatten it`;

/** For a reader that holds every line at once. Comments and declarations get some room. */
export function checkLineCount(text: string): void {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  checkCount('transitions', lines - LIMITS.states);
}

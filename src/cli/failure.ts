import { WorkbenchError } from '../library/types';

/** Bad usage, unreadable input, or an unmet precondition or limit. */
export const EXIT_FAILURE = 2;

/** Ends the command with one message and EXIT_FAILURE. */
export class Failure extends WorkbenchError {}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

export function systemReason(error: unknown): string {
  const known = SYSTEM_REASONS[errorCode(error) ?? ''];
  return known ?? (error instanceof Error ? error.message : String(error));
}

import { spawnSync, type SpawnSyncReturns } from 'node:child_process';

/** The built command, as users run it. `npm test` builds first. */
export const COMMAND = 'dist/cli/main.js';

export function runCommand(
  args: readonly string[],
  input?: string | Buffer,
): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [COMMAND, ...args], { input, encoding: 'utf8' });
}

export function jsonFrom(args: readonly string[], input?: string): unknown {
  return JSON.parse(runCommand([...args, '--json'], input).stdout);
}

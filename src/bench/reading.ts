// Reading time and memory of one model as .fsm and as DOT, whole and in part, to show their growth.
// Each reading has a process of its own, so that it starts cold and its peak memory is its own.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Machine } from '../core/machine/model';
import { dotWriter } from '../formats/dot/write';
import { fsmWriter } from '../formats/fsm/write';
import { readMachine } from '../formats/machines';
import { printRow } from './report';

const SHARES = [0.25, 0.5, 1];
const MEGABYTE = 1024 * 1024;

function measure(path: string): void {
  const before = process.memoryUsage().rss;
  const started = performance.now();
  const bytes = readFileSync(path);
  const { machine } = readMachine(bytes);
  const milliseconds = Math.round(performance.now() - started);
  const growth = (process.resourceUsage().maxRSS * 1024 - before) / MEGABYTE;
  const size = (bytes.length / MEGABYTE).toFixed(1);
  printRow(
    basename(path),
    [machine.transitions.length, size, milliseconds, Math.round(growth)],
    12,
  );
}

/** The first states, with transitions that would leave them folded back in. */
function shareOf(machine: Machine, share: number): Machine {
  const count = Math.ceil(machine.states.length * share);
  const transitions = machine.transitions
    .filter(({ from }) => from < count)
    .map((transition) => ({ ...transition, to: transition.to % count }));
  return { ...machine, initial: 0, states: machine.states.slice(0, count), transitions };
}

function measureAll(path: string): void {
  const { machine } = readMachine(readFileSync(path));
  const folder = mkdtempSync(join(tmpdir(), 'reading-'));
  printRow('File', ['transitions', 'file MB', 'ms', 'memory MB'], 12);
  for (const writer of [fsmWriter, dotWriter]) {
    for (const share of SHARES) {
      const file = join(folder, `${share * 100}%.${writer.extension}`);
      writeFileSync(file, writer.write({ machine: shareOf(machine, share) }));
      execFileSync(process.execPath, [process.argv[1], file, '--one'], { stdio: 'inherit' });
    }
  }
  rmSync(folder, { recursive: true });
}

const [path, mode] = process.argv.slice(2);
assert(path, 'Usage: npm run bench:reading -- MODEL');
(mode === '--one' ? measure : measureAll)(path);

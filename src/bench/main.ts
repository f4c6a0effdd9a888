// Length, time and peak memory of the methods on a folder of models. See docs/performance.md.
import { Command } from 'commander';
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { groupBy } from '../core/collections';
import { METHODS } from '../core/generate/catalogue';
import { ReadError } from '../formats/read-error';
import type { Measurement } from './measure-one';
import { loadModel, modelFiles } from './models';
import { Peers } from './peers';
import { geometricMean, printRow } from './report';

interface Settings {
  readonly methods: string;
  readonly extra: string;
  readonly only: string;
  readonly timeout: string;
}

interface Comparison {
  readonly group: string;
  readonly lengthRatio: number;
  /** Absent for runs that are too short to time. */
  readonly timeRatio?: number;
}

const TIMED_FROM_MS = 50;

function measure(path: string, method: string, extra: string, seconds: number): Measurement {
  const script = fileURLToPath(new URL(/* @vite-ignore */ 'measure-one.js', import.meta.url));
  const { status, stdout, error } = spawnSync(process.execPath, [script, path, method, extra], {
    encoding: 'utf8',
    timeout: seconds * 1000,
  });
  if (status === 0) return JSON.parse(stdout) as Measurement;
  return { failure: error ? `over ${seconds} s` : 'crashed' };
}

function isReadable(path: string): boolean {
  try {
    return Boolean(loadModel(path));
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    console.log(`${basename(path)} is left out: ${error.message}`);
    return false;
  }
}

function runCase(
  peers: Peers,
  path: string,
  method: string,
  extra: string,
  seconds: number,
): Comparison[] {
  const ours = measure(path, method, extra, seconds);
  const peer = peers.resultFor(path, method, Number(extra));
  if ('failure' in ours) {
    printRow(basename(path), [method, extra, `  ${ours.failure}`]);
    return [];
  }
  const figures = [
    ours.length,
    ours.milliseconds,
    ours.peakMegabytes,
    peer?.length,
    peer?.milliseconds,
  ];
  printRow(basename(path), [method, extra, ...figures.map((value) => value?.toFixed(0) ?? '-')]);
  if (!peer) return [];
  const isTimed = peer.milliseconds > TIMED_FROM_MS;
  const timeRatio = isTimed ? ours.milliseconds / peer.milliseconds : undefined;
  return [
    { group: `${method}, ${extra} extra`, lengthRatio: ours.length / peer.length, timeRatio },
  ];
}

function summarise(comparisons: Comparison[]): void {
  if (comparisons.length === 0) return;
  console.log();
  printRow('Ours / peer, geometric mean', ['length', 'worst', 'models', 'time', 'worst', 'models']);
  for (const [group, cases] of groupBy(comparisons, ({ group }) => group)) {
    const columns = [cases.map((c) => c.lengthRatio), cases.flatMap((c) => c.timeRatio ?? [])];
    printRow(
      group,
      columns.flatMap((ratios) => [
        ratios.length ? geometricMean(ratios).toFixed(2) : '-',
        ratios.length ? Math.max(...ratios).toFixed(2) : '-',
        ratios.length,
      ]),
    );
  }
}

function benchmark(folder: string, { methods, extra, only, timeout }: Settings): void {
  const peers = new Peers(folder);
  const models = modelFiles(folder).filter(
    (path) => new RegExp(only).test(path) && isReadable(path),
  );
  printRow('model', ['method', 'extra', 'length', 'ms', 'peak MB', 'peer len', 'peer ms']);
  const comparisons = models.flatMap((path) =>
    extra
      .split(',')
      .flatMap((k) =>
        methods.split(',').flatMap((method) => runCase(peers, path, method, k, Number(timeout))),
      ),
  );
  summarise(comparisons);
}

new Command('npm run bench --')
  .argument('<folder>', 'a folder of models')
  .option('--methods <ids>', 'separated by commas', METHODS.map(({ id }) => id).join())
  .option('--extra <counts>', 'separated by commas', '0,1')
  .option('--only <pattern>', 'only the files whose path matches this', '')
  .option('--timeout <seconds>', 'for each case', '60')
  .action(benchmark)
  .parse();

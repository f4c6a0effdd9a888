import { Option, type Command } from 'commander';
import { conduct, type Experiment, type Implementation } from '../core/execute/experiment';
import {
  machineImplementation,
  recordedImplementation,
  type RecordedRun,
} from '../core/execute/implementations';
import { compile, type CompiledMachine } from '../core/machine/compile';
import { explainContradiction, explainUnusable } from '../explain/execute/incident';
import { plainText } from '../explain/text';
import { readRuns } from '../formats/suites/read';
import { Failure } from './failure';
import * as io from './io';
import { positiveSeconds } from './options';
import { Program } from './program';

export interface ImplementationOptions extends io.InputOptions {
  readonly impl?: string;
  readonly exec?: string;
  readonly observed?: string;
  readonly timeout: number;
  readonly seed: number;
}

const DEFAULT_TIMEOUT_SECONDS = 10;

export function withImplementationOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--impl <model>', 'the implementation is another machine').conflicts([
        'exec',
        'observed',
      ]),
    )
    .addOption(
      new Option('--exec <command>', 'it is a program that answers lines of JSON').conflicts(
        'observed',
      ),
    )
    .option('--observed <runs>', 'it is known by its recorded runs')
    .option(
      '--timeout <seconds>',
      'how long a program may take to answer',
      positiveSeconds,
      DEFAULT_TIMEOUT_SECONDS,
    );
}

/** An implementation that has been read. A program is started only once there is an experiment. */
export interface Subject {
  readonly runs?: readonly RecordedRun[];
  conduct<Result>(experiment: Experiment<Result>): Promise<Result>;
}

export async function loadSubject(
  machine: CompiledMachine,
  options: ImplementationOptions,
  mayVary: boolean,
): Promise<Subject> {
  const { impl, exec, observed, timeout } = options;
  if (impl !== undefined) return subjectOf(await loadMachine(impl, options, mayVary));
  if (observed !== undefined) return loadRecord(machine, observed, options, mayVary);
  if (exec === undefined)
    throw new Failure('name the implementation with --impl, --exec or --observed');
  if (exec.trim() === '') throw new Failure('--exec needs a command');
  return {
    async conduct(experiment) {
      const program = new Program(exec, timeout);
      try {
        return await conduct(experiment, program);
      } finally {
        await program.end();
      }
    },
  };
}

function subjectOf(implementation: Implementation): Subject {
  return { conduct: (experiment) => conduct(experiment, implementation) };
}

async function loadMachine(
  path: string,
  options: ImplementationOptions,
  mayVary: boolean,
): Promise<Implementation> {
  const machine = compile((await io.loadMachine(path, options, 'implementation')).machine);
  const problem = explainUnusable(machine, mayVary);
  if (problem) throw new Failure(`${io.displayName(path)}: ${plainText(problem)}`);
  return machineImplementation(machine, options.seed);
}

async function loadRecord(
  { names }: CompiledMachine,
  path: string,
  { assume }: io.InputOptions,
  mayVary: boolean,
): Promise<Subject> {
  const { tests: runs, notes } = await io.loadFile(path, (bytes) =>
    readRuns(bytes, { inputs: names.inputs, answers: assume }),
  );
  for (const note of notes) io.warn(note);
  if (runs.length === 0) throw new Failure(`${io.displayName(path)}: there are no runs in it`);
  const record = recordedImplementation(runs, mayVary);
  if ('position' in record)
    throw new Failure(`${io.displayName(path)}: ${plainText(explainContradiction(record))}`);
  return { ...subjectOf(record), runs };
}

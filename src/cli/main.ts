#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { WorkbenchError } from '../library/types';
import { checkCommand } from './check';
import { composeCommand } from './compose';
import { convertCommand } from './convert';
import { diagnoseCommand } from './diagnose';
import { diffCommand } from './diff';
import { EXIT_FAILURE, errorCode, systemReason } from './failure';
import { generateCommand } from './generate';
import { gradeCommand } from './grade';
import { infoCommand } from './info';
import { methodsCommand } from './methods';
import { retestCommand } from './retest';
import { reuseCommand } from './reuse';
import { runCommand } from './run';
import { selectCommand } from './select';
import { serveCommand } from './serve';

const COMMANDS = [
  serveCommand,
  methodsCommand,
  infoCommand,
  convertCommand,
  generateCommand,
  diffCommand,
  checkCommand,
  selectCommand,
  runCommand,
  diagnoseCommand,
  retestCommand,
  reuseCommand,
  composeCommand,
  gradeCommand,
];

const program = new Command('fsm-workbench')
  .description('Test suites with guaranteed fault coverage for Mealy machines.')
  .version(version)
  .exitOverride();
for (const command of COMMANDS) program.addCommand(command.exitOverride());

/** Without a command the app is served, but a mistyped command must not start a server. */
function withDefaultCommand(args: string[]): string[] {
  const isForProgram = /^([^-]|-h$|--help$|-V$|--version$)/.test(args[0] ?? '');
  return isForProgram ? args : [serveCommand.name(), ...args];
}

// A closed pipe means that the reader has seen enough, as `head` does.
for (const stream of [process.stdout, process.stderr])
  stream.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') process.exitCode = EXIT_FAILURE;
  });

try {
  await program.parseAsync(withDefaultCommand(process.argv.slice(2)), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_FAILURE;
  } else {
    const kind = error instanceof WorkbenchError ? 'error' : 'internal error';
    process.stderr.write(`${kind}: ${systemReason(error)}\n`);
    process.exitCode = EXIT_FAILURE;
  }
}

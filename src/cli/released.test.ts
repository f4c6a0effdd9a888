import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { COMMAND, runCommand } from '../testing/command';
import { fixtureJson, fixturePath } from '../testing/fixtures';

// What version 1 offered and printed. Never regenerate it: add the file of a later version.
const { flags, calls } = fixtureJson('stored/command-v1.json');

/** These say what was found. Suites may get shorter, and sentences better. */
const FINDINGS = ['verdict', 'guarantee', 'claim', 'format', 'version', 'maxStates', 'isRight'];
const withPaths = (args) => args.map((arg) => (/\/.*\./.test(arg) ? fixturePath(arg) : arg));

/** What `now` has lost of the fields that `before` had, or of their types. */
function losses(before, now, path = '') {
  if (Array.isArray(before)) {
    if (!Array.isArray(now)) return [path];
    return before.slice(0, 1).flatMap((item) => losses(item, now[0], `${path}[0]`));
  }
  if (before === null || typeof before !== 'object') {
    const isKept = FINDINGS.includes(path.split('.').at(-1))
      ? now === before
      : typeof now === typeof before;
    return isKept ? [] : [path];
  }
  return Object.entries(before).flatMap(([key, one]) => losses(one, now?.[key], `${path}.${key}`));
}

it('notices a field that is dropped, retyped or another finding', () => {
  const before = { verdict: 'pass', cost: { resets: 1, inputs: 2 }, tests: [{ inputs: ['a'] }] };
  const now = { verdict: 'fail', cost: { resets: '1', inputs: 9 }, tests: [{}], more: 1 };
  expect(losses(before, now)).toEqual(['.verdict', '.cost.resets', '.tests[0].inputs']);
});

it.each(calls)('keeps the JSON and exit code of $args', ({ args, status, json }) => {
  const now = runCommand([...withPaths(args), '--json']);
  expect([now.status, losses(json, JSON.parse(now.stdout))]).toEqual([status, []]);
});

describe('every command', () => {
  it('is listed here', () => {
    const listed = runCommand(['--help'])
      .stdout.split('Commands:')[1]
      .match(/(?<=^ {2})\w+/gm);
    expect(listed).toEqual([...Object.keys(flags), 'help']);
  });

  it.each(Object.entries(flags))(
    'keeps its flags and values, and has an example: %s',
    (name, words) => {
      const { stdout, status } = runCommand([name, '--help']);
      expect(stdout.match(/--[\w-]+|"[\w-]+"/g)).toEqual(expect.arrayContaining(words.split(' ')));
      expect([status, stdout]).toEqual([
        0,
        expect.stringContaining(`Example:\n  fsm-workbench ${name} `),
      ]);
    },
  );

  const byCommand = new Map(calls.map((call) => [call.args[0], call]));
  it.each([...byCommand.values(), { args: ['--help'], status: 0 }])(
    'ends quietly on a closed pipe: $args.0',
    async ({ args, status }) => {
      const child = spawn(process.execPath, [COMMAND, ...withPaths(args)]);
      child.stdout.destroy();
      const [said, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
      expect([code, said.replace(/^note: .*\n/gm, '')]).toEqual([status, '']);
    },
  );
});

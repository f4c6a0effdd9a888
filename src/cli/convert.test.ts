import { expect, it } from 'vitest';
import { runCommand } from '../testing/command';

const convert = (args, input) => runCommand(['convert', '-', ...args.split(' ')], input);
const PARTIAL = 'a -- x / 0 -> b\nb -- x / 0 -> a\na -- y / "" -> a\n';

it('completes, then minimises', () => {
  const { stdout, stderr } = convert('--to txt --complete loop --minimize', PARTIAL);
  expect(stdout).toBe('a -- x / 0 -> a\na -- y / "" -> a\n');
  expect(stderr).toMatch(/added 1 transition.*removed 1 state/s);
});

it('does not minimise a partial machine', () => {
  const stderr = expect.stringContaining('--complete loop');
  expect(convert('--to txt --minimize', PARTIAL)).toMatchObject({ status: 2, stdout: '', stderr });
});

it('reports a renaming', () => {
  expect(convert('--to kiss2', PARTIAL).stderr).toContain('0 = "x", 1 = "y"');
});

it('lays out a picture', () => {
  expect(convert('--to svg', PARTIAL).stdout).toContain('>x / 0</text>');
});

it('names the flags that settle an ambiguous file', () => {
  const table = '0,x,1,0\n1,x,0,1';
  const stderr = expect.stringContaining('--assume state-first');
  expect(convert('--to txt', table)).toMatchObject({ status: 2, stderr });
  expect(convert('--to txt --assume state-first', table).stdout).toContain('0 -- x / 0 -> 1');
});

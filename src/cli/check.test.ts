import { expect, it } from 'vitest';
import { compile, toMealy } from '../core/machine/compile';
import { readMachine } from '../formats/machines';
import { runCommand as run } from '../testing/command';
import { fixtureMachine, fixturePath, fixtureSuite } from '../testing/fixtures';
import { outputsOn } from '../testing/oracle';

const turnstile = fixturePath('spyh/turnstile.dot');
const fourTests = fixturePath('spyh/printed-four-tests.txt');

it('proves what generate wrote, as text and as JSON', () => {
  for (const format of ['txt', 'json']) {
    const suite = run(['generate', turnstile, '--extra', '1', '--format', format]).stdout;
    const { status, stdout } = run(['check', turnstile, '-', '--max-states', '3'], suite);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^Complete\. .* 3 states/)]);
  }
});

it('gives a witness that opens as a machine, and its exposing test', () => {
  const { status, stdout } = run(['check', turnstile, fourTests, '--extra', '1', '--json']);
  const { verdict, witness, exposingTest } = JSON.parse(stdout);
  expect([status, verdict, witness.states.length]).toEqual([1, 'incomplete', 3]);
  const machine = fixtureMachine('spyh/turnstile.dot');
  const faulty = compile(readMachine(JSON.stringify(witness)).machine);
  const answers = (of, test) =>
    outputsOn(toMealy(of), test).map((output) => of.names.outputs[output]);
  for (const test of fixtureSuite('spyh/printed-four-tests.txt', machine)) {
    expect(answers(faulty, test)).toEqual(answers(machine, test));
  }
  const exposing = exposingTest.map((input) => machine.names.inputs.indexOf(input));
  expect(answers(faulty, exposing)).not.toEqual(answers(machine, exposing));
  expect(run(['check', turnstile, '-'], '')).toMatchObject({ status: 1, stderr: '' });
});

it.each(['check', 'select'])('%s exits with 3 when the budget ends', (command) => {
  const { status, stdout } = run([command, turnstile, fourTests, '--budget', '0', '--json']);
  expect([status, JSON.parse(stdout).verdict]).toEqual([3, 'unknown']);
});

it.each([
  [[turnstile, '-'], 'c p\nc x\n', /standard input: line 2.*"x" is not an input/],
  [[turnstile, '-'], '# runs\nc/nonsense\n', /line 2: .*the test expects "nonsense"/],
  [[turnstile, 'absent.txt'], '', /absent.txt: no such file/],
  [[turnstile, '-', '--max-states', '1'], '', /Allow at least 2/],
  [[turnstile, '-', '--budget', 'soon'], '', /number of seconds/],
  [[fixturePath('observable/fig2-nfsm.dot'), '-'], '', /needs an observable machine/],
  [['-', '-'], '', /cannot both/],
])('refuses bad input with one message (%#)', (args, input, message) => {
  expect(run(['check', ...args], input)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

it('selects a shorter suite that is complete, and nothing from an incomplete one', () => {
  const model = fixturePath('selection/select.dot');
  const { stdout } = run(['select', model, fixturePath('selection/select-input.txt'), '--json']);
  expect(JSON.parse(stdout).stats.length).toBeLessThanOrEqual(18);
  expect(run(['check', model, '-'], stdout).status).toBe(0);
  expect(run(['select', turnstile, fourTests, '--extra', '1'])).toMatchObject({
    status: 1,
    stdout: '',
  });
});

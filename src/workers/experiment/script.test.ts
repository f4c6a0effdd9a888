import { expect, it } from 'vitest';
import { conduct } from '../../core/execute/experiment';
import { runTests } from '../../core/execute/run';
import { testListOf } from '../../core/execute/test-list';
import { generate } from '../../core/generate/generate';
import { compile } from '../../core/machine/compile';
import { machineFromNames } from '../../core/machine/model';
import { explainIncident } from '../../explain/execute/incident';
import { plainText } from '../../explain/text';
import { starterScript } from '../../formats/script';
import { TURNSTILE } from '../../learn/examples';
import { scriptImplementation } from './script';

async function run(code, machine = TURNSTILE.machine) {
  const tests = testListOf(generate(compile(machine), { method: 'w', extra: 1 }));
  const report = await conduct(runTests(tests, {}), await scriptImplementation(code));
  const message = report.incident && plainText(explainIncident(machine.inputs, report.incident));
  return { ...report, total: tests.ends.length, message };
}

it('starts from a script that passes, whatever the names', async () => {
  const [one, other] = ['__proto__', '"); throw 1; // \u2028`${x}'];
  const transitions = [
    { from: one, input: other, output: '', to: other },
    { from: other, input: other, output: '</script>\\', to: one },
  ];
  for (const machine of [TURNSTILE.machine, machineFromNames({ initial: one, transitions })]) {
    const { passed, total } = await run(starterScript(machine), machine);
    expect(passed).toBe(total);
  }
});

const onPush = (body) => `${starterScript(TURNSTILE.machine)}
  const sound = step;
  step = (input) => { if (input === 'push' && state === 'Locked') { ${body} } return sound(input); };`;

it.each([
  ['for (;;);', /gave no answer within 1 second/],
  ['for (;;) try { for (;;); } catch {}', /gave no answer within 1 second/],
  ['const all = []; for (;;) all.push(new Array(100000).fill(0));', /more than 32 MB/],
  ['const all = []; for (;;) all.push(new ArrayBuffer(1e6));', /more than 32 MB/],
  ['const deep = () => 1 + deep(); deep();', /threw an error: .*stack/],
  ['null.field;', /threw an error: TypeError.* \(line \d+\)/],
  ['throw "up";', /threw an error: "up"/],
  ['return;', /step returned nothing/],
  ['return Promise.resolve("locked");', /step returned a value of type object/],
  ['fetch("/");', /fetch.* is not defined/],
])('names the test and the input at "%s"', async (body, reason) => {
  const { message } = await run(onPush(body));
  expect(message).toMatch(/^In test \d+ \(".*"\), at input \d, "push", the implementation/);
  expect(message).toMatch(reason);
});

it('has no way out of its sandbox', async () => {
  const names =
    'fetch XMLHttpRequest WebSocket importScripts postMessage indexedDB localStorage process require self';
  const { outputs } = await run(`function reset() {}
    function step() { return 'found:' + '${names}'.split(' ').filter((name) => name in globalThis); }`);
  expect(outputs.at(-1)).toBe('found:');
});

it('says what is wrong with a script that cannot be loaded', async () => {
  expect((await run('function reset() {}\nfunction step( {')).message).toMatch(
    /at the reset.*SyntaxError.*\(line 2\)/,
  );
  expect((await run('const reset = () => {};')).message).toContain('no function "step"');
});

it('notices a reset that does not work', async () => {
  const { message } = await run(
    'let count = 0; function reset() {} function step() { return count++; }',
  );
  expect(message).toMatch(/In test 2 .* answered "\d+", but "0" to the same inputs before/);
});

/** Suites as source code, in which the user fills in `reset` and `step`. */
import type { NamedMachine } from '../../core/machine/model';

export interface SourceSuite {
  readonly about: string;
  /** Without outputs if there is a machine. */
  readonly tests: Iterable<{
    readonly inputs: readonly string[];
    readonly outputs?: readonly string[];
  }>;
  /** An observable machine that allows several answers, each of which tells its next state. */
  readonly machine?: NamedMachine;
}

export const RESET = 'Put the implementation into its initial state.';
export const STEP = 'Apply one input, and return the output as a string: "" if there is none.';
export const ALLOWED = 'What the specification allows: state, input, output and next state.';

export function rowsOf({ transitions }: NamedMachine): string[][] {
  return transitions.map(({ from, input, output, to }) => [from, input, output, to]);
}

/** A JSON array of strings is a list in JavaScript and in Python alike. */
function listLines(machine: NamedMachine, indent: string): string {
  return rowsOf(machine)
    .map((row) => `${indent}${JSON.stringify(row)},\n`)
    .join('');
}

const VITEST_EXACT = `function check(number, inputs, outputs) {
  test(\`test \${number}\`, async () => {
    await reset();
    for (const [index, input] of inputs.entries()) {
      expect(await step(input), \`step \${index + 1}, input \${input}\`).toBe(outputs[index]);
    }
  });
}`;

function vitestAllowing(machine: NamedMachine): string {
  return `// ${ALLOWED}
const TRANSITIONS = [
${listLines(machine, '  ')}];

function check(number, inputs) {
  test(\`test \${number}\`, async () => {
    await reset();
    let state = ${JSON.stringify(machine.initial)};
    for (const [index, input] of inputs.entries()) {
      const leaving = TRANSITIONS.filter(([from, on]) => from === state && on === input);
      const targets = new Map(leaving.map(([, , output, to]) => [output, to]));
      const output = await step(input);
      expect([...targets.keys()], \`step \${index + 1}, input \${input}\`).toContain(output);
      state = targets.get(output);
    }
  });
}`;
}

export function* vitestSource({ about, tests, machine }: SourceSuite): Generator<string> {
  yield `// ${about}
import { expect, test } from 'vitest';

// ${RESET}
async function reset() {
  throw new Error('Fill in reset');
}

// ${STEP}
async function step(input) {
  throw new Error('Fill in step');
}

${machine ? vitestAllowing(machine) : VITEST_EXACT}

`;
  let number = 0;
  for (const { inputs, outputs } of tests)
    yield `check(${++number}, ${JSON.stringify(inputs)}${outputs ? `, ${JSON.stringify(outputs)}` : ''});\n`;
}

const PYTEST_EXACT = `@pytest.mark.parametrize("inputs, outputs", TESTS, ids=range(1, len(TESTS) + 1))
def test_suite(inputs, outputs):
    reset()
    for number, (symbol, expected) in enumerate(zip(inputs, outputs), 1):
        assert step(symbol) == expected, f"step {number}, input {symbol}"
`;

function pytestAllowing(machine: NamedMachine): string {
  return `# ${ALLOWED}
TRANSITIONS = [
${listLines(machine, '    ')}]


@pytest.mark.parametrize("inputs", TESTS, ids=range(1, len(TESTS) + 1))
def test_suite(inputs):
    reset()
    state = ${JSON.stringify(machine.initial)}
    for number, symbol in enumerate(inputs, 1):
        targets = {out: to for source, on, out, to in TRANSITIONS if (source, on) == (state, symbol)}
        output = step(symbol)
        assert output in targets, f"step {number}, input {symbol}"
        state = targets[output]
`;
}

export function* pytestSource({ about, tests, machine }: SourceSuite): Generator<string> {
  yield `# ${about}
import pytest


# ${RESET}
def reset():
    raise NotImplementedError("Fill in reset")


# ${STEP}
def step(symbol):
    raise NotImplementedError("Fill in step")


TESTS = [
`;
  for (const { inputs, outputs } of tests)
    yield outputs
      ? `    (${JSON.stringify(inputs)}, ${JSON.stringify(outputs)}),\n`
      : `    ${JSON.stringify(inputs)},\n`;
  yield `]


${machine ? pytestAllowing(machine) : PYTEST_EXACT}`;
}

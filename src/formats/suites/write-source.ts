/** Suites as source code, in which the user fills in `reset` and `step`. */
import type { NamedTest } from './test';

export type Runs = Iterable<Required<Omit<NamedTest, 'line'>>>;

const RESET = 'Put the implementation into its initial state.';
const STEP = 'Apply one input, and return the output as a string: "" if there is none.';

export function* vitestSource(runs: Runs, about: string): Generator<string> {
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

function check(number, inputs, outputs) {
  test(\`test \${number}\`, async () => {
    await reset();
    for (const [index, input] of inputs.entries()) {
      expect(await step(input), \`step \${index + 1}, input \${input}\`).toBe(outputs[index]);
    }
  });
}

`;
  let number = 0;
  for (const { inputs, outputs } of runs) {
    yield `check(${++number}, ${JSON.stringify(inputs)}, ${JSON.stringify(outputs)});\n`;
  }
}

/** A JSON array of strings is a Python list too. */
export function* pytestSource(runs: Runs, about: string): Generator<string> {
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
  for (const { inputs, outputs } of runs) {
    yield `    (${JSON.stringify(inputs)}, ${JSON.stringify(outputs)}),\n`;
  }
  yield `]


@pytest.mark.parametrize("inputs, outputs", TESTS, ids=range(1, len(TESTS) + 1))
def test_suite(inputs, outputs):
    reset()
    for number, (symbol, expected) in enumerate(zip(inputs, outputs), 1):
        assert step(symbol) == expected, f"step {number}, input {symbol}"
`;
}

/** Java allows a method or a string constant 64 kB, so the tests are data in a few long strings. */
export function* junitSource(runs: Runs, about: string): Generator<string> {
  yield `// ${about}
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URLDecoder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SuiteTest {
  // ${RESET}
  void reset() throws Exception {
    throw new UnsupportedOperationException("Fill in reset");
  }

  // ${STEP}
  String step(String input) throws Exception {
    throw new UnsupportedOperationException("Fill in step");
  }

  @TestFactory
  Stream<DynamicTest> suite() {
    String[] tests = String.join("", TESTS).lines().toArray(String[]::new);
    return IntStream.range(0, tests.length)
        .mapToObj(i -> DynamicTest.dynamicTest("test " + (i + 1), () -> check(tests[i])));
  }

  private void check(String test) throws Exception {
    reset();
    String[] steps = test.split(" ");
    for (int i = 0; i < steps.length; i++) {
      String[] pair = steps[i].split("/", -1);
      String input = decode(pair[0]);
      assertEquals(decode(pair[1]), step(input), "step " + (i + 1) + ", input " + input);
    }
  }

  private static String decode(String symbol) {
    return URLDecoder.decode(symbol.replace("+", "%2B"), UTF_8);
  }

  // A line of input/output pairs for each test. %XX is a byte of UTF-8.
  private static final String[] TESTS = {
    ""`;
  yield* javaConstants(runs);
  yield '\n  };\n}\n';
}

const LITERAL_LENGTH = 2000;
const CONSTANT = { length: 60_000, literals: 1000 };

function* javaConstants(runs: Runs): Generator<string> {
  let [length, literals] = [0, 0];
  for (const { inputs, outputs } of runs) {
    const steps = inputs.map(
      (input, i) => `${percentEncoded(input)}/${percentEncoded(outputs[i])}`,
    );
    const line = `${steps.join(' ')}\n`;
    for (let start = 0; start < line.length; start += LITERAL_LENGTH) {
      const piece = line.slice(start, start + LITERAL_LENGTH);
      const isFull = length + piece.length > CONSTANT.length || literals === CONSTANT.literals;
      [length, literals] = isFull ? [piece.length, 1] : [length + piece.length, literals + 1];
      yield `${isFull ? ',\n    ' : '\n    + '}${JSON.stringify(piece)}`;
    }
  }
}

/** Leaves only ASCII, so that the source compiles in any encoding. */
function percentEncoded(symbol: string): string {
  return symbol.replace(/[^!-~]+|["%/\\]/g, (special) =>
    Array.from(
      new TextEncoder().encode(special),
      (byte) => `%${byte.toString(16).padStart(2, '0')}`,
    ).join(''),
  );
}

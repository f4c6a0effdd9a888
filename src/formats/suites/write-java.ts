import type { NamedMachine } from '../../core/machine/model';
import { ALLOWED, RESET, rowsOf, STEP, type SourceSuite } from './write-source';

const EXACT = `  private void check(String test) throws Exception {
    reset();
    String[] steps = test.split(" ");
    for (int i = 0; i < steps.length; i++) {
      String[] pair = steps[i].split("/", -1);
      String input = decode(pair[0]);
      assertEquals(decode(pair[1]), step(input), "step " + (i + 1) + ", input " + input);
    }
  }`;

function allowing(machine: NamedMachine): string {
  const rows = rowsOf(machine).map((row) => row.map(percentEncoded).join('/'));
  return `  private void check(String test) throws Exception {
    reset();
    String state = ${JSON.stringify(percentEncoded(machine.initial ?? ''))};
    String[] inputs = test.split(" ", -1);
    for (int i = 0; i < inputs.length; i++) {
      String output = step(decode(inputs[i]));
      state = stateAfter(state + "/" + inputs[i] + "/", output);
      assertNotNull(state, "step " + (i + 1) + ", input " + decode(inputs[i]) + ", output " + output);
    }
  }

  private static String stateAfter(String start, String output) {
    return String.join("", TRANSITIONS).lines()
        .filter(line -> line.startsWith(start))
        .map(line -> line.split("/", -1))
        .filter(row -> decode(row[2]).equals(output))
        .map(row -> row[3])
        .findFirst()
        .orElse(null);
  }

  // ${ALLOWED}
  private static final String[] TRANSITIONS = {
    ""${[...javaConstants(rows)].join('')}
  };`;
}

function* linesOf({ tests }: SourceSuite): Generator<string> {
  for (const { inputs, outputs } of tests)
    yield inputs
      .map((input, place) =>
        [input, ...(outputs ? [outputs[place]] : [])].map(percentEncoded).join('/'),
      )
      .join(' ');
}

/** Java allows a method or a string constant 64 kB, so the tests are data in a few long strings. */
export function* junitSource(suite: SourceSuite): Generator<string> {
  const { about, machine } = suite;
  yield `// ${about}
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.${machine ? 'assertNotNull' : 'assertEquals'};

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

${machine ? allowing(machine) : EXACT}

  private static String decode(String symbol) {
    return URLDecoder.decode(symbol.replace("+", "%2B"), UTF_8);
  }

  // A line of ${machine ? 'inputs' : 'input/output pairs'} for each test. %XX is a byte of UTF-8.
  private static final String[] TESTS = {
    ""`;
  yield* javaConstants(linesOf(suite));
  yield '\n  };\n}\n';
}

const LITERAL_LENGTH = 2000;
const CONSTANT = { length: 60_000, literals: 1000 };

function* javaConstants(lines: Iterable<string>): Generator<string> {
  let [length, literals] = [0, 0];
  for (const content of lines) {
    const line = `${content}\n`;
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

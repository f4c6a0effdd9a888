import { excerpt, errorOnLine, type Answers, type ReadError } from '../read-error';

/** A test of a suite or, with its outputs, a recorded run. */
export interface NamedTest {
  /** All are in the machine's alphabet. */
  readonly inputs: readonly string[];
  /** One for each input, if the file gives them. */
  readonly outputs?: readonly string[];
  readonly line: number;
}

export interface SuiteContext {
  /** The machine's alphabet. */
  readonly inputs: readonly string[];
  readonly answers?: Answers;
}

const LISTED_INPUTS = 8;

function unknownInput(input: string, alphabet: Iterable<string>, line: number): ReadError {
  const all = [...alphabet];
  const listed = all.slice(0, LISTED_INPUTS).map(excerpt).join(', ');
  const rest = all.length > LISTED_INPUTS ? ', …' : '';
  return errorOnLine(line, `${excerpt(input)} is not an input of the machine (${listed}${rest})`);
}

export function checked(test: NamedTest, alphabet: ReadonlySet<string>): NamedTest {
  const { inputs, outputs, line } = test;
  const unknown = inputs.find((input) => !alphabet.has(input));
  if (unknown !== undefined) throw unknownInput(unknown, alphabet, line);
  if (!outputs || outputs.length === inputs.length) return test;
  const counts = `inputs: ${inputs.length}, outputs: ${outputs.length}`;
  throw errorOnLine(line, `give an output for every input or for none (${counts})`);
}

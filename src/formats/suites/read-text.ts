import { linesOf } from '../decode';
import { choose, errorOnLine, excerpt } from '../read-error';
import { csvRows, DELIMITERS, unguarded } from '../table/csv';
import { checked, type NamedTest, type SuiteContext } from './test';

interface Step {
  readonly input: string;
  readonly output?: string;
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
/** A comment, or an input with perhaps an output. Blanks are on both sides of a slash or neither. */
const STEP = new RegExp(
  String.raw`\s*(?:#.*|(${STRING}|[^\s/"#]+)(?:(?:/|\s+/\s*)(${STRING}|[^\s"#]*))?)`,
  'sy',
);

/** Reads tests that take a line each: words, cells, or single letters run together. */
export class TestLines {
  readonly notes = new Set<string>();
  readonly alphabet: ReadonlySet<string>;
  /** An input such as "ab" beside "a" and "b". */
  private readonly lookalike?: string;

  constructor(private readonly context: SuiteContext) {
    this.alphabet = new Set(context.inputs);
    this.lookalike = context.inputs.find((input) => this.isLetters(input));
  }

  *read(text: string, firstLine = 1): Generator<NamedTest> {
    for (const { text: content, line } of linesOf(text, firstLine)) {
      const test = this.testOn(content, line);
      if (test.inputs.length > 0) yield test;
    }
  }

  testOn(text: string, line: number): NamedTest {
    const steps = this.stepsOn(text, line).flatMap((step) => this.spelledOut(step, line));
    const outputs = steps.flatMap(({ output }) => output ?? []);
    const inputs = steps.map(({ input }) => input);
    return checked({ inputs, ...(outputs.length > 0 && { outputs }), line }, this.alphabet);
  }

  /** Inputs may hold commas, so a line is cut into cells only if its words will not do. */
  private stepsOn(text: string, line: number): Step[] {
    const fits = ({ input }: Step): boolean => this.alphabet.has(input) || this.isLetters(input);
    const words = wordsOn(text);
    const hidesStep = ({ output = '' }: Step): boolean =>
      /[,;|].*\/|[,;]$/.test(output) && !text.includes('"');
    if (words?.every(fits) && !words.some(hidesStep)) return words;
    for (const delimiter of DELIMITERS.filter((candidate) => text.includes(candidate))) {
      const cells = this.cellsOn(text, delimiter);
      if (cells?.every(fits)) return cells;
    }
    if (words) return words;
    throw errorOnLine(line, 'write each step as input or input/output, and close every quote');
  }

  private cellsOn(text: string, delimiter: string): Step[] | undefined {
    try {
      const cells = [...csvRows(text, delimiter)].flatMap((row) => row.cells);
      return cells.filter(Boolean).map((cell) => {
        const symbol = unguarded(cell);
        const slash = this.alphabet.has(symbol) ? -1 : symbol.indexOf('/');
        if (slash < 0) return { input: symbol };
        return { input: symbol.slice(0, slash).trim(), output: symbol.slice(slash + 1).trim() };
      });
    } catch {
      // A quote that is never closed: these are no cells.
      return undefined;
    }
  }

  private spelledOut(step: Step, line: number): Step[] {
    const { input, output } = step;
    const isKnown = this.alphabet.has(input);
    if (isKnown && !this.context.answers?.includes('letters')) return [step];
    if (!this.isLetters(input)) return [step];
    if (this.lookalike !== undefined) {
      const both = `${excerpt(this.lookalike)} is an input as well as a run of inputs`;
      const choices = [
        { id: 'letters', label: 'Every letter is an input' },
        { id: 'words', label: 'Only blanks separate inputs' },
      ];
      const reason = `${excerpt(input)} looks like inputs run together, but ${both}`;
      if (choose(this.context.answers ?? [], reason, choices, line) === 'words') return [step];
    }
    const [inputs, outputs] = [[...input], [...(output ?? '')]];
    if (output !== undefined && outputs.length !== inputs.length) {
      throw errorOnLine(line, `${excerpt(output)} is not one letter for each of ${excerpt(input)}`);
    }
    this.notes.add('Letters that are run together were read as one input each.');
    return inputs.map((letter, index) => ({ input: letter, output: outputs.at(index) }));
  }

  private isLetters(word: string): boolean {
    const letters = [...word];
    return letters.length > 1 && letters.every((letter) => this.alphabet.has(letter));
  }
}

export function wordsOn(text: string): Step[] | undefined {
  const steps: Step[] = [];
  STEP.lastIndex = 0;
  try {
    while (STEP.lastIndex < text.length) {
      const match = STEP.exec(text);
      if (!match) return undefined;
      const [input, output] = [match.at(1), match.at(2)];
      if (input) steps.push({ input: unquoted(input), output: output && unquoted(output) });
    }
    return steps;
  } catch {
    // Quoted, but not as JSON is.
    return undefined;
  }
}

function unquoted(word: string): string {
  return word.startsWith('"') ? (JSON.parse(word) as string).trim() : word;
}

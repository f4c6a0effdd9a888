/** A document keeps inputs by name in more places than its machine, and all of them follow. */
import { renameInput } from '../../core/machine/edit';
import type { Setup } from '../../formats/document/setup';
import { ReadError } from '../../formats/read-error';
import { isLineByLine, readSuite, type NamedTest } from '../../formats/suites/read';
import { TestLines, wordsOn } from '../../formats/suites/read-text';
import { writeRun, writeSymbol, writeWord } from '../../formats/symbols';
import { currentContent, editWithParts, type PartsChange } from '../stores/document';
import { SWITCHED_OFF } from '../stores/suites';

interface Renaming {
  /** The inputs as they were before. */
  readonly alphabet: readonly string[];
  readonly old: string;
  readonly name: string;
}

/** Renames an input, or says why not. Scripts and other machines are not the document's to rewrite. */
export function commitInputName(old: string, name: string, gesture?: string): string | undefined {
  const { machine } = currentContent();
  if (name === old) return undefined;
  if (machine.inputs.includes(name)) return `Another input is called ${name}.`;
  const renamed = renameInput(machine, old, name);
  const forth = following({ alphabet: machine.inputs, old, name });
  const back = following({ alphabet: renamed.inputs, old: name, name: old });
  editWithParts(renamed, { forth, back }, gesture);
  return undefined;
}

function following(renaming: Renaming): PartsChange {
  return ({ suites, setup }) => ({
    suites: suites.map((suite) => ({ ...suite, text: renamedInTests(suite.text, renaming) })),
    setup: setup && renamedInSetup(setup, renaming),
  });
}

function renamedInSetup({ implementation, diagnosis, typed }: Setup, renaming: Renaming): Setup {
  const renamed = <Item extends { input: string }>(item: Item): Item =>
    item.input === renaming.old ? { ...item, input: renaming.name } : item;
  return {
    implementation: {
      ...implementation,
      planted: implementation.planted.map(renamed),
      runs: renamedInTests(implementation.runs, renaming),
    },
    diagnosis: { ...diagnosis, weights: diagnosis.weights.map(renamed) },
    typed: renamedInTests(typed, renaming),
  };
}

/** A line's switch, its steps, and then its verdict and comment. */
const LINE = new RegExp(
  String.raw`^(${SWITCHED_OFF}|)((?:"(?:[^"\\]|\\.)*"|[^"#])*?)((?:\s+=>\s*(?:pass|fail))?\s*(?:#.*)?)$`,
);

/** What does not mention the input stays as it was typed. CSV or JSON that does becomes lines. */
export function renamedInTests(text: string, renaming: Renaming): string {
  const { alphabet: inputs, old } = renaming;
  const reader = new TestLines({ inputs });
  if (!isLineByLine(text, reader)) {
    const tests = ifReadable(() => readSuite(text, { inputs }).tests);
    return tests?.some((test) => test.inputs.includes(old))
      ? tests.map((test) => `${written(test, renaming)}\n`).join('')
      : text;
  }
  const renamedLine = (line: string): string =>
    line.replace(
      LINE,
      (_, start: string, steps: string, end: string) =>
        start + renamedSteps(steps, reader, renaming) + end,
    );
  return text.split('\n').map(renamedLine).join('\n');
}

function renamedSteps(text: string, reader: TestLines, renaming: Renaming): string {
  const { old, name } = renaming;
  const words = wordsOn(text) ?? [];
  const has = (wanted: string): boolean => words.some(({ input }) => input === wanted);
  const test = ifReadable(() => reader.testOn(text, 1));
  // Letters that are run together must not turn into the new name.
  if (test) return test.inputs.includes(old) || has(name) ? written(test, renaming) : text;
  // A line with a mistake, or with another product's inputs, follows word by word.
  if (!has(old)) return text;
  const steps = words.map(({ input, output }) => {
    const renamed = input === old ? name : input;
    return output === undefined ? writeSymbol(renamed) : writeRun([renamed], [output]);
  });
  return steps.join(' ');
}

function written({ inputs, outputs }: NamedTest, { old, name }: Renaming): string {
  const renamed = inputs.map((input) => (input === old ? name : input));
  return outputs ? writeRun(renamed, outputs) : writeWord(renamed);
}

function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
}

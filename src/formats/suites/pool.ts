/** A pool is a suite for several products, so it may hold inputs that those at hand do not know. */
import { distinct } from '../../core/collections';
import type { PooledTest } from '../../core/retest/reuse';
import { linesOf, textOf } from '../decode';
import { writeRun, writeWord } from '../symbols';
import { readSuite, type ImportedSuite, type SuiteContext } from './read';
import { wordsOn } from './read-text';

/** Throws a ReadError. */
export function readPool(content: Uint8Array | string, context: SuiteContext): ImportedSuite {
  const { text } = textOf(content);
  const known = new Set(context.inputs);
  const isRunTogether = (word: string): boolean =>
    /[,;|]/.test(word) || [...word].every((letter) => known.has(letter));
  const mentioned = /^\s*[[{]/.test(text)
    ? (text.match(/"(?:[^"\\\n]|\\["\\/bfnrt]|\\u[\da-f]{4})*"/gi) ?? []).map(
        (quoted) => JSON.parse(quoted.replaceAll('\t', '\\t')) as string,
      )
    : [...linesOf(text)]
        .flatMap((line) => wordsOn(line.text)?.map(({ input }) => input) ?? [])
        .filter((word) => !isRunTogether(word));
  return readSuite(content, { ...context, inputs: distinct([...context.inputs, ...mentioned]) });
}

export function writePool(pool: readonly PooledTest[]): string[] {
  return pool.map(
    ({ inputs, outputs }) => `${outputs ? writeRun(inputs, outputs) : writeWord(inputs)}\n`,
  );
}

import type { Input, Word } from '../machine/mealy';

/**
 * Every sequence of up to `extra` inputs, depth first: each comes before its continuations.
 * The array is reused, so copy it to keep it.
 */
export function* traversalSet(inputCount: number, extra: number): Generator<Word> {
  const word: Input[] = [];
  for (;;) {
    yield word;
    if (word.length < extra) {
      word.push(0);
      continue;
    }
    while (word.at(-1) === inputCount - 1) word.pop();
    if (word.length === 0) return;
    word[word.length - 1]++;
  }
}

/** The same sequences, shortest first. */
export function* traversalSetByLength(inputCount: number, extra: number): Generator<Word> {
  for (let length = 0; length <= extra; length++) {
    for (const word of traversalSet(inputCount, length)) if (word.length === length) yield word;
  }
}

export function traversalSetSize(inputCount: number, extra: number): number {
  return inputCount === 1 ? extra + 1 : (inputCount ** (extra + 1) - 1) / (inputCount - 1);
}

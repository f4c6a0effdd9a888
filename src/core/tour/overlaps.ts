import { cellOf, stateAfter, transitionsAlong, type Mealy, type Word } from '../machine/mealy';
import { isPrefix } from '../machine/words';
import type { Leg } from '../suite/script';
import type { Segment } from './tour';

/** The end of one segment is the beginning of another, which then needs only its `rest`. */
export interface Overlap {
  readonly before: number;
  readonly after: number;
  readonly rest: Leg;
}

interface Meeting {
  readonly outer: Segment;
  readonly inner: Segment;
  /** What is left of the outer segment where the inner one begins. */
  readonly tail: Word;
}

/**
 * The segments that no other one contains, and their overlaps. Two segments meet only on the same
 * transitions, not on equal labels. Each must test one transition, and no two the same.
 */
export function overlapsAmong(
  mealy: Mealy,
  segments: readonly Segment[],
): { kept: Segment[]; overlaps: Overlap[] } {
  const meetings = meetingsAmong(mealy, segments);
  const contained = new Set(
    meetings.filter(({ inner, tail }) => isPrefix(wordOf(inner), tail)).map(({ inner }) => inner),
  );
  const kept = segments.filter((segment) => !contained.has(segment));
  const indices = new Map(kept.map((segment, index) => [segment, index]));
  const overlaps = meetings.flatMap(({ outer, inner, tail }): Overlap[] => {
    const [before, after] = [indices.get(outer), indices.get(inner)];
    if (before === undefined || after === undefined || before === after) return [];
    if (!isPrefix(tail, wordOf(inner))) return [];
    const rest: Leg = {
      role: 'overlap',
      from: stateAfter(mealy, inner.from, tail),
      word: wordOf(inner).slice(tail.length),
      tests: { state: inner.from, input: inner.tested[0] },
    };
    return [{ before, after, rest }];
  });
  return { kept, overlaps };
}

function meetingsAmong(mealy: Mealy, segments: readonly Segment[]): Meeting[] {
  const testing = new Map(segments.map((one) => [cellOf(mealy, one.from, one.tested[0]), one]));
  return segments.flatMap((outer) => {
    const word = wordOf(outer);
    return transitionsAlong(mealy, outer.from, word).flatMap(({ state, input }, offset) => {
      const inner = testing.get(cellOf(mealy, state, input));
      return inner && offset > 0 ? [{ outer, inner, tail: word.slice(offset) }] : [];
    });
  });
}

function wordOf({ tested, identifiers }: Segment): Word {
  return [...tested, ...identifiers[0]];
}

/** Tests that tell hypotheses apart. */
import type { Meter } from '../budget';
import { cheapest, groupBy, NONE, sum } from '../collections';
import { responseWith, withFaults } from '../machine/faults';
import { cellOf, type Input, type Mealy, type State, type Word } from '../machine/mealy';
import type { Hypothesis } from './fitting';

/** Hypotheses that no test can tell apart, the one with the fewest faults first. */
export type Group = readonly Hypothesis[];

/** The states that two machines are in after the same inputs. */
export interface StatePair {
  readonly first: State;
  readonly second: State;
  /** The index of the pair before, and the input that leads here from it. */
  readonly before: number;
  readonly input: Input;
}

export interface PairSearch {
  readonly pairs: readonly StatePair[];
  /** A shortest test that they answer differently; absent if they are equivalent. */
  readonly test?: Word;
}

/** Gill's breadth-first search over pairs of states. */
export function searchPairs(one: Mealy, other: Mealy, meter: Meter): PairSearch {
  const pairs = [{ first: one.initial, second: other.initial, before: NONE, input: NONE }];
  const seen = new Set([one.initial * other.stateCount + other.initial]);
  meter.spend(one.stateCount);
  for (const [before, pair] of pairs.entries()) {
    meter.spend(2 * one.inputCount);
    for (let input = 0; input < one.inputCount; input++) {
      const cell = cellOf(one, pair.first, input);
      const otherCell = cellOf(other, pair.second, input);
      if (one.output[cell] !== other.output[otherCell]) {
        return { pairs, test: [...wordToPair(pairs, before), input] };
      }
      const key = one.next[cell] * other.stateCount + other.next[otherCell];
      if (seen.has(key)) continue;
      seen.add(key);
      pairs.push({ first: one.next[cell], second: other.next[otherCell], before, input });
    }
  }
  return { pairs };
}

export function wordToPair(pairs: readonly StatePair[], index: number): Word {
  const inputs = [];
  for (let at = index; at > 0; at = pairs[at].before) inputs.push(pairs[at].input);
  return inputs.reverse();
}

/** For each other hypothesis, a shortest test that tells it from this one, if there is any. */
export function testsAgainst(
  mealy: Mealy,
  hypothesis: Hypothesis,
  meter: Meter,
): (other: Hypothesis) => Word | undefined {
  const machine = withFaults(mealy, hypothesis);
  return (other) => searchPairs(machine, withFaults(mealy, other), meter).test;
}

export interface Classes {
  /** Those with the fewest faults come first. */
  readonly groups: readonly Group[];
  /** Any two groups answer one of these differently. */
  readonly tests: readonly Word[];
}

export function classify(mealy: Mealy, hypotheses: readonly Hypothesis[], meter: Meter): Classes {
  const ranked = hypotheses.toSorted((a, b) => a.length - b.length);
  const blocks: Group[] = ranked.length > 0 ? [ranked] : [];
  const [groups, tests]: [Group[], Word[]] = [[], []];
  for (let block = blocks.pop(); block; block = blocks.pop()) {
    const test = anyTestWithin(mealy, block, meter);
    if (!test) groups.push(block);
    else {
      tests.push(test);
      meter.spend(4 * block.length * test.length);
      blocks.push(...groupBy(block, (one) => responseWith(mealy, one, test).join()).values());
    }
  }
  const rank = new Map(ranked.map((hypothesis, index) => [hypothesis, index]));
  const rankOf = ([first]: Group): number => rank.get(first) ?? 0;
  return { groups: groups.sort((a, b) => rankOf(a) - rankOf(b)), tests };
}

/** The last is most unlike the first, so its test tends to split the block evenly. */
function anyTestWithin(mealy: Mealy, block: Group, meter: Meter): Word | undefined {
  if (block.length === 1) return undefined;
  const against = testsAgainst(mealy, block[0], meter);
  for (let index = block.length - 1; index > 0; index--) {
    const test = against(block[index]);
    if (test) return test;
  }
  return undefined;
}

function partsAfter(mealy: Mealy, groups: readonly Group[], test: Word): Group[][] {
  return [...groupBy(groups, ([first]) => responseWith(mealy, first, test).join()).values()];
}

export function splits(mealy: Mealy, [[first], ...rest]: readonly Group[], test: Word): boolean {
  const answer = responseWith(mealy, first, test).join();
  return rest.some(([other]) => responseWith(mealy, other, test).join() !== answer);
}

const TESTS_WEIGHED = 24;

/** Of some tests that split the groups, the one that leaves the fewest on average. */
export function bestTest(mealy: Mealy, { groups, tests }: Classes, meter: Meter): Word {
  return cheapest(tests.slice(0, TESTS_WEIGHED), (test) => {
    meter.spend(4 * groups.length * test.length);
    const left = sum(partsAfter(mealy, groups, test), ({ length }) => length ** 2);
    // The fraction only breaks ties, in favour of the shorter test.
    return left + test.length / (test.length + 1);
  });
}

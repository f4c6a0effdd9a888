/** Tests that tell hypotheses apart. */
import type { Meter } from '../budget';
import { cheapest, groupBy, sum } from '../collections';
import { searchPairs } from '../machine/compare';
import { responseWith, withFaults } from '../machine/faults';
import type { Mealy, Word } from '../machine/mealy';
import type { Hypothesis } from './fitting';

/** Hypotheses that no test can tell apart, the one with the fewest faults first. */
export type Group = readonly Hypothesis[];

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

export function groupByBehaviour(
  mealy: Mealy,
  hypotheses: readonly Hypothesis[],
  meter: Meter,
): Classes {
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

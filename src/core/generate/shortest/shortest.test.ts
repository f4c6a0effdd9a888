import { describe, expect, it } from 'vitest';
import { constructionWalkthrough } from '../../../explain/construction/walkthrough';
import { remarksOn } from '../../../explain/generation';
import { plainText } from '../../../explain/text';
import { machineOf, named, sampleMachine, testsOf } from '../../../testing/machines';
import { findSurvivor } from '../../../testing/oracle';
import { damaged, problemOf } from '../../../testing/suites';
import { check } from '../../check/check';
import { range, sum } from '../../collections';
import { compile } from '../../machine/compile';
import { minimise } from '../../machine/minimise';
import { randomMachine } from '../../machine/random';
import { Random } from '../../random';
import { generate } from '../generate';

const lengthOf = ({ size }) => size.tests + size.inputs;
const shortest = (machine, extra, effort, request = {}, observers = {}) =>
  generate(
    machine,
    { method: 'shortest', extra, options: { effort: String(effort) }, ...request },
    observers,
  );

/** Up to two sinks, and most other transitions are self-loops or lead into one. */
function sinkyMachine(states, inputs, random) {
  for (;;) {
    const machine = randomMachine({ states, inputs, outputs: 3 }, random);
    const firstSink = Math.max(1, states - 1 - random.below(2));
    machine.next.forEach((target, cell) => {
      const source = Math.floor(cell / inputs);
      machine.next[cell] =
        source >= firstSink
          ? source
          : [source, source, firstSink + random.below(states - firstSink), target, target][
              random.below(5)
            ];
    });
    if (minimise(machine).mealy.stateCount === states) return machine;
  }
}

describe.each([0, 1, 2])('with %i extra states', (extra) => {
  it('is complete, proved again from its tests, and between the lower bound and Auto', () => {
    const random = new Random(extra);
    const sources = new Set();
    for (const round of range(extra < 2 ? 120 : 30)) {
      const [states, inputs] = [
        2 + random.below(4 - extra),
        extra === 0 || round % 4 === 0 ? 3 - (extra >> 1) : 2,
      ];
      const mealy =
        round % 2 === 0
          ? sinkyMachine(states, inputs, random)
          : sampleMachine({ states, inputs, outputs: 2 }, random);
      const [machine, effort] = [named(mealy), Math.ceil(8000 / mealy.next.length ** 3)];
      const [suite, bySoucha, auto] = [
        shortest(machine, extra, effort),
        ...['s', 'auto'].map((method) => generate(machine, { method, extra })),
      ];
      for (const one of [suite, bySoucha])
        expect(findSurvivor(mealy, testsOf(one), states + extra)).toBeNull();
      expect(suite.search.proof.isFinished).toBe(true);
      expect(check(problemOf(machine, testsOf(suite), extra))).toMatchObject({
        verdict: 'complete',
        by: 'prover',
      });
      expect(lengthOf(suite)).toBeLessThanOrEqual(lengthOf(auto));
      expect(lengthOf(suite)).toBeGreaterThanOrEqual(suite.search.lowerBound);
      sources.add(suite.search.history.at(-1).by);
    }
    expect(sources).toContain(['rebuilding', 'overlapping', 'chaining'][extra]);
  });

  it('is proved on machines too large for the oracle', () => {
    const random = new Random(9);
    for (const round of range(8)) {
      const mealy =
        round % 2 === 0
          ? sinkyMachine(7, 4, random)
          : sampleMachine({ states: 12, inputs: 3, outputs: 2 }, random);
      const suite = shortest(named(mealy), extra, 2);
      expect([suite.search.proof?.isFinished, suite.search.history.length > 1]).toEqual([
        true,
        true,
      ]);
    }
  });
});

it('has a lower bound that no complete suite gets under, however it is whittled down', () => {
  const random = new Random(3);
  const gaps = range(40).map((round) => {
    const [mealy, extra] = [sinkyMachine(2 + (round % 2), 2, random), (round >> 1) % 2];
    const suite = shortest(named(mealy), extra, 20);
    let tests = testsOf(suite);
    for (let step = 0; step < 150; step++) {
      const fewer = damaged(tests, 2, random).filter(({ length }) => length > 0);
      if (!findSurvivor(mealy, fewer, suite.maxStates)) tests = fewer;
    }
    return lengthOf(problemOf(named(mealy), tests, extra)) - suite.search.lowerBound;
  });
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0);
  expect(Math.min(...gaps)).toBeLessThan(3);
});

describe('the search', () => {
  const machine = named(sampleMachine({ states: 12, inputs: 4, outputs: 3 }, new Random(1)));

  it('gives one suite for one seed and effort, and a shorter one for more effort', () => {
    const [once, again, other] = [1, 1, 2].map((seed) =>
      testsOf(shortest(machine, 0, 1, { seed })),
    );
    expect(again).toEqual(once);
    expect(other).not.toEqual(once);
    expect(lengthOf(shortest(machine, 0, 10))).toBeLessThan(sum(once, ({ length }) => 1 + length));
  });

  it('can be stopped with the best so far, which is then proved', () => {
    const news = [];
    shortest(
      machine,
      0,
      2,
      {},
      {
        onSearch: ({ length, found }) =>
          length !== news.at(-1)?.length && news.push({ length, found: found() }),
      },
    );
    const { length, found } = news[news.length >> 1];
    const stopped = shortest(machine, 0, 2, { found });
    expect([
      lengthOf(stopped) <= length,
      lengthOf(stopped) < news[0].length,
      stopped.search.proof.isFinished,
    ]).toEqual([true, true, true]);
  });

  it('falls back on the S-method, and says so, if the proof fails', () => {
    const suite = shortest(
      machine,
      1,
      1,
      { found: { tests: [[0, 1]], history: [] } },
      { record: true },
    );
    expect(testsOf(suite)).toEqual(testsOf(generate(machine, { method: 's', extra: 1 })));
    expect(remarksOn(machine, suite).map(plainText).join()).toContain('S-method');
    expect(constructionWalkthrough(suite).step(3).text.length).toBeGreaterThan(0);
  });

  it('knows when nothing shorter can exist', () => {
    const lone = compile(machineOf('on ping pong on'));
    expect(remarksOn(lone, shortest(lone, 0, 1)).map(plainText)).toEqual([
      'No complete suite is shorter.',
    ]);
  });
});

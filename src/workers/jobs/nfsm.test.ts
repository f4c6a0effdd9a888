import { expect, it } from 'vitest';
import { range } from '../../core/collections';
import { compile } from '../../core/machine/compile';
import { Random } from '../../core/random';
import { machineOf } from '../../testing/machines';
import { graphOf, randomNfsm } from '../../testing/nfsm';
import { allTests, answersTo } from '../../testing/oracle-nfsm';
import { conversionJob, identificationJob } from './nfsm';

/** No search here comes near it. */
const SECONDS = 600;
const LONGEST = 5;

it('finds merging states, separating sequences and identifiers as the definitions do', () => {
  const random = new Random(7);
  const seen = new Set();
  for (const round of range(60)) {
    const machine = randomNfsm({ states: 2 + (round % 2), choices: 2, outputs: 3 }, random);
    const graph = graphOf(machine);
    const states = range(graph.stateCount);
    const isolates = (word, state) =>
      states.every(
        (other) =>
          other === state ||
          [...answersTo(graph, word, state)].every(
            (one) => !answersTo(graph, word, other).has(one),
          ),
      );
    const expectShortest = (word, serves) => {
      if (word) expect(serves(word)).toBe(true);
      const length = word?.length <= LONGEST ? word.length : undefined;
      expect(allTests(2, LONGEST).find(serves)?.length).toBe(length);
    };

    const { merging, separating, identifiers } = identificationJob(machine, SECONDS).value;
    const arrivals = new Set(
      graph.edges.map(({ input, output, to }) => `${input} ${output} ${to}`),
    );
    expect(merging !== undefined).toBe(arrivals.size < graph.edges.length);
    expectShortest(separating, (word) => states.every((state) => isolates(word, state)));
    for (const state of states) expectShortest(identifiers[state], (word) => isolates(word, state));
    seen.add(`merging: ${!!merging}`).add(`separating: ${!!separating}`);
  }
  expect(seen.size).toBe(4);
});

it('makes 2^n subsets observable up to the limit, and gives no machine past it', () => {
  // It guesses which `a` is the n-th input from the end, so a set remembers the last n inputs.
  const guessing = (depth) =>
    compile(
      machineOf(
        's0 a 0 s0',
        's0 b 0 s0',
        's0 a 0 s1',
        ...range(depth - 1).flatMap((index) =>
          ['a', 'b'].map((input) => `s${index + 1} ${input} 0 s${index + 2}`),
        ),
      ),
    );
  expect(conversionJob(guessing(6), undefined, SECONDS).value.rows).toHaveLength(2 ** 6);
  expect(conversionJob(guessing(15), undefined, SECONDS)).toEqual({ value: undefined });
});

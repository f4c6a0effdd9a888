import { expect, it } from 'vitest';
import { named, sampleMachine, testsOf } from '../../testing/machines';
import { findSurvivor, outputsOn } from '../../testing/oracle';
import { range } from '../collections';
import { isPrefix } from '../machine/words';
import { Random } from '../random';
import { generate } from './generate';

/** Random words, until they tell the state from every other. Nothing makes them harmonised. */
function identifierOf(mealy, state, random) {
  const words = [];
  const isLeft = (rival) =>
    rival !== state &&
    words.every(
      (word) => `${outputsOn(mealy, word, rival)}` === `${outputsOn(mealy, word, state)}`,
    );
  while (range(mealy.stateCount).some(isLeft)) words.push(range(3).map(() => random.below(2)));
  return words;
}

it.each(['hsi', 'spy', 'auto'])(
  '%s applies the user’s identifiers, and stays complete',
  (method) => {
    const random = new Random(3);
    for (let round = 0; round < 60; round++) {
      const mealy = sampleMachine({ states: 3 + (round % 2), inputs: 2, outputs: 2 }, random);
      const machine = named(mealy);
      const { states, inputs } = machine.names;
      const own = range(mealy.stateCount).map((state) =>
        state === mealy.initial || random.below(3) > 0 ? identifierOf(mealy, state, random) : [],
      );
      const identifiers = own.flatMap((words, state) =>
        words.map((word) => ({ state: states[state], inputs: word.map((input) => inputs[input]) })),
      );
      const request = {
        method,
        extra: round % 3 === 0 ? 1 : 0,
        choices: { identifiers, preambles: [] },
      };
      const suite = generate(machine, { ...request, options: { sequences: 'own' } });
      const tests = testsOf(suite);
      expect(findSurvivor(mealy, tests, suite.maxStates)).toBeFalsy();
      for (const word of own[mealy.initial])
        expect(tests.some((test) => isPrefix(word, test))).toBe(true);
      expect(generate(machine, request).size).toEqual(
        generate(machine, { ...request, choices: undefined }).size,
      );
    }
  },
);

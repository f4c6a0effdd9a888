import { describe, expect, it } from 'vitest';
import { sampleMachine } from '../../testing/machines';
import { outputsOn } from '../../testing/oracle';
import { range } from '../collections';
import { stateAfter } from '../machine/mealy';
import { randomMinimalMachine } from '../machine/random';
import { Random } from '../random';
import { buildingBlocks } from './building-blocks';
import { accessSequence } from './cover';

const random = new Random(11);
const machines = range(120).map((index) => {
  const size = { states: 1 + (index % 8), inputs: 2 + (index % 3), outputs: 2 };
  return index % 2
    ? sampleMachine(size, random)
    : randomMinimalMachine({ ...size, states: 25 }, random);
});

const prefixesOf = (words) => words.flatMap((word) => word.map((_, i) => word.slice(0, i + 1)));
const shared = (first, second) => {
  const keys = new Set(prefixesOf(second).map(String));
  return prefixesOf(first).filter((word) => keys.has(String(word)));
};

function expectAllPairsSeparated(machine, wordsFor) {
  for (const first of range(machine.stateCount)) {
    for (const second of range(machine.stateCount).filter((state) => state !== first)) {
      const differs = (word) =>
        String(outputsOn(machine, word, first)) !== String(outputsOn(machine, word, second));
      expect(wordsFor(first, second).some(differs)).toBe(true);
    }
  }
}

describe.each([false, true])('building blocks, pairwise: %s', (pairwise) => {
  const cases = machines.map((machine) => [
    machine,
    buildingBlocks(machine, { pairwise, seed: 1 }),
  ]);

  it('reach each state by a shortest sequence', () => {
    for (const [machine, { cover }] of cases) {
      machine.next.forEach((target, cell) => {
        const [source, access] = [
          Math.floor(cell / machine.inputCount),
          accessSequence(cover, target),
        ];
        expect(stateAfter(machine, machine.initial, access)).toBe(target);
        expect(access.length).toBeLessThanOrEqual(accessSequence(cover, source).length + 1);
      });
    }
  });

  it('have a W that separates all states, and identifiers within it', () => {
    for (const [machine, blocks] of cases) {
      const within = (state) =>
        shared(blocks.withinCharacterising()[state], blocks.characterising());
      expectAllPairsSeparated(machine, within);
    }
  });

  it('have identifiers that share a separating prefix for each pair', () => {
    for (const [machine, { harmonised }] of cases) {
      expectAllPairsSeparated(machine, (first, second) =>
        shared(harmonised()[first], harmonised()[second]),
      );
    }
  });
});

it('needs fewer sequences when they are compact', () => {
  const machine = randomMinimalMachine({ states: 100, inputs: 5, outputs: 5 }, new Random(1));
  const [compact, pairwise] = [false, true].map((pairwise) =>
    buildingBlocks(machine, { pairwise, seed: 1 }),
  );
  expect(compact.characterising().length).toBeLessThan(pairwise.characterising().length / 2);
  expect(compact.harmonised().flat().length).toBeLessThan(pairwise.harmonised().flat().length / 2);
});

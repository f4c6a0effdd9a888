import { describe, expect, it } from 'vitest';
import { machineOf, named, sampleMachine } from '../../testing/machines';
import { findSurvivor } from '../../testing/oracle';
import { EDITS } from '../../testing/revisions';
import { compile, decompile, toMealy } from '../machine/compile';
import { Random } from '../random';
import { isReused, reuse } from './reuse';

const basic = ['Off on ok On', 'Off off no Off', 'On on no On', 'On off ok Off'];
const begins = (test, prefix) => prefix.every((input, place) => test[place] === input);

describe('reusing tests across products', () => {
  const { pool, tests: first } = reuse(compile(machineOf(...basic)), []);

  it('adds nothing for the same product again', () => {
    const again = reuse(compile(machineOf(...basic)), pool);
    expect([
      first.some(isReused),
      again.tests.every(isReused),
      again.newInputs,
      again.pool,
    ]).toEqual([false, true, 0, pool]);
  });

  it('flags the places at which a pooled test expects another output', () => {
    const { tests } = reuse(compile(machineOf(...basic.with(3, 'On off bye Off'))), pool);
    const flagged = tests.flatMap(({ outputs, changedAt }) =>
      changedAt.map((place) => outputs[place]),
    );
    expect(new Set(flagged)).toEqual(new Set(['bye']));
  });

  it('cuts a test at an input that the product does not have, and drops what is not needed', () => {
    const extra = [{ inputs: ['dim', 'on'] }, { inputs: ['on', 'dim'] }];
    const result = reuse(compile(machineOf(...basic)), [...pool, ...extra]);
    expect([result.cut, result.dropped]).toEqual([2, extra]);
  });

  it('gives each product of a seeded family a complete suite, and says truly what is reused', () => {
    const random = new Random(2);
    const edits = Object.values(EDITS);
    let [proved, written, afresh] = [0, 0, 0];
    for (let family = 0; family < 40; family++) {
      const base = named(
        sampleMachine({ states: 3 + random.below(2), inputs: 2, outputs: 3 }, random),
      );
      let [machine, pool] = [decompile(toMealy(base), base.names), []];
      for (let product = 0; product < 3 && machine.states.length > 1; product++) {
        const result = reuse(compile(machine), pool);
        machine = edits[random.below(edits.length)](machine, random);
        if (result.refusal || result.verdict !== 'complete') continue;
        const { mealy, names } = result.problem.specification;
        const words = result.tests.map(({ inputs }) =>
          inputs.map((name) => names.inputs.indexOf(name)),
        );
        expect(findSurvivor(mealy, words, result.problem.maxStates)).toBeNull();
        for (const test of result.tests)
          expect(isReused(test)).toBe(pool.some(({ inputs }) => begins(inputs, test.inputs)));
        if (product > 0)
          [proved, written, afresh] = [
            proved + 1,
            written + result.newInputs,
            afresh + result.scratch.inputs,
          ];
        pool = result.pool;
      }
    }
    expect(proved).toBeGreaterThan(60);
    expect(written).toBeLessThan(afresh / 2);
  });
});

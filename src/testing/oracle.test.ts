import { describe, expect, it } from 'vitest';
import { range } from '../core/collections';
import { toMealy } from '../core/machine/compile';
import { Random } from '../core/random';
import { fixtureMachine, fixtureSuite } from './fixtures';
import { sampleMachine } from './machines';
import { differingTest, findSurvivor, passes } from './oracle';

function survivorOf(model, suite, maxStates) {
  const machine = fixtureMachine(model);
  const [specification, tests] = [toMealy(machine), fixtureSuite(suite, machine)];
  const survivor = findSurvivor(specification, tests, maxStates);
  if (survivor) {
    expect(passes(survivor, specification, tests)).toBe(true);
    expect(differingTest(specification, survivor)).not.toBeNull();
  }
  return survivor;
}

function* allMachines(stateCount, inputCount) {
  const cells = range(stateCount * inputCount);
  const choices = stateCount * 2;
  for (let code = 0; code < choices ** cells.length; code++) {
    const digits = cells.map((cell) => Math.floor(code / choices ** cell) % choices);
    const [next, output] = [digits.map((d) => d >> 1), digits.map((d) => d & 1)];
    yield { stateCount, inputCount, initial: 0, next, output };
  }
}

describe('the completeness oracle', () => {
  it.each(['spy/spy-m3.txt', 'spy/hsi-m3.txt'])('accepts %s for 3 states, not for 4', (suite) => {
    expect(survivorOf('spy/s0.dot', suite, 3)).toBeNull();
    expect(survivorOf('spy/s0.dot', suite, 4)).not.toBeNull();
  });

  it('rejects the four tests printed in the SPYH paper, and accepts all five', () => {
    expect(survivorOf('spyh/turnstile.dot', 'spyh/printed-four-tests.txt', 3)).not.toBeNull();
    expect(survivorOf('spyh/turnstile.dot', 'spyh/spyh-m3.txt', 3)).toBeNull();
  });

  it('agrees with trying every machine of three states', () => {
    const random = new Random(3);
    const implementations = [...allMachines(3, 2)];
    const verdicts = range(40).map(() => {
      const specification = sampleMachine(
        { states: 2 + random.below(2), inputs: 2, outputs: 2 },
        random,
      );
      const tests = range(random.below(14)).map(() => range(7).map(() => random.below(2)));
      const incomplete = implementations.some(
        (machine) => passes(machine, specification, tests) && differingTest(specification, machine),
      );
      expect(findSurvivor(specification, tests, 3) !== null).toBe(incomplete);
      return incomplete;
    });
    expect(new Set(verdicts)).toEqual(new Set([true, false]));
  });
});

import { expect, it } from 'vitest';
import { machineOf } from '../../testing/machines';
import { compile } from '../machine/compile';
import { isPartial } from '../machine/mealy';
import { emptyProblem } from './problem';

it('does not let a repeated transition stand in for a missing one', () => {
  const partial = emptyProblem(compile(machineOf('a x 0 b', 'a x 0 b')));
  expect(isPartial(partial.specification.mealy)).toBe(true);
  const repeated = emptyProblem(compile(machineOf('a x 0 b', 'a x 0 b', 'b x 0 a')));
  expect(repeated.maxStates).toBe(1);
});

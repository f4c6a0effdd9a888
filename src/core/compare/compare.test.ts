import { expect, it } from 'vitest';
import { fixtureMachine } from '../../testing/fixtures';
import { generate } from '../generate/generate';
import { measurementsOf } from './experiment';
import { measuresOf } from './measures';

const measured = (file, method) =>
  measuresOf(generate(fixtureMachine(file), { method, extra: 1 }), 0);

it('measures the turnstile as the SPYH paper does', () => {
  expect(measured('spyh/turnstile.dot', 'spyh')).toMatchObject({
    tests: 5,
    inputs: 20,
    length: 25,
    longest: 5,
    efficiency: 16 / 20,
  });
});

it('gives SPY over HSI as 21 / 28, and leaves out a trial in which either was refused', () => {
  const [spy, hsi] = ['spy', 'hsi'].map((method) => measured('spy/s0.dot', method));
  const trials = [{ spy, hsi }, { spy }, { hsi }].map((measures) => ({ measures }));
  expect(measurementsOf(trials, 'spy', 'length', 'hsi')).toEqual([21 / 28]);
});

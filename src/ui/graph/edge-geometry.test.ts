import { expect, it } from 'vitest';
import { bendAround } from './edge-geometry';

const [from, to] = [
  { x: 0, y: 0 },
  { x: 400, y: 0 },
];
const stateAt = (x, y) => ({ x, y, width: 100, height: 40 });

it('bows an edge clear of a state in its way, on the nearer side', () => {
  // The middle of the curve is half as far out as its control point.
  expect(bendAround(from, to, stateAt(200, 5)) / 2).toBeLessThan(5 - 20);
  expect(bendAround(from, to, stateAt(200, -5)) / 2).toBeGreaterThan(-5 + 20);
});

it('leaves it straight beside a state, and short of one', () => {
  expect([stateAt(200, 30), stateAt(500, 0)].map((one) => bendAround(from, to, one))).toEqual([
    0, 0,
  ]);
});

import { Meter } from '../budget';
import { range } from '../collections';
import { searchPairs } from '../machine/compare';
import { withFaults, type Fault } from '../machine/faults';
import { definedCells } from '../machine/mealy';
import { Random } from '../random';
import { productOf } from './product';
import { faultsAt, type System } from './system';

const DRAWS = 100;
const WORK_FOR_A_DRAW = 20_000_000;

/** Local faults that some test exposes, unless none such is found. */
export function mysteryLocalFaults(system: System, count: number, seed: number): Fault[] {
  const random = new Random(seed);
  for (let draw = 1; ; draw++) {
    const choices = definedCells(system.table)
      .map((cell) => faultsAt(system, cell))
      .filter(({ length }) => length > 0);
    const faults = range(Math.min(count, choices.length)).map(() => {
      const [some] = choices.splice(random.below(choices.length), 1);
      return some[random.below(some.length)];
    });
    const meter = new Meter({ work: WORK_FOR_A_DRAW });
    const mutant = { ...system, table: withFaults(system.table, faults) };
    const shows = meter.attempt(
      () =>
        searchPairs(productOf(system, meter).mealy, productOf(mutant, meter).mealy, meter).test !==
        undefined,
    );
    if (shows !== false || draw === DRAWS) return faults;
  }
}

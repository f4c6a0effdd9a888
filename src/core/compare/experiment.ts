/** Methods held against each other on seeded random machines. */
import { range } from '../collections';
import { compile, decompile, type CompiledMachine } from '../machine/compile';
import { numberedNames, randomMinimalMachine } from '../machine/random';
import { Random } from '../random';
import type { Measures } from './measures';

export interface Design {
  readonly methods: readonly string[];
  readonly states: readonly number[];
  readonly extras: readonly number[];
  readonly inputs: number;
  readonly outputs: number;
  /** Of each size. */
  readonly machines: number;
  readonly seed: number;
  /** Whether states are told apart as in the papers, by a shortest sequence for each pair. */
  readonly isPairwise: boolean;
}

/** One machine and one bound, on which every method is run. */
export interface Trial {
  readonly states: number;
  readonly extra: number;
  /** Counted from 1 within its size. */
  readonly machine: number;
}

export interface TrialResult extends Trial {
  /** A method that refused has none. */
  readonly measures: Readonly<Record<string, Measures | undefined>>;
}

/** One machine of every size comes first, so that the curves take shape early. */
export function trialsOf({ states, extras, machines }: Design): Trial[] {
  return range(machines).flatMap((index) =>
    extras.flatMap((extra) =>
      states.map((count) => ({ states: count, extra, machine: index + 1 })),
    ),
  );
}

/** The same for every bound, and whichever worker asks. */
export function machineFor(
  { inputs, outputs, seed }: Design,
  { states, machine }: Trial,
): CompiledMachine {
  const random = new Random(
    [seed, states, machine].reduce((mixed, part) => new Random(mixed + part).below(2 ** 31), 0),
  );
  const size = { states, inputs, outputs };
  return compile(decompile(randomMinimalMachine(size, random), numberedNames(size)));
}

/** A measure of one method in each trial; with `baseline`, divided by that method's. */
export function measurementsOf(
  results: readonly TrialResult[],
  method: string,
  measure: keyof Measures,
  baseline?: string,
): number[] {
  return results.flatMap(({ measures }) => {
    const [own, other] = [
      measures[method]?.[measure],
      baseline === undefined ? 1 : measures[baseline]?.[measure],
    ];
    return own === undefined || !other ? [] : own / other;
  });
}

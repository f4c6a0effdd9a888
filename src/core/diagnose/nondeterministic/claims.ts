/** Luo's fault hypotheses: what must be wrong, and what right, if a path gave a certain answer. */
import type { Meter } from '../../budget';
import { distinct, distinctBy, range } from '../../collections';
import type { Input, Output, Word } from '../../machine/mealy';
import type { Path, Response, Symptom } from './symptoms';

/** A transition gives this output; or it leads to a wrong state, one that offers this input and output. */
export interface Blame {
  readonly cell: number;
  readonly part: 'output' | 'target';
  readonly input?: Input;
  readonly output: Output;
}

export type TransitionPart = Pick<Blame, 'cell' | 'part'>;

export interface Claims {
  /** Sorted, and without repeats. */
  readonly faulty: readonly Blame[];
  /** By `partKey`. */
  readonly right: ReadonlySet<number>;
}

export const NO_CLAIMS: Claims = { faulty: [], right: new Set() };

function partKey({ cell, part }: TransitionPart): number {
  return 2 * cell + Number(part === 'target');
}

function blameKey({ cell, part, input, output }: Blame): string {
  return `${cell} ${part} ${input} ${output}`;
}

export function faultyKey({ faulty }: Claims): string {
  return faulty.map(blameKey).join();
}

export function joint(one: Claims, other: Claims): Claims {
  const faulty = new Map([...one.faulty, ...other.faulty].map((blame) => [blameKey(blame), blame]));
  return {
    faulty: [...faulty].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, blame]) => blame),
    right: new Set([...one.right, ...other.right]),
  };
}

/** A part that is called both faulty and right, or that is given two outputs. Offers never clash. */
export function clashIn({ faulty, right }: Claims): TransitionPart | undefined {
  return faulty.find(
    (blame, index) =>
      right.has(partKey(blame)) ||
      (blame.part === 'output' && index > 0 && partKey(faulty[index - 1]) === partKey(blame)),
  );
}

export function blamedCells({ faulty }: Claims): number[] {
  return distinct(faulty.map(({ cell }) => cell));
}

/** The path is followed up to its transition `last`, which either leads astray or gives the last wrong output. */
export interface Pairing extends Claims {
  readonly path: Path;
  readonly answer: Response;
  readonly last: number;
}

export function hypothesesFor({ test, paths, answers }: Symptom, meter: Meter): Pairing[] {
  meter.spend(300 * paths.length * answers.length * test.length ** 2);
  const all = paths.flatMap((path) => answers.flatMap((answer) => pairings(test, path, answer)));
  const keyOf = (one: Pairing): string => `${faultyKey(one)};${[...one.right].sort().join()}`;
  return distinctBy(
    all.filter((one) => !clashIn(one)),
    keyOf,
  );
}

function pairings(test: Word, path: Path, answer: Response): Pairing[] {
  const lastWrong = path.findLastIndex(({ output }, place) => output !== answer[place]);
  return range(lastWrong + 1).map((last) => {
    const faulty: Blame[] = [];
    const right = new Set<number>();
    path.slice(0, last + 1).forEach(({ transition: cell, output }, place) => {
      if (output === answer[place]) right.add(partKey({ cell, part: 'output' }));
      else faulty.push({ cell, part: 'output', output: answer[place] });
      if (place < last) right.add(partKey({ cell, part: 'target' }));
      else if (last < lastWrong)
        faulty.push({ cell, part: 'target', input: test[last + 1], output: answer[last + 1] });
    });
    return { ...joint(NO_CLAIMS, { faulty, right }), path, answer, last };
  });
}

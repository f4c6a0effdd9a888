import type { Meter } from '../../budget';
import { NONE } from '../../collections';
import type { Output, Word } from '../../machine/mealy';
import { compareWords, distinctWords } from '../../machine/words';
import { judge, movesOf, type Move, type Nfsm } from '../../nfsm/nfsm';

export type Response = readonly Output[];
export type Path = readonly Move[];

/** All that the implementation has answered to a test. */
export interface ObservedSet {
  readonly test: Word;
  readonly responses: readonly Response[];
}

/** Under `reduction` an implementation may leave answers out. */
export type Mode = 'equivalence' | 'reduction';

export function pathsOf(nfsm: Nfsm, test: Word, meter: Meter): Path[] {
  return test.reduce<Path[]>(
    (paths, input) => {
      meter.spend(paths.length * (200 + 10 * test.length));
      return paths.flatMap((path) =>
        movesOf(nfsm, path.at(-1)?.target ?? nfsm.initial, input).map((move) => [...path, move]),
      );
    },
    [[]],
  );
}

export function responseOn(path: Path): Response {
  return path.map(({ output }) => output);
}

function responsesOf(nfsm: Nfsm, test: Word, meter: Meter): Response[] {
  return distinctWords(pathsOf(nfsm, test, meter).map(responseOn)).sort(compareWords);
}

export function fits(
  nfsm: Nfsm,
  { test, responses }: ObservedSet,
  mode: Mode,
  meter: Meter,
): boolean {
  meter.spend(100 * responses.length * test.length);
  if (responses.some((response) => judge(nfsm, test, response).wrongAt !== NONE)) return false;
  return mode === 'reduction' || responsesOf(nfsm, test, meter).length === responses.length;
}

export interface Symptom {
  readonly kind: 'missing' | 'additional';
  readonly test: Word;
  readonly response: Response;
  /** One of these paths was meant, and one of these answers came of it. */
  readonly paths: readonly Path[];
  readonly answers: readonly Response[];
}

/** Where several paths give a missing sequence, each is a symptom of its own. */
export function symptomsIn(
  nfsm: Nfsm,
  { test, responses }: ObservedSet,
  mode: Mode,
  meter: Meter,
): Symptom[] {
  const paths = pathsOf(nfsm, test, meter);
  const observed = new Set(responses.map(String));
  const expected = new Set(paths.map((path) => String(responseOn(path))));
  const missing =
    mode === 'reduction' ? [] : paths.filter((path) => !observed.has(String(responseOn(path))));
  return [
    ...missing.map((path): Symptom => ({
      kind: 'missing',
      test,
      response: responseOn(path),
      paths: [path],
      answers: responses,
    })),
    ...responses
      .filter((response) => !expected.has(String(response)))
      .map((response): Symptom => ({
        kind: 'additional',
        test,
        response,
        paths,
        answers: [response],
      })),
  ];
}

/** What it costs to test the candidates in some order: sections 5.3 and 5.4 of Hierons. */
import type { Meter } from '../../budget';
import { NONE, sum } from '../../collections';
import { shortestTransfer } from '../../identify/cover';
import { responseWith } from '../../machine/faults';
import {
  cellsAlong,
  responseTo,
  stateAfter,
  transitionAt,
  type Mealy,
  type State,
  type Word,
} from '../../machine/mealy';
import { firstDifference } from '../../machine/words';
import type { TransferCandidate } from './candidates';

export interface Costing {
  readonly model: Mealy;
  readonly candidates: readonly TransferCandidate[];
  /** The ways to verify a state: each is one UIO, or sequences that do it together. */
  readonly verifiers: (state: State) => readonly (readonly Word[])[];
  readonly hasResets: boolean;
  /** Whether a candidate that has passed its test may lead to the others. */
  readonly usesCleared: boolean;
  readonly meter: Meter;
}

/** The test of one candidate. */
export interface Stop {
  readonly candidate: TransferCandidate;
  readonly from: State;
  readonly route: Word;
  readonly verifier: readonly Word[];
  /** What it costs if the candidate is sound: c. */
  readonly ifSound: number;
  /** What it costs if it is the fault, on average over its wrong targets (D) and at most. */
  readonly ifFaulty: number;
  readonly ifWorst: number;
}

export interface CostedOrder {
  readonly stops: readonly Stop[];
  readonly expected: number;
  readonly worst: number;
}

export function costOf(stops: readonly Stop[]): CostedOrder {
  let [spent, expected, worst] = [0, 0, 0];
  for (const { candidate, ifSound, ifFaulty, ifWorst } of stops) {
    expected += candidate.probability * (spent + ifFaulty);
    worst = Math.max(worst, spent + ifWorst);
    spent += ifSound;
  }
  return { stops, expected, worst };
}

/** Undefined if the order is not valid. */
export function planOrder(
  costing: Costing,
  order: readonly TransferCandidate[],
): CostedOrder | undefined {
  const stops: Stop[] = [];
  for (const candidate of order) {
    const stop = nextStop(costing, stops, candidate);
    if (!stop) return undefined;
    stops.push(stop);
  }
  return costOf(stops);
}

/** Undefined if the candidate cannot be reached, or verified, over trusted transitions. */
export function nextStop(
  costing: Costing,
  before: readonly Stop[],
  candidate: TransferCandidate,
): Stop | undefined {
  const { model, candidates, hasResets, usesCleared, meter } = costing;
  meter.spend(4 * model.next.length);
  const barred = new Set(candidates.map(({ cell }) => cell));
  if (usesCleared) for (const stop of before) barred.delete(stop.candidate.cell);
  const from = hasResets ? model.initial : endOf(model, before.at(-1));
  const route = shortestTransfer(model, from, transitionAt(model, candidate.cell).state, (cell) =>
    barred.has(cell),
  );
  if (!route) return undefined;

  barred.delete(candidate.cell);
  const target = model.next[candidate.cell];
  const isTrusted = (word: Word): boolean =>
    !cellsAlong(model, target, word).some((cell) => barred.has(cell));
  for (const verifier of costing.verifiers(target)) {
    if (!verifier.every(isTrusted) || (!hasResets && verifier.length > 1)) continue;
    const stop = priced(costing, { candidate, from, route, verifier });
    if (stop) return stop;
  }
  return undefined;
}

function endOf(model: Mealy, stop?: Stop): State {
  return stop
    ? stateAfter(model, model.next[stop.candidate.cell], stop.verifier[0])
    : model.initial;
}

/** The inputs of a candidate's tests, from where they start. */
export function testsAt(model: Mealy, { candidate, route, verifier }: Unpriced): Word[] {
  const { input } = transitionAt(model, candidate.cell);
  return verifier.map((word) => [...route, input, ...word]);
}

type Unpriced = Pick<Stop, 'candidate' | 'from' | 'route' | 'verifier'>;

/**
 * Works on the mutants, not on the model: from a wrong state, a UIO may cross the fault again and
 * give the expected answer. Undefined if it does so for one of the wrong targets.
 */
function priced({ model, hasResets, meter }: Costing, stop: Unpriced): Stop | undefined {
  const { cell, ends } = stop.candidate;
  const tests = testsAt(model, stop);
  const started = { ...model, initial: stop.from };
  const lengthOf = ({ length }: Word): number => length + (hasResets ? 1 : 0);
  const untilFailure = (target: State): number => {
    let spent = 0;
    for (const test of tests) {
      meter.spend(8 * test.length);
      const answer = responseWith(started, [{ cell, output: model.output[cell], target }], test);
      const place = firstDifference(answer, responseTo(model, stop.from, test));
      if (place !== NONE) return spent + place + 1;
      spent += lengthOf(test);
    }
    return Infinity;
  };
  const costs = ends.map(untilFailure);
  if (costs.includes(Infinity)) return undefined;
  const ifFaulty = sum(costs, (cost) => cost) / costs.length;
  return { ...stop, ifSound: sum(tests, lengthOf), ifFaulty, ifWorst: Math.max(...costs) };
}

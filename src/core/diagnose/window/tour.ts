/** The test that the window is laid over, and how well its UIOs do in a known implementation. */
import { range } from '../../collections';
import type { Run } from '../../execute/observations';
import { certainTour } from '../../generate/scripted/touring';
import { segmentFor } from '../../generate/scripted/scripting';
import { allTransitions } from '../../identify/cover';
import {
  responseTo,
  transitionsAlong,
  type Mealy,
  type State,
  type Word,
} from '../../machine/mealy';
import type { Leg } from '../../suite/script';
import { sampleOf } from '../facts';
import type { Investigation } from '../investigation';
import type { Verification } from '../verification';

/** Each transition with the first UIO of its target, in a postman tour. It is cut at any resets. */
export function tourWithUios(mealy: Mealy, verification: Verification): Leg[][] {
  const identifiers = range(mealy.stateCount).map((state) => verification.uios(state).slice(0, 1));
  const transfers = allTransitions(mealy, verification.blocks.cover);
  const segments = transfers.map((transition) => segmentFor(mealy, transition, identifiers));
  const tests: Leg[][] = [];
  for (const leg of certainTour(mealy, { segments, transfers, resets: 'needed' }).legs) {
    if (leg.role === 'reset') tests.push([]);
    tests[tests.length - 1].push(leg);
  }
  return tests.filter((legs) => legs.some(({ word }) => word.length > 0));
}

/** Transfers that follow each other are one link. */
export function longestLink(tests: readonly (readonly Leg[])[]): number {
  let [longest, length] = [0, 0];
  for (const { role, word } of tests.flat()) {
    length = role === 'transfer' ? length + word.length : 0;
    longest = Math.max(longest, length);
  }
  return longest;
}

/** A UIO is strong if it singles out its state in the implementation too. */
export function noteStrength(
  investigation: Investigation,
  verification: Verification,
  known: Mealy,
  run: Run,
): void {
  const { mealy } = investigation;
  const states = range(mealy.stateCount);
  const [specified, actual] = [mealy, known].map((one) =>
    transitionsAlong(one, one.initial, run.inputs),
  );
  const beginsAt = (place: number, word: Word): boolean =>
    word.every((input, offset) => run.inputs[place + offset] === input);
  const uios = states.map((state) => {
    const [uio] = verification.uios(state);
    const answer = responseTo(mealy, state, uio).join();
    const fitting = states.filter(
      (other: State) => responseTo(known, other, uio).join() === answer,
    );
    const isMasking = (place: number): boolean =>
      specified[place].state === state &&
      actual[place].state !== state &&
      fitting.includes(actual[place].state) &&
      beginsAt(place, uio);
    return { state, uio, fitting, maskings: range(run.inputs.length).filter(isMasking).length };
  });
  const weak = uios.filter(({ state, fitting }) => fitting.length !== 1 || fitting[0] !== state);
  const ranked = [...weak, ...uios.filter((one) => !weak.includes(one))];
  investigation.note({ kind: 'uio-strength', uios: sampleOf(ranked), weak: weak.length });
}

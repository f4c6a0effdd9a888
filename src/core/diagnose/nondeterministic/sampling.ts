/** Collecting the sets of answers of an implementation that may answer a test in several ways. */
import type { Meter } from '../../budget';
import { range } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import { isUnanswered } from '../../execute/tester';
import { numberOf, type OptionDeclaration } from '../../generate/options';
import type { State, Word } from '../../machine/mealy';
import { compareWords, isPrefix, maximalWords } from '../../machine/words';
import { movesOf, type Nfsm } from '../../nfsm/nfsm';
import { pairsOf } from '../../nfsm/pairs';
import { counterexampleTo } from '../../nfsm/relations';
import type { Investigation } from '../investigation';
import type { Mode, ObservedSet, Response } from './symptoms';

export const REPETITIONS_OPTION: OptionDeclaration = {
  id: 'repetitions',
  values: ['enough'],
  takesNumber: true,
};

/** An implementation that has always answered alike is given this many chances to vary. */
const FEW = 3;
/** A path with odds of 1 in p is missed in 25 p runs with odds of e^-25, which leaves room for faults to make it rarer. */
const RUNS_PER_ODDS = 25;
const MOST_RUNS = 5000;

export class Sampler {
  readonly sets = new Map<string, ObservedSet>();

  constructor(
    private readonly investigation: Investigation,
    private readonly nfsm: Nfsm,
    private readonly mode: Mode,
  ) {}

  /** Undefined if there is no answer to be had. */
  *observe(test: Word): Experiment<ObservedSet | undefined> {
    const known = this.sets.get(test.join());
    if (known) return known;
    const responses = new Map<string, Response>();
    const repetitions = this.repetitionsFor(test);
    try {
      for (let run = 0; run < repetitions(); run++) {
        const response = yield* this.investigation.tester.execute(test);
        responses.set(response.join(), response);
      }
    } catch (error) {
      if (!isUnanswered(error)) throw error;
      this.investigation.upcoming = [...this.investigation.upcoming, test];
    }
    if (responses.size === 0) return undefined;
    const observed = { test, responses: [...responses.values()].sort(compareWords) };
    this.sets.set(test.join(), observed);
    return observed;
  }

  private repetitionsFor(test: Word): () => number {
    const { inquiry, tester } = this.investigation;
    const recorded = inquiry.recorded?.filter((run) => isPrefix(test, run)).length;
    const fixed = recorded ?? numberOf(REPETITIONS_OPTION, inquiry.options);
    if (fixed !== undefined) return () => Math.max(1, fixed);
    const enough = Math.min(MOST_RUNS, RUNS_PER_ODDS * Math.max(2, longestOdds(this.nfsm, test)));
    return () => (this.mode === 'reduction' && !tester.hasVaried ? FEW : enough);
  }
}

/** Against the least likely path, if all alternatives are alike. */
function longestOdds(nfsm: Nfsm, test: Word): number {
  let odds = new Map<State, number>([[nfsm.initial, 1]]);
  for (const input of test) {
    const next = new Map<State, number>();
    for (const [state, against] of odds) {
      const moves = movesOf(nfsm, state, input);
      for (const { target } of moves)
        next.set(target, Math.max(next.get(target) ?? 0, against * moves.length));
    }
    odds = next;
  }
  return Math.max(...odds.values());
}

/** Each transition, and then each sequence on which two states differ in their sets of answers. Shortest first. */
export function testsFor(nfsm: Nfsm, meter: Meter): Word[] {
  const inputs = range(nfsm.inputCount);
  const access = new Map<State, Word>([[nfsm.initial, []]]);
  for (const [state, word] of access) {
    for (const input of inputs)
      for (const { target } of movesOf(nfsm, state, input))
        if (!access.has(target)) access.set(target, [...word, input]);
  }
  const from = (initial: State): Nfsm => ({ ...nfsm, initial });
  const endings = maximalWords(
    pairsOf(nfsm.stateCount).map(
      ([one, other]) =>
        counterexampleTo('equivalence', from(one), from(other), meter)?.inputs ?? [],
    ),
  );
  meter.spend(200 * access.size * inputs.length * endings.length);
  const starts = [...access.values()].flatMap((word) => [
    word,
    ...inputs.map((input) => [...word, input]),
  ]);
  return maximalWords(
    starts.flatMap((start) => endings.map((ending) => [...start, ...ending])),
  ).sort((a, b) => a.length - b.length);
}

/** Tests suspects one by one, and finds where a faulty one ends: section 5 of Guo et al. */
import { range } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import { shortestTransfer, type IsBarred } from '../../identify/cover';
import { entryAt, withFaults, type Fault } from '../../machine/faults';
import {
  cellsAlong,
  outputOf,
  stateAfter,
  transitionAt,
  type Mealy,
  type State,
  type Word,
} from '../../machine/mealy';
import { distinctWords } from '../../machine/words';
import { intersection } from '../../sorted-sets';
import { sampleOf } from '../facts';
import type { Investigation } from '../investigation';
import { type Trial } from '../symptoms';
import type { Verification } from '../verification';
import type { SuspectVerdict, SuspectRow, UioCheck } from './facts';

export class Isolation {
  /** The transitions that are judged faulty. No way to a suspect takes them. */
  readonly bad = new Set<number>();
  /** For the account of costs. */
  readonly tally = {
    identificationInputs: 0,
    identificationBound: 0,
    candidates: 0,
    longestRoute: 0,
  };
  private readonly mealy: Mealy;
  private readonly found: Fault[] = [];

  constructor(
    private readonly investigation: Investigation,
    private readonly verification: Verification,
    private readonly uiosPerCheck: number,
  ) {
    this.mealy = investigation.mealy;
  }

  /** Gives those of the suspects that it judges faulty. */
  *isolate(suspects: readonly number[]): Experiment<number[]> {
    const open = new Set(suspects);
    const rows = new Map<number, SuspectRow>();
    this.investigation.suspectCells(suspects);
    for (const cell of suspects) {
      const row = yield* this.test(cell, (other) => open.has(other) && other !== cell);
      rows.set(cell, row);
      if (row.judgement === 'cleared') open.delete(cell);
    }
    const accused = suspects.filter((cell) => isFault(rows.get(cell)));
    for (const cell of accused)
      rows.set(cell, yield* this.retest(rows.get(cell) as SuspectRow, accused));

    const faulty = accused.filter((cell) => isFault(rows.get(cell)));
    this.investigation.suspectCells(faulty);
    this.investigation.note({ kind: 'suspect-grid', rows: sampleOf([...rows.values()]) });
    for (const cell of faulty) this.bad.add(cell);
    for (const cell of faulty) {
      if (rows.get(cell)?.judgement === 'transfer-fault') yield* this.findEndState(cell);
    }
    return faulty;
  }

  /** Applies some UIOs of a state after a word. They avoid what they can. */
  *verify(
    word: Word,
    state: State,
    isSuspect: IsBarred,
    model = this.mealy,
  ): Experiment<Verified[]> {
    const { verification, uiosPerCheck } = this;
    const isBad = (cell: number): boolean => this.bad.has(cell);
    const uios = distinctWords([
      ...verification.uiosAvoiding(state, (cell) => isBad(cell) || isSuspect(cell), uiosPerCheck),
      ...verification.uiosAvoiding(state, isBad),
      ...verification.uios(state),
    ]);
    const trials = [];
    for (const uio of uios.slice(0, uiosPerCheck)) {
      trials.push({ uio, trial: yield* this.investigation.tryOn(model, [...word, ...uio]) });
    }
    return trials;
  }

  route(state: State, isSuspect: IsBarred = () => false): Word | undefined {
    const { mealy, bad, tally } = this;
    const route = shortestTransfer(
      mealy,
      mealy.initial,
      state,
      (cell) => bad.has(cell) || isSuspect(cell),
    );
    tally.longestRoute = Math.max(tally.longestRoute, route?.length ?? 0);
    return route;
  }

  private *test(cell: number, isSuspect: IsBarred): Experiment<SuspectRow> {
    const word = this.wayThrough(cell, isSuspect);
    if (!word) return { cell, checks: [], judgement: 'out-of-reach' };
    const verified = yield* this.verify(word, this.mealy.next[cell], isSuspect);
    const checks = verified.map(({ uio, trial }) => ({
      uio,
      passes: trial.passes,
      crossesFault: false,
    }));
    const failure = verified.find(({ trial }) => !trial.passes)?.trial;
    return { cell, checks, judgement: judgementOf(word, failure) };
  }

  /** A failure counts only if its UIO takes no other transition that is in trouble. */
  private *retest(row: SuspectRow, accused: readonly number[]): Experiment<SuspectRow> {
    const { mealy, bad } = this;
    const isOther = (cell: number): boolean =>
      cell !== row.cell && (bad.has(cell) || accused.includes(cell));
    const flagged = (check: UioCheck): UioCheck => ({
      ...check,
      crossesFault: cellsAlong(mealy, mealy.next[row.cell], check.uio).some(isOther),
    });
    const convicts = ({ passes, crossesFault }: UioCheck): boolean => !passes && !crossesFault;
    const checks = row.checks.map(flagged);
    if (row.judgement === 'output-fault' || checks.some(convicts)) return { ...row, checks };
    const again = yield* this.test(row.cell, isOther);
    const more = again.checks.filter(({ uio }) => !checks.some((check) => check.uio === uio));
    return { ...again, checks: [...checks, ...more.map(flagged)] };
  }

  /** Where another suspect cannot be avoided, a UIO circuit checks its target on the way. */
  private wayThrough(cell: number, isSuspect: IsBarred): Word | undefined {
    const { mealy } = this;
    const { state, input } = transitionAt(mealy, cell);
    const route = this.route(state, isSuspect) ?? this.route(state);
    if (!route) return undefined;
    const checked = cellsAlong(mealy, mealy.initial, route).flatMap((passed, place) => [
      route[place],
      ...(isSuspect(passed) ? this.circuitAt(mealy.next[passed], cell) : []),
    ]);
    return [...checked, input];
  }

  private circuitAt(state: State, underTest: number): Word {
    const uios = this.verification.uiosAvoiding(
      state,
      (cell) => cell === underTest || this.bad.has(cell),
    );
    return uios.find((uio) => stateAfter(this.mealy, state, uio) === state) ?? [];
  }

  private *findEndState(cell: number): Experiment<void> {
    const { investigation, mealy, tally } = this;
    const word = this.wayThrough(cell, () => false);
    if (!word) return;
    const spent = investigation.tester.cost.inputs;
    const candidates = (yield* this.statesAnswering(cell, word)).filter(
      (state) => state !== mealy.next[cell],
    );
    const kept: State[] = [];
    let deciding: Trial | undefined;
    for (const target of candidates) {
      // A UIO may take the faulty transition again, so its answer is predicted on the mutant.
      const mutant = withFaults(mealy, [...this.found, { ...entryAt(mealy, cell), target }]);
      const verified = yield* this.verify(word, target, () => false, mutant);
      const failure = verified.find(({ trial }) => !trial.passes)?.trial;
      if (!failure) kept.push(target);
      deciding = failure ?? deciding;
    }
    if (kept.length === 1) this.found.push({ ...entryAt(mealy, cell), target: kept[0] });
    investigation.note({ kind: 'end-state', cell, kept, deciding });
    tally.identificationInputs += investigation.tester.cost.inputs - spent;
    tally.identificationBound += (mealy.inputCount - 1) * (word.length + 1);
    tally.candidates += candidates.length;
  }

  /** The states that answer each single input as the implementation does after the word. */
  private *statesAnswering(cell: number, word: Word): Experiment<State[]> {
    const { investigation, mealy } = this;
    const all = range(mealy.stateCount);
    const rows = [];
    for (const input of range(mealy.inputCount)) {
      const output = (yield* investigation.ask([...word, input])).outputs[word.length];
      rows.push({
        input,
        output,
        states: all.filter((state) => outputOf(mealy, state, input) === output),
      });
    }
    const common = rows.reduce((states: State[], row) => intersection(states, row.states), all);
    investigation.note({ kind: 'end-states', cell, rows, intersection: common });
    return common;
  }
}

interface Verified {
  readonly uio: Word;
  readonly trial: Trial;
}

function isFault(row?: SuspectRow): boolean {
  return row?.judgement === 'output-fault' || row?.judgement === 'transfer-fault';
}

/** `word` ends with the suspect. A failure before that says nothing of it. */
function judgementOf(word: Word, failure?: Trial): SuspectVerdict {
  if (!failure) return 'cleared';
  if (failure.inputs.length === word.length) return 'output-fault';
  return failure.inputs.length > word.length ? 'transfer-fault' : 'out-of-reach';
}

import { cheapest, NONE, range } from '../../collections';
import { accessSequence } from '../../identify/cover';
import { rivalsOf } from '../../identify/exclusion';
import { separatingPrefix, sourceOf, type State, type Word } from '../../machine/mealy';
import { isPrefix, maximalWords, type Identifiers } from '../../machine/words';
import type { Random } from '../../random';
import type { Atlas } from './atlas';
import { Chooser, type Subject } from './choose';
import { Draft } from './draft';
import { useOfTransitions, type Groups } from './groups';
import type { BuildWeights } from './weights';

/** A suite that rule E proves. */
export interface Built {
  readonly tests: readonly Word[];
  readonly length: number;
  /** The order of its proof. */
  readonly order: readonly number[];
  /** For each anchor, the sequences by which it is told from the others. */
  readonly apart: readonly (readonly Word[])[];
}

/** Of the beam. A rebuild is one of many thousands, so there speed pays more. */
const BUILDING_WIDTH = 3;
const REBUILDING_WIDTH = 2;

/** So much of what follows a subject already is offered to the beam. */
const MOST_BEGUN = 6;
const LONGEST_BEGUN = 30;

/** Adds to any tests what rule E needs to prove them complete. */
export class Rebuilder {
  private readonly chooser: Chooser;
  private readonly draft: Draft;
  private readonly use: Float64Array;
  private readonly otherStates: State[][];
  private readonly slots: number[];
  /** For each pending transition, the rivals that its successor had when last looked at. */
  private rivals: (readonly State[] | undefined)[] = [];

  constructor(
    private readonly atlas: Atlas,
    groups: Groups,
    private readonly harmonised: Identifiers,
    private readonly random: Random,
  ) {
    const states = range(atlas.mealy.stateCount);
    this.draft = new Draft(atlas);
    this.chooser = new Chooser(this.draft, groups, harmonised);
    this.use = useOfTransitions(atlas, groups);
    this.otherStates = states.map((state) => rivalsOf(atlas.mealy, state));
    this.slots = range(atlas.mealy.next.length).filter((cell) => !this.draft.verified[cell]);
  }

  build(weights: BuildWeights): Built {
    const { draft, atlas, harmonised } = this;
    this.load([], weights, BUILDING_WIDTH);
    for (const state of atlas.cover.order.toReversed())
      for (const word of harmonised[state]) draft.place(state, word);
    const noise = this.use.map(() => this.random.fraction());
    for (let pending = this.sweep(this.slots); pending.length > 0; pending = this.sweep(pending)) {
      atlas.work.spent += 6 * pending.length;
      this.identify(cheapest(pending, (cell) => this.turnOf(cell, noise[cell])));
    }
    return { tests: draft.tests, length: draft.length, order: draft.order, apart: harmonised };
  }

  /** Transitions keep their turn, so that one repair can let the rest follow. Undefined if it would pass `longest`. */
  rebuild(
    tests: readonly Word[],
    before: Built,
    longest: number,
    weights: BuildWeights,
  ): Built | undefined {
    const { draft } = this;
    this.load(tests, weights, REBUILDING_WIDTH);
    const apart = this.separateAnchors(before.apart, longest);
    if (draft.length > longest) return undefined;
    for (
      let pending = this.sweep(before.order);
      pending.length > 0;
      pending = this.sweep(pending)
    ) {
      if (draft.length >= longest) return undefined;
      this.identify(pending[0], longest);
    }
    return draft.length > longest
      ? undefined
      : { tests: draft.tests, length: draft.length, order: draft.order, apart };
  }

  private load(tests: readonly Word[], weights: BuildWeights, width: number): void {
    this.chooser.weights = weights;
    this.chooser.width = width;
    this.draft.load(tests);
    this.rivals = new Array<undefined>(this.atlas.mealy.next.length);
  }

  /** The lowest goes first. */
  private turnOf(cell: number, noise: number): number {
    const {
      draft,
      atlas,
      chooser: { weights },
    } = this;
    const source = sourceOf(atlas.mealy, cell);
    const start = draft.firstWaiting[cell] === NONE ? draft.reachCost(source) : -weights.begun;
    const leaving = Math.min(3, atlas.distance(atlas.mealy.next[cell], source));
    return (
      start +
      weights.depth * atlas.cover.depth[source] +
      weights.leaving * leaving -
      weights.use * this.use[cell] +
      weights.noise * noise
    );
  }

  /** Rule E, to a fixed point. Gives what is still pending. */
  private sweep(cells: readonly number[]): readonly number[] {
    const { draft } = this;
    for (let hasGained = true; hasGained;) {
      const before = draft.order.length;
      this.atlas.work.spent += 3 * cells.length;
      cells = cells.filter((cell) => {
        if (!draft.verified[cell] && draft.firstWaiting[cell] !== NONE && this.isIdentified(cell))
          draft.verify(cell);
        return !draft.verified[cell];
      });
      hasGained = draft.order.length > before;
    }
    return cells;
  }

  /** One rival that still stands settles the question, so rivals are only struck until one does. */
  private isIdentified(cell: number): boolean {
    const rivals = this.rivals[cell] ?? this.otherStates[this.atlas.mealy.next[cell]];
    let left = rivals.length;
    while (left > 0 && this.isSeparated(cell, rivals[left - 1])) left--;
    if (left > 0 && left < rivals.length) this.rivals[cell] = rivals.slice(0, left);
    return left === 0;
  }

  private rivalsOf(cell: number): readonly State[] {
    const known = this.rivals[cell] ?? this.otherStates[this.atlas.mealy.next[cell]];
    return (this.rivals[cell] = known.filter((rival) => !this.isSeparated(cell, rival)));
  }

  private isSeparated(cell: number, rival: State): boolean {
    const { draft } = this;
    const { next, output, inputCount } = this.atlas.mealy;
    for (let test = draft.firstWaiting[cell]; test !== NONE; test = draft.nextTest[test]) {
      const inputs = draft.tests[test];
      const start = draft.position[test] + 1;
      let place = start;
      let isTrusted = 1;
      for (let own = next[cell], other = rival; place < inputs.length && own !== other; place++) {
        const ownCell = own * inputCount + inputs[place];
        const otherCell = other * inputCount + inputs[place];
        isTrusted &= draft.verified[otherCell];
        this.atlas.work.spent += 2;
        if (output[ownCell] !== output[otherCell]) {
          if (isTrusted || draft.has(rival, inputs, start, place + 1)) return true;
          break;
        }
        own = next[ownCell];
        other = next[otherCell];
      }
    }
    return false;
  }

  private identify(cell: number, longest = Infinity): void {
    const { draft } = this;
    const { inputCount, next } = this.atlas.mealy;
    const subject = { source: Math.floor(cell / inputCount), lead: [cell % inputCount] };
    for (
      let rivals = this.rivalsOf(cell);
      rivals.length > 0 && draft.length <= longest;
      rivals = this.rivalsOf(cell)
    ) {
      const word = this.chooser.choose(subject, rivals, this.begunAt(cell));
      draft.place(subject.source, word);
      this.placeAfterRivals(next[cell], this.rivalsOf(cell), word.slice(1));
    }
  }

  private begunAt(cell: number): Word[] {
    const { draft } = this;
    const words = [];
    for (
      let test = draft.firstWaiting[cell];
      test !== NONE && words.length < MOST_BEGUN;
      test = draft.nextTest[test]
    ) {
      words.push(
        draft.tests[test].slice(draft.position[test] + 1, draft.position[test] + LONGEST_BEGUN),
      );
    }
    return words;
  }

  /** Gives the rivals that the word separates, each with the prefix that does it. */
  private placeAfterRivals(state: State, rivals: readonly State[], word: Word): [State, Word][] {
    return rivals.flatMap((rival): [State, Word][] => {
      const prefix = word.slice(0, separatingPrefix(this.atlas.mealy, state, rival, word));
      this.draft.place(rival, prefix);
      return prefix.length > 0 ? [[rival, prefix]] : [];
    });
  }

  private separateAnchors(before: Built['apart'], longest: number): Built['apart'] {
    const { draft } = this;
    const isBroken = (words: readonly Word[], state: State): boolean =>
      words.some((word) => !draft.has(state, word, 0, word.length));
    const apart = [...before];
    for (let state = 0; state < apart.length && draft.length <= longest; state++) {
      if (isBroken(apart[state], state)) this.separateAnchor(state, apart);
    }
    return apart;
  }

  private separateAnchor(state: State, apart: (readonly Word[])[]): void {
    const { draft, atlas } = this;
    const subject: Subject = { source: state, lead: [] };
    const access = accessSequence(atlas.cover, state);
    const begun = draft.tests
      .filter((test) => isPrefix(access, test))
      .map((test) => test.slice(access.length, access.length + LONGEST_BEGUN));
    const known = [...apart[state], ...begun];
    const used: Word[] = [];
    const note = (rival: State, word: Word): void => {
      used.push(word);
      if (!apart[rival].some((other) => isPrefix(word, other)))
        apart[rival] = maximalWords([...apart[rival], word]);
    };
    atlas.work.spent += 10 * (draft.tests.length + apart.length * 4);
    let rivals = this.otherStates[state].filter((rival) => {
      const word = this.witness(state, rival, known);
      if (word) note(rival, word);
      return !word;
    });
    while (rivals.length > 0) {
      const word = this.chooser.choose(subject, rivals, begun.slice(-MOST_BEGUN));
      draft.place(state, word);
      const separated = new Map(this.placeAfterRivals(state, rivals, word));
      separated.forEach((prefix, rival) => note(rival, prefix));
      rivals = rivals.filter((rival) => !separated.has(rival));
    }
    apart[state] = maximalWords(used);
  }

  private witness(state: State, rival: State, words: readonly Word[]): Word | undefined {
    const { draft, atlas } = this;
    for (const word of words) {
      const length = separatingPrefix(atlas.mealy, state, rival, word);
      atlas.work.spent += 4;
      if (length > 0 && draft.has(rival, word, 0, length) && draft.has(state, word, 0, length))
        return word.slice(0, length);
    }
    return undefined;
  }
}

/** The sequences with which the papers' strategies check a state. */
import { lazy, range } from '../collections';
import { buildingBlocks, type BuildingBlocks } from '../identify/building-blocks';
import { resolveChoices } from '../identify/choices';
import type { IsBarred } from '../identify/cover';
import { findUios, type UioOptions } from '../identify/uio';
import {
  cellOf,
  cellsAlong,
  type Input,
  type Mealy,
  type State,
  type Word,
} from '../machine/mealy';
import { distinctWords } from '../machine/words';
import type { Inquiry } from './strategy';

const UIOS_KEPT = 6;
const UIO_WORK = 400_000;

/** For a minimal machine. */
export class Verification {
  readonly blocks: BuildingBlocks;
  private readonly mealy: Mealy;
  private readonly pools: (() => Word[])[];

  /** With `circuits`, UIOs that lead back to their state are preferred. */
  constructor(
    { mealy, names, choices, seed }: Inquiry,
    private readonly circuits = false,
  ) {
    this.mealy = mealy;
    const resolved = choices && resolveChoices(mealy, names, choices);
    this.blocks = buildingBlocks(mealy, { pairwise: false, seed, choices: resolved });
    this.pools = range(mealy.stateCount).map((state) => lazy(() => this.gather(state)));
  }

  /** Several UIOs of a state, the user's first. Empty if it has none. */
  uios(state: State): Word[] {
    return this.pools[state]();
  }

  /** Those on which the state takes no barred transition. More are sought if there are too few. */
  uiosAvoiding(state: State, isBarred: IsBarred, wanted = 1): Word[] {
    const { mealy } = this;
    const pool = this.uios(state);
    const known = pool.filter((word) => !cellsAlong(mealy, state, word).some(isBarred));
    if (known.length >= wanted || pool.length === 0) return known;
    const allows = (source: State, input: Input): boolean =>
      !isBarred(cellOf(mealy, source, input));
    return distinctWords([...known, ...this.search(state, { allows })]);
  }

  private gather(state: State): Word[] {
    const { uio, uios, isChosen } = this.blocks.identifying()[state];
    if (uio !== 'found') return [];
    const found = this.search(state, {});
    return distinctWords(isChosen || !this.circuits ? [...uios, ...found] : [...found, ...uios]);
  }

  private search(state: State, options: UioOptions): Word[] {
    return (this.circuits ? [true, false] : [false]).flatMap((circuits) => {
      const result = findUios(this.mealy, state, {
        most: UIOS_KEPT,
        work: UIO_WORK,
        circuits,
        ...options,
      });
      return result.kind === 'found' ? result.words : [];
    });
  }
}

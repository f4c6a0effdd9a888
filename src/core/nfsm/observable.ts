/**
 * Hur and Lee 1993, repaired: the subset construction over input/output pairs, and then partition
 * refinement. The result has the same traces and is observable; it need not be deterministic.
 */
import type { Meter } from '../budget';
import { groupBy, range } from '../collections';
import type { Input, Output } from '../machine/mealy';
import { sortedSet } from '../sorted-sets';
import { movesFrom, movesOf, outputsOf, targetsOf, type Nfsm, type StateSet } from './nfsm';

export interface SubsetEdge {
  readonly input: Input;
  readonly output: Output;
  /** The row that it leads to, and whether that was made for it. */
  readonly row: number;
  readonly isNew: boolean;
  readonly transitions: readonly number[];
}

export interface SubsetRow {
  readonly members: StateSet;
  readonly edges: SubsetEdge[];
}

export const MOST_SUBSETS = 20_000;

/** Undefined past the limit. Transitions on a `silent` input are taken unseen. */
export function subsetTable(nfsm: Nfsm, meter: Meter, silent?: Input): SubsetRow[] | undefined {
  const rows: SubsetRow[] = [];
  const numbers = new Map<string, number>();
  const rowFor = (states: StateSet): Pick<SubsetEdge, 'row' | 'isNew'> => {
    const members = silent === undefined ? states : closure(nfsm, states, silent);
    const known = numbers.get(members.join());
    if (known === undefined) numbers.set(members.join(), rows.push({ members, edges: [] }) - 1);
    return { row: known ?? rows.length - 1, isNew: known === undefined };
  };
  rowFor([nfsm.initial]);
  for (const { members, edges } of rows) {
    if (rows.length > Math.max(MOST_SUBSETS, nfsm.stateCount)) return undefined;
    meter.spend(20 * members.length * nfsm.inputCount);
    for (const input of range(nfsm.inputCount).filter((one) => one !== silent)) {
      const moves = movesFrom(nfsm, members, input);
      for (const output of outputsOf(moves)) {
        const taken = moves.filter((move) => move.output === output);
        edges.push({
          input,
          output,
          ...rowFor(targetsOf(taken)),
          transitions: taken.map((move) => move.transition),
        });
      }
    }
  }
  return rows;
}

function closure(nfsm: Nfsm, states: StateSet, silent: Input): StateSet {
  const closed = new Set(states);
  for (const state of closed)
    for (const { target } of movesOf(nfsm, state, silent)) closed.add(target);
  return sortedSet(closed);
}

/** A block falls apart, because its first two parts differ on an input/output pair. */
interface BlockSplit {
  readonly parts: readonly (readonly number[])[];
  readonly input: Input;
  readonly output: Output;
}

export interface Merging {
  /** The rows that have the same traces, the initial one's first. */
  readonly blocks: readonly (readonly number[])[];
  readonly splits: readonly BlockSplit[];
}

const SPLITS_KEPT = 200;

/** A missing transition is a difference. */
export function mergeRows(rows: readonly SubsetRow[], meter: Meter): Merging {
  const splits: BlockSplit[] = [];
  const blockOf = new Int32Array(rows.length);
  const entry = ({ input, output, row }: SubsetEdge): string =>
    `${input} ${output} ${blockOf[row]}`;
  const signature = (row: number): string[] => rows[row].edges.map(entry);
  for (let blocks = [range(rows.length)]; ;) {
    const parted = blocks.map((block) => [
      ...groupBy(block, (row) => signature(row).join()).values(),
    ]);
    meter.spend(20 * rows.length);
    for (const parts of parted
      .filter(({ length }) => length > 1)
      .slice(0, SPLITS_KEPT - splits.length)) {
      const [one, other] = parts.map(([first]) => first);
      const lacking = (from: number, to: number): SubsetEdge[] =>
        rows[from].edges.filter((edge) => !signature(to).includes(entry(edge)));
      const [{ input, output }] = [...lacking(one, other), ...lacking(other, one)];
      splits.push({ parts, input, output });
    }
    if (parted.every(({ length }) => length === 1))
      return { blocks: blocks.sort(([a], [b]) => a - b), splits };
    blocks = parted.flat();
    blocks.forEach((block, number) => block.forEach((row) => (blockOf[row] = number)));
  }
}

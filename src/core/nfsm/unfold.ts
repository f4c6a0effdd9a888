/** Adaptive experiments as trees, to be drawn. */
import { NONE } from '../collections';
import type { Input, Output, State } from '../machine/mealy';
import { sortedSet } from '../sorted-sets';
import { moveOn, movesFrom, outputsOf, type Nfsm } from './nfsm';

/** A run that began in `origin`, and is now in `at`. */
export interface PossibleRun {
  readonly origin: State;
  readonly at: State;
}

export function candidatesAfter(
  nfsm: Nfsm,
  candidates: readonly PossibleRun[],
  input: Input,
  output: Output,
): PossibleRun[] {
  return candidates.flatMap(({ origin, at }) => {
    const move = moveOn(nfsm, at, input, output);
    return move ? { origin, at: move.target } : [];
  });
}

export function placesOf(candidates: readonly PossibleRun[]): State[] {
  return sortedSet(candidates.map(({ at }) => at));
}

export interface UnfoldedNode {
  /** NONE for the root. A parent comes before its children. */
  readonly parent: number;
  /** The answer to the parent's input that leads here. */
  readonly output: Output;
  readonly candidates: readonly PossibleRun[];
  /** NONE at a leaf. */
  readonly input: Input;
}

export interface ExperimentTree {
  readonly nodes: readonly UnfoldedNode[];
  readonly isCutShort: boolean;
}

const MOST_NODES = 300;

/** `choose` gives the next input, or NONE where the experiment ends. */
export function unfold(
  nfsm: Nfsm,
  origins: readonly State[],
  choose: (candidates: readonly PossibleRun[]) => Input,
): ExperimentTree {
  const candidates = origins.map((origin) => ({ origin, at: origin }));
  const nodes: UnfoldedNode[] = [
    { parent: NONE, output: NONE, candidates, input: choose(candidates) },
  ];
  for (const [parent, { candidates: before, input }] of nodes.entries()) {
    if (input === NONE) continue;
    if (nodes.length > MOST_NODES) return { nodes, isCutShort: true };
    for (const output of outputsOf(movesFrom(nfsm, placesOf(before), input))) {
      const after = candidatesAfter(nfsm, before, input, output);
      nodes.push({ parent, output, candidates: after, input: choose(after) });
    }
  }
  return { nodes, isCutShort: false };
}

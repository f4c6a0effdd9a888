import { definedCells } from '../machine/mealy';
import { cellInto } from '../suite/paths';
import type { Problem } from './problem';

interface Share {
  readonly covered: number;
  readonly total: number;
}

export interface Coverage {
  /** How many nodes of the tree reach each state, and take each transition (by `cellOf`). */
  readonly visits: Int32Array;
  readonly uses: Int32Array;
  readonly states: Share;
  readonly transitions: Share;
}

export function coverageOf({ specification: { mealy }, tree }: Problem): Coverage {
  const visits = new Int32Array(mealy.stateCount);
  const uses = new Int32Array(mealy.next.length);
  if (tree.size > 1) visits[mealy.initial]++;
  for (let node = 1; node < tree.size; node++) {
    visits[tree.state[node]]++;
    uses[cellInto(mealy, tree, node)]++;
  }
  const covered = (counts: Int32Array): number => counts.filter(Boolean).length;
  return {
    visits,
    uses,
    states: { covered: covered(visits), total: mealy.stateCount },
    transitions: { covered: covered(uses), total: definedCells(mealy).length },
  };
}

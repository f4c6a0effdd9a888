import type { Meter } from '../../budget';
import { NONE } from '../../collections';
import type { State } from '../../machine/mealy';
import { cellInto } from '../../suite/paths';
import type { TreeNode } from '../../suite/tree';
import type { ClassGraph } from '../prove/class-graph';
import { Candidate } from './candidate';

/** A candidate that is the specification, but for one transition at a time and any extra states. */
export class NearCopy {
  readonly candidate: Candidate;
  private readonly firstUses: TreeNode[][];

  constructor(graph: ClassGraph, maxStates: number, meter: Meter) {
    this.candidate = new Candidate(graph, maxStates, meter);
    this.candidate.table.next.set(graph.mealy.next);
    this.candidate.table.output.set(graph.mealy.output);
    this.firstUses = firstUses(graph);
  }

  /** Takes a cell's target away until the returned function is called. */
  open(cell: number): () => void {
    const { candidate } = this;
    const { mark, table } = candidate;
    const target = table.next[cell];
    table.next[cell] = NONE;
    // Only the tests that use the cell need to be run again.
    candidate.waiting[cell] = this.firstUses[cell];
    return () => {
      candidate.undoTo(mark);
      candidate.waiting[cell] = [];
      table.next[cell] = target;
    };
  }

  passesWith(cell: number, target: State): boolean {
    const close = this.open(cell);
    const passes = this.candidate.assign(cell, target);
    close();
    return passes;
  }
}

/** For each cell, the edges that take it with no earlier use of it on the way from an origin. */
function firstUses(graph: ClassGraph): TreeNode[][] {
  const { mealy, tree, firstEdge, nextEdge } = graph;
  const uses = Array.from(mealy.next, (): TreeNode[] => []);
  const usesOnPath = new Int32Array(mealy.next.length);
  for (const [origin] of graph.origins) {
    const path: TreeNode[] = [];
    for (let edge = firstEdge[origin]; edge !== NONE || path.length > 0;) {
      if (edge === NONE) {
        const done = path.pop() ?? NONE;
        usesOnPath[cellInto(mealy, tree, done)]--;
        edge = nextEdge[done];
        continue;
      }
      const cell = cellInto(mealy, tree, edge);
      if (usesOnPath[cell]++ === 0) uses[cell].push(edge);
      path.push(edge);
      const below = graph.classOf(edge);
      edge = graph.isAnchor(below) ? NONE : firstEdge[below];
    }
  }
  return uses;
}

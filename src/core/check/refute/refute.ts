import type { Meter } from '../../budget';
import { NONE } from '../../collections';
import { copyOf, definedCells, type Mealy } from '../../machine/mealy';
import { cellInto } from '../../suite/paths';
import { coverageOf } from '../coverage';
import type { Problem } from '../problem';
import { ClassGraph } from '../prove/class-graph';
import type { Outcome } from '../prove/prover';
import { pendingCells } from '../prove/rules';
import { Candidate } from './candidate';
import { FaultSearch } from './fault-search';
import { NearCopy } from './near-copy';
import { witnessFrom, type Witness } from './witness';

const WORK_PER_NEAR_FAULT = 200_000;

/** The specification with a wrong output on a transition that no test takes. */
export function untestedWitness(problem: Problem): Witness | undefined {
  const { mealy } = problem.specification;
  const { uses } = coverageOf(problem);
  const table = copyOf(mealy);
  const untested = definedCells(mealy).filter((cell) => uses[cell] === 0);
  for (const cell of untested) table.next[cell] = table.output[cell] = NONE;
  return untested.length > 0 ? witnessFrom(problem, table) : undefined;
}

export function nearWitness(
  problem: Problem,
  meter: Meter,
  outcome?: Outcome,
): Witness | undefined {
  return firstWitness(problem, nearMachines(problem, meter, outcome));
}

/** Redirects one transition at which the proof stalled: to another state, or else to a clone. */
export function* nearMachines(problem: Problem, meter: Meter, outcome?: Outcome): Generator<Mealy> {
  const { tree, specification, maxStates, extra } = problem;
  const graph = outcome?.graph ?? new ClassGraph(specification.mealy, tree);
  const suspects = outcome ? suspectCells(outcome) : cellsByFirstUse(problem);
  for (const extraStates of new Set([0, Math.min(extra, 1), extra])) {
    const copy = new NearCopy(graph, maxStates - extra + extraStates, meter);
    const search = new FaultSearch(copy.candidate, meter, WORK_PER_NEAR_FAULT);
    for (const [index, cell] of suspects.entries()) {
      meter.report('refuting', index / suspects.length);
      const close = copy.open(cell);
      yield* search.through(cell, extraStates);
      close();
    }
  }
}

/** Decides the suite, on what the rules left of it: no witness means that it is complete. */
export function exactWitness(
  problem: Problem,
  meter: Meter,
  outcome: Outcome,
): Witness | undefined {
  const { graph, separation } = outcome;
  const candidate = new Candidate(graph, problem.maxStates, meter, separation);
  for (const cell of graph.verified) candidate.table.next[cell] = graph.mealy.next[cell];
  if (!candidate.run(graph.origins.flat())) throw new Error('The specification failed a test.');
  const search = new FaultSearch(candidate, meter);
  const suspects = suspectCells(outcome);
  for (const [index, cell] of suspects.entries()) {
    meter.report('searching', index / suspects.length);
    const witness = firstWitness(problem, search.through(cell, problem.extra));
    if (witness) return witness;
  }
  return undefined;
}

function firstWitness(problem: Problem, machines: Iterable<Mealy>): Witness | undefined {
  for (const machine of machines) {
    const witness = witnessFrom(problem, machine);
    if (witness) return witness;
  }
  return undefined;
}

function suspectCells({ graph, stalled }: Outcome): number[] {
  return [...new Set([...stalled, ...pendingCells(graph)])];
}

function cellsByFirstUse({ specification: { mealy }, tree }: Problem): number[] {
  const depth = new Int32Array(mealy.next.length).fill(tree.size);
  for (let node = 1; node < tree.size; node++) {
    const cell = cellInto(mealy, tree, node);
    depth[cell] = Math.min(depth[cell], tree.depth[node]);
  }
  return definedCells(mealy).sort((first, second) => depth[first] - depth[second]);
}

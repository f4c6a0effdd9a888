import { Meter, type Budget } from '../../budget';
import { NONE } from '../../collections';
import { failingTest } from '../../machine/compare';
import { isPartial, transitionAt, type Mealy, type Transition } from '../../machine/mealy';
import { Recorder, type Recording } from '../../recorder';
import type { TreeNode } from '../../suite/tree';
import type { Problem } from '../problem';
import { aligned } from './align';
import { SolutionSearch, type SolutionFact } from './solutions';
import { described, imitatedStates, witnessFrom, type Aligned, type Witness } from './witness';

/** A machine that passes, with NONE in its tables where no test goes. */
export interface PassingMachine extends Aligned {
  /** From 1, in the order found. */
  readonly number: number;
  /** The transitions that the tests leave free. If there are any, the machine is partial. */
  readonly free: readonly Transition[];
  /** A faulty way to fill it in; absent if it conforms. */
  readonly witness?: Witness;
}

export interface PassingCount {
  readonly total: number;
  readonly faulty: number;
  readonly partial: number;
}

export interface Census extends PassingCount {
  /** If not, the counts mean "at least". */
  readonly isExhaustive: boolean;
  readonly backtracks: number;
  readonly forced: number;
  /** The same two counts when the first machine was found. */
  readonly atFirst?: Pick<Census, 'backtracks' | 'forced'>;
  /** The node to which each of the search's first states is tied. */
  readonly fixed: readonly TreeNode[];
  readonly recording?: Recording<SolutionFact>;
}

export interface CensusOptions extends Budget {
  readonly record?: boolean;
  /** Gets the first `shown` machines, and as many faulty ones, as they are found; the rest are only counted. */
  readonly onMachine?: (machine: PassingMachine) => void;
  readonly shown?: number;
  readonly onCount?: (count: PassingCount) => void;
}

const MACHINES_SHOWN = 200;
const MACHINES_BETWEEN_COUNTS = 1000;

/** All machines within the bound that pass, each once, however its gaps could be filled. */
export function passingMachines(problem: Problem, options: CensusOptions = {}): Census {
  const { mealy } = problem.specification;
  const { onMachine, onCount, shown = MACHINES_SHOWN } = options;
  const meter = new Meter(options);
  const recorder = options.record ? new Recorder<SolutionFact>(() => problem.size) : undefined;
  const search = new SolutionSearch(problem, meter, recorder);
  const count = { total: 0, faulty: 0, partial: 0 };
  let atFirst: Census['atFirst'];
  recorder?.add({ kind: 'start' });
  const isExhaustive = meter.finishes(() => {
    for (const solution of search.solutions()) {
      meter.spend(solution.next.length);
      const conforms = !failingTest(mealy, solution);
      const number = ++count.total;
      atFirst ??= { backtracks: search.backtracks, forced: search.forced };
      if (!conforms) count.faulty++;
      if (isPartial(solution)) count.partial++;
      recorder?.detail?.add({ kind: 'solution', number, conforms });
      // Correct machines can be countless, and must not crowd out the faulty ones.
      if (number <= shown || (!conforms && count.faulty <= shown))
        onMachine?.(passingMachine(problem, solution, number));
      if (number % MACHINES_BETWEEN_COUNTS === 0) onCount?.({ ...count });
    }
  });
  recorder?.add({ kind: 'end' });
  const { backtracks, forced, fixed } = search;

  return {
    ...count,
    isExhaustive,
    backtracks,
    forced,
    atFirst,
    fixed,
    recording: recorder?.recording,
  };
}

/** Decides a suite that has no separated cover: no witness means that it is complete. */
export function enumeratedWitness(problem: Problem, meter: Meter): Witness | undefined {
  meter.report('searching', 0);
  for (const solution of new SolutionSearch(problem, meter).solutions()) {
    meter.spend(solution.next.length);
    if (failingTest(problem.specification.mealy, solution)) {
      return witnessFrom(problem, aligned(problem, solution));
    }
  }
  return undefined;
}

function passingMachine(problem: Problem, solution: Mealy, number: number): PassingMachine {
  const table = aligned(problem, solution);
  const reached = new Set([table.initial, ...table.next]);
  const free = [...table.next.keys()]
    .filter((cell) => table.next[cell] === NONE)
    .map((cell) => transitionAt(table, cell))
    .filter(({ state }) => reached.has(state));
  const witness = witnessFrom(problem, table);
  return { ...described(problem, table, imitatedStates(problem, table)), number, free, witness };
}

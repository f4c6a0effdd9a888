/** Judging a suite on the assumption that only the modified transitions were touched. */
import { Meter, type Budget } from '../budget';
import type { Problem } from '../check/problem';
import { specificationObserver, suiteObserver } from '../check/reduction/observer';
import type { ReductionVerdict } from '../check/reduction/reduction';
import { machineBetween } from '../check/reduction/search';
import { specimenOf } from '../check/reduction/specimen';
import { NONE, range } from '../collections';
import { accessSequence, stateCover } from '../identify/cover';
import { copyOf, stateAfter, type Mealy, type State } from '../machine/mealy';
import { namedNfsmOf } from '../nfsm/possibilities';

export interface RetestVerdict {
  readonly reduction: ReductionVerdict;
  /** States that have taken each other's places in the faulty machine. */
  readonly swapped?: readonly [State, State];
}

/** The problem's specification must be in the machine's own numbering. */
export function checkRetest(
  problem: Problem,
  modified: readonly number[],
  budget: Budget = {},
): RetestVerdict {
  const { mealy } = problem.specification;
  const specification = namedNfsmOf(problem.specification);
  const { nfsm, names } = specification;
  const untouched = copyOf(mealy);
  for (const cell of modified) untouched.next[cell] = untouched.output[cell] = NONE;
  const observers = [suiteObserver(nfsm, problem.tree), specificationObserver(nfsm)] as const;
  const domain = {
    maxStates: mealy.stateCount,
    inputCount: mealy.inputCount,
    outputCount: names.outputs.length,
    given: untouched,
  };
  const meter = new Meter(budget);
  meter.report('searching', 0);
  const search = meter.attempt(() => ({ found: machineBetween(...observers, domain, meter) }));
  if (!search?.found)
    return { reduction: search ? { verdict: 'complete', by: 'search' } : { verdict: 'unknown' } };
  return {
    reduction: {
      verdict: 'incomplete',
      specimen: specimenOf(specification, search.found, observers, range(mealy.stateCount)),
    },
    swapped: swapIn(mealy, search.found),
  };
}

function swapIn(mealy: Mealy, faulty: Mealy): readonly [State, State] | undefined {
  const cover = stateCover(mealy);
  const images = range(mealy.stateCount).map((state) =>
    accessSequence(cover, state).reduce<State>(
      (at, input) => (at === NONE ? NONE : stateAfter(faulty, at, [input])),
      faulty.initial,
    ),
  );
  const state = images.findIndex((image, one) => image > one && images[image] === one);
  return state === NONE ? undefined : [state, images[state]];
}

/** The single faults that explain all runs: sections 3 and 5.2 of Hierons. */
import { groupBy, range, sum } from '../../collections';
import type { Run } from '../../execute/observations';
import type { Fault } from '../../machine/faults';
import { nextState, outputOf, type Mealy, type State } from '../../machine/mealy';
import { explanations, type FittingTask } from '../fitting';

/** A transition that may have a transfer fault. */
export interface TransferCandidate {
  readonly cell: number;
  /** The wrong targets with which it explains every run. */
  readonly ends: readonly State[];
  readonly probability: number;
}

/** Each changes an output or a target, not both. */
export function fittingSingleFaults(evidence: FittingTask): Fault[] {
  const { base } = evidence;
  return [...explanations(evidence, 1)]
    .flat()
    .filter(
      ({ cell, output, target }) => output === base.output[cell] || target === base.next[cell],
    );
}

/** All mutants are equally likely, unless their transitions are given weights. */
export function transferCandidates(
  model: Mealy,
  faults: readonly Fault[],
  weights: ReadonlyMap<number, number>,
): TransferCandidate[] {
  const transfers = faults.filter(({ cell, target }) => target !== model.next[cell]);
  const weightOf = ({ cell }: Fault): number => weights.get(cell) ?? 1;
  const total = sum(transfers, weightOf);
  return [...groupBy(transfers, ({ cell }) => cell)].map(([cell, mutants]) => ({
    cell,
    ends: mutants.map(({ target }) => target),
    probability: sum(mutants, weightOf) / total,
  }));
}

/** Where the shortest ending of a run begins that no state can give; undefined if there is none. */
export function impossibleEnding(mealy: Mealy, { inputs, outputs }: Run): number | undefined {
  let possible = new Set(range(mealy.stateCount));
  for (let place = inputs.length - 1; place >= 0; place--) {
    const [input, after] = [inputs[place], possible];
    const leadsOn = (state: State): boolean =>
      outputOf(mealy, state, input) === outputs[place] && after.has(nextState(mealy, state, input));
    possible = new Set(range(mealy.stateCount).filter(leadsOn));
    if (possible.size === 0) return place;
  }
  return undefined;
}

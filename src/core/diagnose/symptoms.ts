import { NONE } from '../collections';
import type { Run } from '../execute/observations';
import { cellsAlong, responseTo, type Mealy, type Output } from '../machine/mealy';
import type { NumberedRun } from './facts';

/** A run, which ends at the first output that was not the expected one. */
export interface Trial extends Run {
  readonly expected: readonly Output[];
  readonly passes: boolean;
}

/** The places at which a run is not answered as a machine would. */
export function symptomsOf(machine: Mealy, { inputs, outputs }: Run): number[] {
  const expected = responseTo(machine, machine.initial, inputs);
  return outputs.flatMap((output, place) => (output === expected[place] ? [] : place));
}

/** The runs that a machine answers otherwise, each cut after its first symptom. */
export function failingRuns(model: Mealy, runs: readonly NumberedRun[]): NumberedRun[] {
  return runs.flatMap((run) => {
    const length = (symptomsOf(model, run).at(0) ?? NONE) + 1;
    const [inputs, outputs] = [run.inputs.slice(0, length), run.outputs.slice(0, length)];
    return length > 0 ? { ...run, inputs, outputs } : [];
  });
}

/**
 * The transitions of which one must be faulty: the whole path of a failing run. Hierons keeps
 * only an ending that no state can give, but the fault may strike before that ending and again,
 * off the path, within it.
 */
export function conflictSet(model: Mealy, { inputs }: Run): Set<number> {
  return new Set(cellsAlong(model, model.initial, inputs));
}

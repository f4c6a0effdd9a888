/** Reproduces a failure in a shorter test, so that fewer transitions are suspect: section 4. */
import { cheapest, distinct } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import type { Run } from '../../execute/observations';
import {
  cellsAlong,
  responseTo,
  stateAfter,
  transitionsAlong,
  type State,
  type Word,
} from '../../machine/mealy';
import type { Investigation } from '../investigation';
import { type Trial } from '../symptoms';
import type { Isolation } from './isolation';

const MOST_CUTS = 20;

/**
 * A verified way to a state. Faults that are met on the way are isolated, and then routed round.
 * Undefined once there is no way left, or one of the faults is among `culprits`.
 */
export function* verifiedTransfer(
  investigation: Investigation,
  isolation: Isolation,
  state: State,
  culprits: ReadonlySet<number>,
): Experiment<Word | undefined> {
  const { mealy } = investigation;
  for (;;) {
    const route = isolation.route(state);
    const verified = route ? yield* isolation.verify(route, state, () => false) : [];
    const trials = verified.map(({ trial }) => trial);
    investigation.note({ kind: 'transfer', state, route, trials });
    if (!route || trials.every(({ passes }) => passes)) return route;
    const faulty = yield* isolation.isolate(distinct(cellsAlong(mealy, mealy.initial, route)));
    // Then the failure came from a UIO.
    if (faulty.length === 0) return route;
    if (faulty.some((cell) => culprits.has(cell))) return undefined;
  }
}

/** Whether the inputs of `part` are answered as before when a transfer leads to them. */
export function repeatAfter(
  investigation: Investigation,
  transfer: Word,
  part: Run,
): Experiment<Trial> {
  const { mealy } = investigation;
  const expected = [...responseTo(mealy, mealy.initial, transfer), ...part.outputs];
  return investigation.tryFor([...transfer, ...part.inputs], expected);
}

/** Cuts cycles out of the part after the transfer, longest first, as long as the failure stays. */
export function* withoutCycles(
  investigation: Investigation,
  transfer: Word,
  whole: Run,
): Experiment<number[]> {
  const { mealy } = investigation;
  const start = stateAfter(mealy, mealy.initial, transfer);
  const tried = new Set<string>();
  let part = whole;
  while (tried.size < MOST_CUTS) {
    const states = transitionsAlong(mealy, start, part.inputs).map(({ state }) => state);
    const cuts = cyclesIn(states).filter((cut) => !tried.has(without(part, cut).inputs.join()));
    if (cuts.length === 0) break;
    const cut = cheapest(cuts, ([from, to]) => from - to);
    const shorter = without(part, cut);
    tried.add(shorter.inputs.join());
    const trial = yield* repeatAfter(investigation, transfer, shorter);
    const cycle = part.inputs.slice(...cut);
    if (trial.passes) part = shorter;
    investigation.suspectCells(cellsAlong(mealy, start, part.inputs));
    investigation.note({ kind: 'cycle-cut', state: states[cut[0]], cycle, trial });
  }
  return distinct(cellsAlong(mealy, start, part.inputs));
}

type Cut = readonly [from: number, to: number];

/** From each visit of a state to its last one, and to its next one. */
function cyclesIn(states: readonly State[]): Cut[] {
  return states.flatMap((state, from) =>
    distinct([states.lastIndexOf(state), states.indexOf(state, from + 1)])
      .filter((to) => to > from)
      .map((to): Cut => [from, to]),
  );
}

function without({ inputs, outputs }: Run, [from, to]: Cut): Run {
  return { inputs: inputs.toSpliced(from, to - from), outputs: outputs.toSpliced(from, to - from) };
}

/** Rule Split, for one extra state. docs/checking.md says why it is sound. */
import { groupBy, NONE } from '../../../collections';
import { sourceOf } from '../../../machine/mealy';
import type { Separation } from '../separation';
import { arePairwiseApart } from './apart';
import { SlotTrial, type SplitCase } from './trial';
import { Visits } from './visits';

/** The pending transitions in the order in which they close; undefined unless all do. */
export function closeBySplit(
  separation: Separation,
  pending: readonly number[],
): number[] | undefined {
  const { graph, meter } = separation;
  const byTarget = groupBy(pending, (cell) => graph.mealy.next[cell]);
  if (!meetsPrecondition(separation, [...byTarget.values()])) return undefined;
  meter.spend(graph.tree.size);
  const visits = new Visits(graph.mealy, graph.tree);
  const isOpen = new Uint8Array(graph.mealy.next.length);
  const closed: number[] = [];
  for (const [state, slots] of byTarget) {
    meter.report('proving', closed.length / pending.length);
    if (!closeSlots({ graph, visits, meter, state, isOpen }, slots, closed)) return undefined;
  }
  return closed;
}

/** It makes sure that all transitions which lead to the extra state have one target. */
function meetsPrecondition(separation: Separation, slotsByTarget: readonly number[][]): boolean {
  const { graph } = separation;
  if (slotsByTarget.flat().some((cell) => graph.edgeAt(cell) === NONE)) return false;
  const successors = slotsByTarget.map((slots) =>
    slots.map((cell) => graph.classOf(graph.edgeAt(cell))),
  );
  return (
    successors.flat().every((successor) => separation.isIdentified(successor)) &&
    arePairwiseApart(separation, successors)
  );
}

function closeSlots(within: SplitCase, slots: readonly number[], closed: number[]): boolean {
  const {
    graph: { mealy },
    visits,
    isOpen,
    state,
  } = within;
  const isLoop = (slot: number): number => Number(sourceOf(mealy, slot) === state);
  // Any order is sound. The slots that the tests take most are the likeliest to stand in others' way.
  const likelyOrder = slots.toSorted(
    (one, other) =>
      isLoop(one) - isLoop(other) || visits.enteredBy(other).length - visits.enteredBy(one).length,
  );
  for (const slot of slots) isOpen[slot] = 1;
  const trials = new Map(likelyOrder.map((slot) => [slot, new SlotTrial(within, slot)]));
  for (let before = Infinity; trials.size < before;) {
    before = trials.size;
    for (const [slot, trial] of trials) {
      if (!trial.settle()) continue;
      isOpen[slot] = 0;
      trials.delete(slot);
      closed.push(slot);
    }
  }
  return trials.size === 0;
}

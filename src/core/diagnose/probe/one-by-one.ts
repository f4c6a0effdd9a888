/** Tests the candidates for a single fault in a planned order: sections 4.3 to 7. */
import { NONE } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import type { Word } from '../../machine/mealy';
import type { Investigation } from '../investigation';
import { keepFitting } from '../narrow';
import { orderBy, RULES, type OrderRule } from './ordering';
import { testsAt, type CostedOrder, type Costing, type Stop } from './orders';

const WORK_FOR_A_RULE = 30_000_000;
const SWAPS_TOLD = 30;

/** What each rule would cost, with resets and without. One that takes too long is left out. */
export function compareOrders(investigation: Investigation, costing: Costing): void {
  const attempt = (rule: OrderRule, hasResets: boolean): CostedOrder | undefined =>
    costing.meter.attempt(() => orderBy({ ...costing, hasResets }, rule), WORK_FOR_A_RULE);
  const orders = RULES.map((rule) => ({
    rule,
    withReset: attempt(rule, true),
    inOne: attempt(rule, false),
  }));
  investigation.note({ kind: 'orders', orders });
}

/** Without a valid order it does nothing, and leaves the candidates to tests for pairs. */
export function* testInOrder(
  investigation: Investigation,
  costing: Costing,
  rule: OrderRule,
): Experiment<void> {
  const { hasResets } = costing;
  let swaps = 0;
  const order = orderBy(costing, rule, (swap) => {
    if (swaps++ < SWAPS_TOLD) investigation.note({ kind: 'swap', ...swap });
  });
  investigation.note({ kind: 'order', rule, hasResets, order });
  if (!order) return;
  if (hasResets) yield* testApart(investigation, costing, order.stops);
  else yield* testInOne(investigation, costing, order.stops);
}

/** The formulas charge for the last candidate too, but by then no other is left. */
function* testApart(
  investigation: Investigation,
  { model }: Costing,
  stops: readonly Stop[],
): Experiment<void> {
  investigation.upcoming = stops.flatMap((stop) => testsAt(model, stop));
  for (const stop of stops) {
    for (const word of testsAt(model, stop)) {
      if (investigation.groups.length <= 1) return;
      const trial = yield* investigation.tryOn(model, word);
      keepFitting(investigation, trial);
      investigation.note({
        kind: 'candidate-test',
        cell: stop.candidate.cell,
        stops: [stop],
        hasResets: true,
        trial,
      });
      if (!trial.passes) return;
    }
  }
}

function* testInOne(
  investigation: Investigation,
  { model }: Costing,
  stops: readonly Stop[],
): Experiment<void> {
  if (investigation.groups.length <= 1) return;
  const word: Word = stops.flatMap((stop) => testsAt(model, stop)[0]);
  const trial = yield* investigation.tryOn(model, word);
  keepFitting(investigation, trial);
  let length = 0;
  const last = stops.find((stop) => (length += stop.ifSound) >= trial.inputs.length);
  investigation.note({
    kind: 'candidate-test',
    cell: last?.candidate.cell ?? NONE,
    stops,
    hasResets: false,
    trial,
  });
}

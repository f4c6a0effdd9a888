/** The steps on the order in which candidates are tested. */
import { sampleOf, type Suspicion } from '../../core/diagnose/facts';
import type { ProbeFact } from '../../core/diagnose/probe/facts';
import { MOST_TO_PERMUTE, SORT_KEYS } from '../../core/diagnose/probe/ordering';
import type { CostedOrder, Stop } from '../../core/diagnose/probe/orders';
import { cellsAlong, transitionAt } from '../../core/machine/mealy';
import type { Leg } from '../../core/suite/script';
import { stripOf } from '../construction/strip';
import type { Exhibit, TableExhibit } from '../step';
import { counted, joined, say, strong } from '../text';
import { STRATEGY_OPTION_WORDING } from './options';
import { decimal, sampleTable, whole, type FaultSpeaker, type Scene } from './speaker';

type Fact<Kind> = Extract<ProbeFact, { kind: Kind }>;

const PHASE = 'Order the candidates';

export function ordersScene({ orders }: Fact<'orders'>): Scene {
  const cost = (order?: CostedOrder): string =>
    order ? `${decimal(order.expected)} (at worst ${order.worst})` : 'no valid order found';
  const rows = orders.filter(({ rule, withReset }) => rule !== 'best' || withReset);
  const shown = sampleTable(['Order', 'With resets', 'In one sequence'], whole(rows), (row) => [
    [STRATEGY_OPTION_WORDING.order.values[row.rule]],
    [cost(row.withReset)],
    [cost(row.inOne)],
  ]);
  const text = say`The candidates could be tested one by one. These are the expected costs, in inputs
    and resets, for several ways to order them. An order is valid if each test needs only trusted
    transitions, and exposes each wrong target. All orders are tried for up to ${MOST_TO_PERMUTE} candidates.`;
  return { phase: PHASE, text, shown };
}

function stopTable(speak: FaultSpeaker, { stops }: CostedOrder): TableExhibit {
  const columns = ['Candidate', 'Way there', 'Check', 'p', 'c', 'D', 'c/p', '(1 − p) c'];
  return sampleTable(columns, sampleOf(stops), (stop) => [
    speak.transition(stop.candidate.cell),
    [speak.word(stop.route)],
    joined(
      stop.verifier.map((word) => [speak.word(word)]),
      ', ',
    ),
    ...[
      stop.candidate.probability,
      stop.ifSound,
      stop.ifFaulty,
      SORT_KEYS.ratio(stop),
      SORT_KEYS.paper(stop),
    ].map((value) => [decimal(value)]),
  ]);
}

export function orderScene(speak: FaultSpeaker, { order, hasResets }: Fact<'order'>): Scene {
  if (!order) {
    const text = say`${strong('No valid order')} was found: some candidate cannot be reached, or its
      target checked, without trusting another. Tests for pairs of mutants take over.`;
    return { phase: PHASE, text };
  }
  const start = hasResets
    ? ['each from a reset']
    : say`in one sequence from ${speak.state(speak.mealy.initial)}`;
  const text = say`We test them in this order, ${start}. A candidate with probability p costs c if it is
    sound, and D on average if it is the fault. The expected cost is ${strong(decimal(order.expected))}.`;
  return {
    phase: PHASE,
    text,
    shown: stopTable(speak, order),
    path: routesOf(speak, order.stops),
    dashed: forbidden(order.stops),
  };
}

export function swapScene(speak: FaultSpeaker, { cells, change, order }: Fact<'swap'>): Scene {
  const effect =
    change < 0
      ? `lowers the expected cost by ${decimal(-change)}`
      : `is the best move that is not tabu, though it adds ${decimal(change)}`;
  const text = say`Exchanging ${speak.transitions(cells)} ${effect}. It is now ${strong(decimal(order.expected))}.`;
  return { phase: PHASE, text, shown: stopTable(speak, order), stressed: cells };
}

export function candidateTestScene(
  speak: FaultSpeaker,
  fact: Fact<'candidate-test'>,
  { machines = 0 }: Suspicion,
): Scene {
  const { cell, stops, hasResets, trial } = fact;
  const what =
    stops.length === 0
      ? say`We try the output of ${speak.transition(cell)} first, over a way that takes no other candidate.`
      : hasResets
        ? say`We go to ${speak.transition(cell)} over trusted transitions, take it, and check its target.`
        : say`We run the one sequence, and stop at the first wrong output.`;
  const outcome = trial.passes
    ? say`It ${strong('passes')}`
    : say`It ${strong('fails')}${hasResets ? [] : say`, in the part for ${speak.transition(cell)}`}`;
  const text = say`${what} ${outcome}, which leaves ${counted(machines, 'suspect')}.`;
  const shown: Exhibit = hasResets
    ? speak.trial(trial)
    : stripOf(speak, [stops.flatMap((stop) => legsOf(speak, stop))]);
  return {
    phase: 'Test the candidates',
    text,
    shown,
    stressed: [cell],
    path: speak.pathOf(trial.inputs),
    dashed: hasResets ? undefined : forbidden(stops),
  };
}

function legsOf({ mealy }: FaultSpeaker, { from, route, candidate, verifier }: Stop): Leg[] {
  const { state, input } = transitionAt(mealy, candidate.cell);
  return [
    { role: 'transfer', from, word: route },
    { role: 'tested', from: state, word: [input] },
    { role: 'identifier', from: mealy.next[candidate.cell], word: verifier[0] },
  ];
}

function routesOf({ mealy }: FaultSpeaker, stops: readonly Stop[]): number[] {
  return stops.flatMap(({ from, route }) => cellsAlong(mealy, from, route));
}

function forbidden(stops: readonly Stop[]): Scene['dashed'] {
  const cells = stops.map(({ candidate }) => candidate.cell);
  return { cells, caption: 'Dashed edges are candidates, which no way may take untested.' };
}

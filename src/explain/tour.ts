/** What is to be said of a tour, and of the UIOs that a suite had to do without. */
import type { Suite } from '../core/generate/generate';
import type { ConvergenceReport } from '../core/generate/method';
import type { State } from '../core/machine/mealy';
import { counted, listOf, say, stateNamed, strong, term, type Text } from './text';

/** Its length, and whether it is a shortest one. */
export function explainTour(suite: Suite): Text {
  const { tour, script, options } = suite;
  const part = script?.parts.find(({ kind }) => kind === 'tour');
  if (!tour || !part) return [];
  const size = say`The ${tour.isClosed ? 'closed ' : ''}${term('tour')} has
    ${strong(counted(part.inputs, 'input'))}${tour.isClosed ? '' : ` and ${counted(part.tests, 'reset')}`},
    of which ${tour.transferInputs} ${tour.transferInputs === 1 ? 'is a transfer' : 'are transfers'}.`;
  const resets = tour.needsResets
    ? say` No walk without a reset takes every segment and returns.`
    : [];
  if (tour.slack === 0) {
    return say`${size}${resets} No ${tour.isClosed ? 'closed ' : ''}tour of these segments is shorter.`;
  }
  const cause =
    options.overlaps === 'greedy'
      ? 'It always takes the nearest segment next'
      : 'Its segments fell into separate parts, which had to be joined';
  return say`${size}${resets} ${cause}, so it ${strong('may not be the shortest')}: that is at most
    ${tour.slack} shorter.`;
}

export function explainPartialUios({ withoutUio, specification, tour }: Suite): Text {
  const named = (states: readonly State[]): Text =>
    listOf(
      states.slice(0, 4).map((state) => stateNamed(specification.names.states[state])),
      states.length,
    );
  const { none = [], unknown = [], chosen = [] } = withoutUio ?? {};
  const clauses = [
    none.length > 0 && say`There is no ${term('UIO')} for ${named(none)}.`,
    unknown.length > 0 && say`No UIO was found within the budget for ${named(unknown)}.`,
    chosen.length > 0 && say`You chose partial UIOs for ${named(chosen)}.`,
  ].filter((clause) => clause !== false);
  if (clauses.length === 0) return [];
  const apart = tour
    ? ' Transitions into such a state are tested from a reset, outside the tour, so the suite is not a shortest tour of them all.'
    : '';
  return say`${clauses.flatMap((clause) => [...clause, ' '])}${term('partial UIO', 'Partial UIOs')}
    stand in.${apart}`;
}

export interface Proposition {
  readonly condition: string;
  readonly holds: boolean;
}

/** The conditions under which Anido and Cavalli claim that a tour is complete. */
export function propositionsOf({
  groups,
  inIdentifiers,
  inTransfers,
}: ConvergenceReport): Proposition[] {
  return [
    { condition: 'No transitions converge', holds: groups.length === 0 },
    {
      condition: 'At most one pair converges, and no UIO takes it',
      holds: groups.flat().length <= 2 && !inIdentifiers,
    },
    {
      condition: 'No UIO and no transfer takes a converging transition',
      holds: !inIdentifiers && !inTransfers,
    },
  ];
}

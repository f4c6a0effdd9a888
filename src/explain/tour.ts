/** What is to be said of a tour, and of the UIOs that a suite had to do without. */
import type { Suite } from '../core/generate/generate';
import type { ConvergenceReport } from '../core/generate/method';
import { counted, say, strong, term, type Text } from './text';
import { NameVocabulary } from './vocabulary';

/** Its length, and whether it is a shortest one. */
export function explainTour(suite: Suite): Text {
  const { tour, script } = suite;
  const part = script?.parts.find(({ kind }) => kind === 'tour');
  if (!tour || !part) return [];
  const size = say`The ${tour.isClosed ? 'closed ' : ''}${term('tour')} has
    ${strong(counted(part.inputs, 'input'))}, ${tour.transferInputs} of them in
    transfers${tour.isClosed ? '' : `, and ${counted(part.tests, 'reset')}`}.`;
  const claim =
    tour.slack === 0
      ? say` No ${tour.isClosed ? 'closed ' : ''}tour of these segments is shorter.`
      : [];
  return say`${size}${caveatsOf(suite).flatMap((caveat) => [' ', ...caveat])}${claim}`;
}

/** Where the tour is not the textbook's shortest closed one. */
export function caveatsOf({ tour, options }: Suite): Text[] {
  const cause =
    options.overlaps === 'greedy'
      ? 'The tour always takes the nearest segment next'
      : 'The segments fell into parts that had to be joined';
  return [
    tour?.needsResets ? say`No closed tour exists, so this one uses resets.` : [],
    tour?.slack
      ? say`${cause}, so the tour ${strong('may not be the shortest')}: that is at most ${tour.slack} shorter.`
      : [],
  ].filter(({ length }) => length > 0);
}

export function explainPartialUios({ withoutUio, specification, tour }: Suite): Text {
  const speak = new NameVocabulary(specification.names);
  const { none = [], unknown = [], chosen = [] } = withoutUio ?? {};
  const clauses = [
    none.length > 0 && say`There is no ${term('UIO')} for ${speak.allOf(none)}.`,
    unknown.length > 0 && say`No UIO was found within the budget for ${speak.allOf(unknown)}.`,
    chosen.length > 0 && say`You chose partial UIOs for ${speak.allOf(chosen)}.`,
  ].filter((clause) => clause !== false);
  if (clauses.length === 0) return [];
  const apart = tour
    ? ' Transitions into such a state are tested from a reset, so this is no longer one shortest tour.'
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

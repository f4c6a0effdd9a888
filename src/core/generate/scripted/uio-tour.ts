/**
 * State identification, and then a rural Chinese postman tour over the segments a · UIO(target).
 * Anido and Cavalli's conditions do not make this complete: a segment can be reached through a
 * faulty transition, and so test another one. Only the two safe modes are complete.
 */
import { groupBy } from '../../collections';
import {
  nextState,
  outputOf,
  transitionsAlong,
  transitionSet,
  type Mealy,
  type State,
  type Transition,
  type Word,
} from '../../machine/mealy';
import { UIO_METHOD, type Construction, type ConvergenceReport, type Method } from '../method';
import {
  LOOPS_OPTION,
  RESETS_OPTION,
  type MethodOptions,
  type OptionDeclaration,
} from '../options';
import { estimateIdentification, estimateTests, meanLength, sumOfEstimates } from './estimates';
import { repair } from './repair';
import * as scripting from './scripting';
import { writeTour } from './touring';
import { statesWithoutUio } from './uio-sets';
import { divideWork, type Division } from './uio-tour-division';

const whenSafe = { id: 'safety', values: ['checked', 'sound'] };
const whenSound = { id: 'safety', values: ['sound'] };

const OPTIONS: readonly OptionDeclaration[] = [
  { id: 'safety', values: ['none', 'checked', 'sound'] },
  { id: 'uios', values: ['single', 'multiple'], unless: whenSound },
  { id: 'overlaps', values: ['none', 'optimal', 'greedy'], unless: whenSound },
  { id: 'converging', values: ['allow', 'avoid'], unless: whenSound },
  { id: 'identification', values: ['full', 'rejection', 'none'], unless: whenSafe },
  RESETS_OPTION,
  { ...LOOPS_OPTION, unless: whenSafe },
];

const isSafe = ({ safety }: MethodOptions): boolean => safety !== 'none';

export const uioTour: Method = {
  ...UIO_METHOD,
  id: 'uio-tour',
  name: 'UIO tour',
  citation: 'Aho, Dahbura, Lee and Uyar 1991; Anido and Cavalli 1995',
  options: OPTIONS,
  guarantee: (options) => (isSafe(options) ? 'complete' : scripting.guaranteeOfTaking(options)),
  refusesExtraStates: isSafe,
  estimate(task) {
    const { mealy, blocks, options } = task;
    const identifiers = blocks.identifying().map(({ words }) => words);
    const tour = estimateTests(task, mealy.next.length, 2 + meanLength(identifiers));
    if (options.identification === 'none') return tour;
    return sumOfEstimates(tour, estimateIdentification(task, identifiers));
  },
  build(construction) {
    const { mealy, blocks, options } = construction;
    const groups = convergingGroups(mealy, scripting.transitionsInScope(construction));
    const division = divideWork(construction, groups.flat());
    const { identifiers, direct, request } = division;

    scripting.presentIdentifiers(construction, identifiers);
    if (options.identification !== 'none') {
      const acceptance = options.identification === 'full';
      scripting.writeIdentification(construction, blocks.cover, identifiers, acceptance);
    }
    scripting.runStage(construction, 'converging', groups, (transitions) => () => ({
      kind: 'converging',
      transitions,
    }));
    scripting.writeTests(construction, 'transitions', direct, (transition) =>
      scripting.testsOfTransition(mealy, blocks.cover, transition, division.basic),
    );
    const tour = writeTour(construction, request, division.tour);
    if (division.endsWithUio) writeLastUio(construction, division);
    return {
      identifiers,
      tour,
      withoutUio: statesWithoutUio(blocks.identifying()),
      convergence: reportOn(mealy, groups, division),
      repairs: options.safety === 'checked' ? repair(construction, division.basic) : undefined,
    };
  },
};

function convergingGroups(mealy: Mealy, transitions: readonly Transition[]): Transition[][] {
  const groups = groupBy(transitions, ({ state, input }) =>
    [input, outputOf(mealy, state, input), nextState(mealy, state, input)].join(),
  );
  return [...groups.values()].filter(({ length }) => length > 1);
}

function writeLastUio(construction: Construction, { basic }: Division): void {
  scripting.writeTests(construction, 'tour-end', [construction.mealy.initial], (from) => [
    [{ role: 'identifier', from, word: basic[from][0] }],
  ]);
}

function reportOn(
  mealy: Mealy,
  groups: readonly Transition[][],
  { identifiers, tour, fellBack }: Division,
): ConvergenceReport {
  const isConverging = transitionSet(mealy, groups.flat());
  const converges = (from: State, word: Word): boolean =>
    transitionsAlong(mealy, from, word).some(isConverging);
  return {
    groups,
    inIdentifiers: identifiers.some((words, state) => words.some((word) => converges(state, word))),
    inTransfers: tour.legs.some(
      ({ role, from, word }) => role === 'transfer' && converges(from, word),
    ),
    fellBack,
  };
}

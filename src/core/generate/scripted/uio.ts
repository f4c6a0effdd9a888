import { cheapest, sum } from '../../collections';
import { shortestTransfer } from '../../identify/cover';
import { exclusionSet, rivalsOf } from '../../identify/exclusion';
import { nextState, stateAfter, type State, type Transition, type Word } from '../../machine/mealy';
import { shortestSeparating, shortestSeparatingAlong } from '../../machine/separating';
import { distinctWords } from '../../machine/words';
import type { Leg } from '../../suite/script';
import { UIO_METHOD, type Method, type Task } from '../method';
import { LOOPS_OPTION, type OptionDeclaration } from '../options';
import { estimateTests, meanLength } from './estimates';
import * as scripting from './scripting';
import { statesWithoutUio, uiosInScope } from './uio-sets';

/** Chun and Amer's ways (4), (3), (2) and (1) to check a state that has no UIO, and Choi and Hong's. */
export const PARTIAL_OPTION: OptionDeclaration = {
  id: 'partial',
  values: ['cover', 'separate', 'chained', 'signature', 'chained-cover'],
};

/** What follows a transition: one list of legs for each test. */
type Checks = readonly (readonly Leg[])[];

/** Each transition after its preamble, followed by the UIO of its target. */
export const uio: Method = {
  ...UIO_METHOD,
  id: 'uio',
  name: 'UIO',
  citation: 'Sabnani and Dahbura 1988; Chun and Amer 1992',
  options: [PARTIAL_OPTION, LOOPS_OPTION],
  guarantee: scripting.guaranteeOfTaking,
  estimate(task) {
    const { mealy, blocks, options } = task;
    const sets = blocks.identifying();
    const perRival = options[PARTIAL_OPTION.id] !== 'cover';
    const sequences = sum(mealy.next, (target) => {
      const { length } = sets[target].words;
      return length > 1 && perRival ? mealy.stateCount : length;
    });
    const after = 1 + meanLength(sets.map(({ words }) => words));
    return estimateTests(task, sequences, after);
  },
  build(construction) {
    const { mealy, blocks } = construction;
    const sets = uiosInScope(construction);
    const identifiers = sets.map(({ words }) => words);
    const checks = identifiers.map((words, state) => checksOf(construction, state, words));
    const testsFor = ({ state, input }: Transition): Leg[][] =>
      checks[nextState(mealy, state, input)].map((check) => [
        ...scripting.preambleTo(blocks.cover, state),
        { role: 'tested', from: state, word: [input] },
        ...check,
      ]);
    scripting.presentIdentifiers(construction, identifiers);
    const transitions = scripting.transitionsInScope(construction);
    scripting.writeTests(construction, 'transitions', transitions, testsFor);
    return { identifiers, withoutUio: statesWithoutUio(sets) };
  },
};

function checksOf(task: Task, state: State, identifier: readonly Word[]): Checks {
  const { mealy, blocks, options } = task;
  const way = identifier.length === 1 ? 'cover' : options[PARTIAL_OPTION.id];
  const apart = (words: readonly Word[]): Checks =>
    words.map((word) => [{ role: 'identifier', from: state, word }]);
  if (way === 'cover') return apart(identifier);
  if (way === 'chained-cover') return chained(task, state, identifier);

  const against = (rival: State): Word =>
    (scripting.skipsLoops(options)
      ? shortestSeparatingAlong(mealy, state, rival, scripting.isInScope(task))
      : undefined) ?? shortestSeparating(mealy, blocks.refinement, state, rival);
  if (way === 'signature') {
    return chained(task, state, rivalsOf(mealy, state).map(against));
  }
  const partial = cheapest(identifier, (word) => exclusionSet(mealy, state, word).length);
  const words = [partial, ...exclusionSet(mealy, state, partial).map(against)];
  return way === 'chained' ? chained(task, state, words) : apart(distinctWords(words));
}

/** The words in one test, with a transfer back to the state between. Where none leads back, a new test. */
function chained({ mealy }: Task, state: State, words: readonly Word[]): Checks {
  const checks: Leg[][] = [];
  const waysBack = new Map<State, Word | undefined>();
  let back: Leg | undefined;
  for (const word of words) {
    const leg: Leg = { role: 'identifier', from: state, word };
    if (back) checks[checks.length - 1].push(back, leg);
    else checks.push([leg]);
    const end = stateAfter(mealy, state, word);
    if (!waysBack.has(end)) waysBack.set(end, shortestTransfer(mealy, end, state));
    const way = waysBack.get(end);
    back = way && { role: 'transfer', from: end, word: way };
  }
  return checks;
}

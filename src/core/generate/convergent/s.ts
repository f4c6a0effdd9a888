import { lazy, range } from '../../collections';
import { splittingTree, type SplittingTree } from '../../identify/splitting-tree';
import { LIMITS } from '../../limits';
import {
  separatingPrefix,
  stateAfter,
  type Mealy,
  type State,
  type Word,
} from '../../machine/mealy';
import { estimateWithEndings } from '../estimate';
import { COMPLETE_METHOD, type Construction, type Evidence, type Method } from '../method';
import { shallowestFirst, verifyTransitions } from '../stages';
import { Verifier, type Tactics } from './verifier';

/**
 * SPYH's obligations. A class is separated from all its rivals by one sequence where that can be
 * done, and a test that ends elsewhere is led to it if that saves a reset.
 */
export const s: Method = {
  ...COMPLETE_METHOD,
  id: 's',
  name: 'S',
  citation: 'Soucha, Testing and Active Learning of Resettable Finite-State Machines',
  options: [],
  stateLimit: LIMITS.pairwiseStates,
  endings: ['adaptive'],
  estimate: (task) => estimateWithEndings(task, { inner: 'adaptive', last: 'adaptive' }),
  build,
};

function build(construction: Construction): Evidence {
  const verifier = new Verifier(construction, tacticsOf(construction));
  const verified = shallowestFirst(construction);
  verifyTransitions(construction, verified, (transition) => verifier.verify(transition));
  return { verified };
}

function tacticsOf({ mealy, blocks }: Construction): Tactics {
  const tree = lazy(() => splittingTree(mealy, blocks.refinement));
  // The ways down the splitting tree are harmonised, so each rival has its side among its own.
  const identifiers = range(mealy.stateCount).map((state) =>
    blocks.adaptive()[state].map((word) => ({ word, rivals: [] })),
  );
  return {
    identifier: (state) => identifiers[state],
    against: ({ graph }, subject, rivals) =>
      sequenceAgainst(
        mealy,
        tree(),
        graph.stateOf(subject),
        rivals.map((rival) => graph.stateOf(rival)),
      ),
  };
}

/** Rivals that merge with the state on the way are left for another sequence. */
function sequenceAgainst(
  mealy: Mealy,
  tree: SplittingTree,
  state: State,
  rivals: readonly State[],
): Word {
  let sequence: Word = [];
  while (rivals.length > 0) {
    const [before, word] = [state, tree.nodes[tree.lowest([state, ...rivals])].split?.word ?? []];
    sequence = sequence.concat(word);
    state = stateAfter(mealy, before, word);
    rivals = rivals
      .filter((rival) => separatingPrefix(mealy, before, rival, word) === 0)
      .map((rival) => stateAfter(mealy, rival, word))
      .filter((rival) => rival !== state);
  }
  return sequence;
}

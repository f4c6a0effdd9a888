import type { Selection } from '../../core/check/amend/select';
import type { Problem } from '../../core/check/problem';
import type { Derivation } from '../../core/check/prove/derivation';
import type { PairFact } from '../../core/check/prove/relations';
import type { TreeNode } from '../../core/suite/tree';
import { phasesOf, tableOf, type Narration, type Step, type Walkthrough } from '../step';
import { counted, say, strong, term, type Text } from '../text';
import { explainSelection } from './measures';
import { narrateCover } from './proof';
import { Speaker } from './speaker';

/** A step that is worded only when it is asked for. */
interface Scene {
  readonly phase: string;
  narrate(): Narration & Partial<Step>;
}

const MOST_TESTS_SHOWN = 1000;

/** A proof by convergence and divergence, each fact with its reason. */
export function derivationWalkthrough(problem: Problem, derivation: Derivation): Walkthrough {
  return walkthroughOf(problem, derivationScenes(new Speaker(problem), derivation));
}

/** Over the original tree: what the proof needs, and then what can go. */
export function selectionWalkthrough(problem: Problem, selection: Selection): Walkthrough {
  const speak = new Speaker(problem);
  const { derivation, dropped, shortened, kept, basis } = selection;
  const opening = say`We go through the proof that the suite is complete, and keep each input that it
    looks at. Nothing else adds to the guarantee.`;
  const removal =
    (isDropped: boolean) =>
    (leaf: TreeNode): Scene => ({
      phase: 'Drop the rest',
      narrate: () => narrateRemoval(speak, kept, leaf, isDropped),
    });
  return walkthroughOf(problem, [
    ...(basis === 'nothing'
      ? []
      : [{ phase: 'Trace the proof', narrate: () => ({ text: opening }) }]),
    ...(derivation ? derivationScenes(speak, derivation) : []),
    ...dropped.slice(0, MOST_TESTS_SHOWN).map(removal(true)),
    ...shortened.slice(0, MOST_TESTS_SHOWN).map(removal(false)),
    { phase: 'Result', narrate: () => ({ text: explainSelection(problem, selection) }) },
  ]);
}

function walkthroughOf({ size }: Problem, scenes: readonly Scene[]): Walkthrough {
  return {
    stepCount: scenes.length,
    phases: phasesOf(scenes.map(({ phase }) => phase)),
    step: (index) => ({ heading: [scenes[index].phase], size, ...scenes[index].narrate() }),
  };
}

function derivationScenes(
  speak: Speaker,
  { cover, facts, confirmed, coverFacts }: Derivation,
): Scene[] {
  const factScenes = (phase: string, from: number, to: number): Scene[] =>
    facts
      .slice(from, to)
      .map((fact) => ({ phase, narrate: () => narrateFact(speak, facts, fact) }));
  const phase = 'Confirm transitions';
  const confirmations = confirmed.flatMap(({ transition, node, after }, index) => [
    ...factScenes(phase, confirmed[index - 1]?.after ?? coverFacts, after),
    {
      phase,
      narrate: () => ({
        text: say`The implementation is known to be in ${speak.state(transition.state)} after
          ${speak.node(speak.tree.parent[node])}, and in ${speak.stateAt(node)} after ${speak.node(node)}.
          So ${speak.transition(transition)} is ${strong('confirmed')}: ${index + 1} of ${confirmed.length}.`,
        trace: speak.trace(node),
        marked: [speak.tree.parent[node], node],
        transition,
        folds: true,
      }),
    },
  ]);
  const text = say`The initial state and every transition are confirmed, so every implementation with
    at most ${counted(cover.length, 'state')} that passes is right: this is a ${term('complete suite')}.`;
  return [
    { phase: 'Tell the states apart', narrate: () => narrateCover(speak, cover) },
    ...factScenes('Tell the states apart', 0, coverFacts),
    ...confirmations,
    { phase: 'Conclusion', narrate: () => ({ text }) },
  ];
}

export function narrateFact(speak: Speaker, facts: readonly PairFact[], fact: PairFact): Narration {
  const premises = fact.premises.map((premise) => facts[premise]);
  return {
    text: say`The nodes after ${statement(speak, fact)}. ${reasonFor(speak, fact)}`,
    trace: speak.trace(fact.first, fact.word),
    marked: [fact.first, fact.second],
    exhibit:
      premises.length > 0
        ? tableOf(['known already'], premises, (one) => [statement(speak, one)])
        : undefined,
  };
}

function statement(speak: Speaker, { first, second }: PairFact): Text {
  const { state } = speak.tree;
  const verb =
    state[first] === state[second] ? term('convergent', 'converge') : term('divergent', 'diverge');
  return say`${speak.node(first)} and ${speak.node(second)} ${verb}`;
}

function reasonFor(speak: Speaker, { reason, first, second, word = [] }: PairFact): Text {
  const { state } = speak.tree;
  switch (reason) {
    case 'observed':
      return say`The tests apply ${speak.word(word)} after both, and expect
        ${speak.response(state[first], word)} from one but ${speak.response(state[second], word)} from the other.`;
    case 'elimination':
      return say`The first diverges from the node of every other state, and there is no extra state,
        so only ${speak.stateAt(first)} is left.`;
    case 'transitivity':
      return say`Both converge with the same third node.`;
    case 'same-suffix':
      return say`They follow convergent nodes by the same input, ${speak.word([speak.tree.input[first]])},
        and one state has only one transition for it.`;
    case 'divergent-successors':
      return say`The same input takes them to divergent nodes, which one state could not do.`;
    case 'substitution':
      return say`One of them converges with a node from which the other diverges.`;
    case 'repetition':
      return say`If the inputs between them led back to the same state, so would repeating them. But
        the repetition ends in a divergent node.`;
    case 'detour':
      return say`The inputs between them begin a loop. If they made a loop by themselves, so would the
        rest of it; but from the first node that rest ends in a divergent node.`;
    case 'loop':
      return say`One sequence leads from the first back to its own state, but from the second to another.`;
  }
}

function narrateRemoval(
  speak: Speaker,
  kept: Uint8Array,
  leaf: TreeNode,
  isDropped: boolean,
): Narration {
  let end = leaf;
  while (!kept[end]) end = speak.tree.parent[end];
  const text = isDropped
    ? say`The test ${speak.node(leaf)} is ${strong('dropped')}: the other tests give the proof all that it needs.`
    : say`The test ${speak.node(leaf)} is ${strong('cut short')} to ${speak.node(end)}: the proof needs none of the outputs after that.`;
  return {
    text,
    trace: { ...speak.trace(leaf), stressFrom: speak.tree.depth[end] },
    marked: [leaf],
  };
}

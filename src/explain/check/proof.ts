import type { Problem } from '../../core/check/problem';
import type { Distinction, Proof, ProofFact } from '../../core/check/prove/proof';
import { range } from '../../core/collections';
import { separatingPrefix } from '../../core/machine/mealy';
import type { TreeNode } from '../../core/suite/tree';
import {
  phasesOf,
  tableOf,
  type Narration,
  type Step,
  type TableExhibit,
  type Walkthrough,
} from '../step';
import { counted, listOfSome, noun, say, strong, term, type Text } from '../text';
import { Speaker } from './speaker';

type FactOf<Kind> = ProofFact & { readonly kind: Kind };

/** A proof from `recordProof`, step by step. One that stalled ends with what is left. */
export function proofWalkthrough(problem: Problem, proof: Proof): Walkthrough {
  if (!proof.recording) throw new TypeError('The proof was made without a recorder.');
  const { entries, detailedEntries } = proof.recording;
  const speak = new Speaker(problem);
  const names = entries.map(({ fact }) => phaseOf(fact));

  function step(index: number): Step {
    const { fact } = entries[index];
    const transition = 'transition' in fact ? fact.transition : undefined;
    const isCoarse = index >= detailedEntries && fact.kind === 'rule';
    return {
      ...narrate(speak, proof, fact),
      heading: say`${names[index]}${transition ? say` › ${speak.transition(transition)}` : []}${isCoarse ? ' (a long proof: larger steps from here)' : ''}`,
      size: problem.size,
      verified: fact.verified,
      transition,
      folds: fact.kind === 'rule' && fact.gained > 0,
    };
  }
  return { stepCount: entries.length, phases: phasesOf(names), step };
}

function phaseOf({ kind }: ProofFact): string {
  if (kind === 'end') return 'Conclusion';
  return ['cover', 'anchor', 'anchors-separated'].includes(kind)
    ? 'Tell the states apart'
    : 'Verify transitions';
}

function narrate(speak: Speaker, proof: Proof, fact: ProofFact): Narration {
  switch (fact.kind) {
    case 'cover':
      return narrateCover(speak, proof.cover);
    case 'anchors-separated':
      return { text: afterAnchors(speak, proof), marked: proof.cover };
    case 'anchor':
    case 'identified':
    case 'apart':
      return {
        text: distinguished(speak, fact),
        trace: speak.trace(fact.node),
        marked: [fact.node, ...fact.by.flatMap(({ rivals }) => rivals)],
        exhibit: distinctions(speak, fact.node, fact.by),
      };
    case 'rule':
      return { text: ruled(speak, fact), trace: speak.trace(fact.node), marked: [fact.node] };
    case 'end':
      return { text: conclusion(speak, proof) };
  }
}

export function narrateCover(speak: Speaker, cover: readonly TreeNode[]): Narration {
  const cells = (state: number): Text[] => [[speak.state(state)], [speak.node(cover[state])]];
  return {
    text: say`Take any implementation that passes the tests and has at most
      ${counted(speak.problem.maxStates, 'state')}. We cannot look inside it, so we name its states
      by how we get there: this ${term('state cover')} picks one node of the tree for each state.`,
    marked: cover,
    exhibit: tableOf(['state', 'is where it is after'], range(cover.length), cells),
  };
}

function afterAnchors(speak: Speaker, proof: Proof): Text {
  const { extra } = speak.problem;
  const room = extra === 0 ? 'it has no room for another' : `it has room for at most ${extra} more`;
  const open = proof.verified.length + proof.pending.length;
  return say`So the implementation has ${counted(proof.cover.length, 'different state')} that we can
    name, and ${room}. Transitions from one of these nodes to another are right by that naming. That
    leaves ${counted(open, 'transition')} to verify.`;
}

function distinguished(speak: Speaker, { kind, node }: Extract<ProofFact, { by: unknown }>): Text {
  const [here, state] = [speak.node(node), speak.stateAt(node)];
  switch (kind) {
    case 'anchor':
      return say`After ${here} the implementation is in a new state, which we call ${state}: for each
        state named before, the tests apply one sequence in both and expect different answers.`;
    case 'identified':
      return say`After ${here} the implementation should be in ${state}. It is in none of the other
        named states, because the tests tell it from each of them${speak.problem.extra > 0 ? '. It could still be in an extra state' : ''}.`;
    case 'apart':
      return say`Could one extra state play two parts, ${state} after ${here} and another state on the
        way there? No: the tests tell these nodes apart, so each would need an extra state of its own.`;
  }
}

function distinctions(speak: Speaker, node: TreeNode, by: readonly Distinction[]): TableExhibit {
  const { state } = speak.tree;
  const rivalOf = (rival: TreeNode, { word }: Distinction): Text =>
    separatingPrefix(speak.mealy, state[node], state[rival], word) > 0
      ? say`${speak.stateAt(rival)} (answers ${speak.response(state[rival], word)})`
      : say`${speak.stateAt(rival)} (goes on to a state known to differ)`;
  return tableOf(['then', 'answer', 'rules out'], by, (distinction) => [
    [speak.word(distinction.word)],
    [speak.response(state[node], distinction.word)],
    listOfSome(distinction.rivals, (rival) => rivalOf(rival, distinction)),
  ]);
}

function ruled(speak: Speaker, { rule, node, transition, gained }: FactOf<'rule'>): Text {
  const { extra, maxStates } = speak.problem;
  const [name, target] = [speak.transition(transition), speak.stateAt(node)];
  const sequences = extra === 1 ? 'input' : `sequence of up to ${extra} inputs`;
  const others = rule === 'E+' ? gained : gained - 1;
  const bonus = others > 0 ? say` That also settles ${counted(others, 'further transition')}.` : [];
  const folding = say`What is tested after this node now counts for ${target}.${bonus}`;
  switch (rule) {
    case 'E':
      return say`There is no extra state, so only ${target} is left: ${name} is ${strong('verified')}. ${folding}`;
    case 'E+':
      return say`There is no extra state, so after ${speak.node(node)} only ${target} is left, even
        though the way there may not be verified yet. ${folding}`;
    case 'L':
      return say`Every ${sequences} is tested both after ${name} and in ${target} itself, and the nodes
        on the way are told apart. Were those two different states, that would take more than
        ${counted(maxStates, 'state')}. So ${name} is ${strong('verified')}. ${folding}`;
    case 'Split':
      return say`Suppose that ${name} is the first transition to lead to the one extra state, which then
        poses as ${target}. Somewhere in the tests every input follows this transition, and what comes
        next shows where that input led. So the extra state would behave just as ${target} does, and
        ${name} is ${strong('ticked off')}.`;
    case 'H':
      return say`Every ${sequences} is tested after ${name}, and the nodes on the way are told apart.
        A shortest way to a wrong output that began here would have to cross ${extra + 1} extra
        states, one more than there is room for. So ${name} is ${strong('ticked off')}.`;
  }
}

function conclusion(speak: Speaker, { isFinished, pending }: Proof): Text {
  if (isFinished) {
    return say`No transition is left at which a fault could begin. Every implementation with at most
      ${counted(speak.problem.maxStates, 'state')} that passes behaves as the specification does:
      this is a ${term('complete suite')}.`;
  }
  const some = listOfSome(pending, (transition) => speak.transition(transition));
  return say`The rules go no further: ${some} ${noun(pending.length, 'is', 'are')}
    not verified. That alone does not make the suite incomplete; only a faulty machine that passes would.`;
}

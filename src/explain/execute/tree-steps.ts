/** The steps of the adaptive tests that grow a tree of answers. */
import { range, sum } from '../../core/collections';
import type { AdaptiveRun } from '../../core/execute/adaptive/adaptive';
import type { AdaptiveFact, Signature } from '../../core/execute/adaptive/facts';
import { movesOf } from '../../core/nfsm/nfsm';
import { submachineCount } from '../../core/nfsm/submachines';
import { ROOT, type TreeNode } from '../../core/suite/tree';
import { SetSpeaker } from '../nfsm/speaker';
import { tableOf } from '../step';
import { bigFigure, counted, figure, joined, say, strong, term, type Text } from '../text';
import { answersUpTo } from './adaptive';
import type { AdaptiveScene } from './adaptive-steps';

type Fact<Kind> = Extract<AdaptiveFact, { kind: Kind }>;

export class TreeNarrator extends SetSpeaker {
  constructor(
    private readonly run: AdaptiveRun,
    private readonly facts: readonly AdaptiveFact[],
  ) {
    super(run.machine.names);
  }

  tell(index: number): AdaptiveScene {
    const fact = this.facts[index];
    switch (fact.kind) {
      case 'characterising':
        return {
          text: say`After each node we apply ${this.words(fact.words)}. The answers are its ${term('signature')}: two nodes with different signatures are in different states of the implementation.`,
        };
      case 'member':
        return this.member(fact, index);
      case 'no-member':
        return {
          node: fact.node,
          text: say`${this.node(fact.node)} leads to ${this.stateAt(fact.node)}, which the cover reaches already.`,
        };
      case 'shrunk':
        return {
          text: say`The signatures that we have seen differ on ${this.words(fact.words)} alone, so from here on we apply no more than that.`,
        };
      case 'path':
        return this.path(fact);
      case 'chosen':
        return this.chosen(fact, index);
      case 'return':
        return this.returning(fact);
      default:
        return this.leaf(fact as Fact<'leaf'>);
    }
  }

  unreached(): Text {
    const reached = new Set(this.run.tree.state);
    const others = range(this.run.machine.nfsm.stateCount).filter((state) => !reached.has(state));
    return others.length > 0 ? say` Its choices never lead to ${this.anyOf(others)}.` : [];
  }

  private node(node: TreeNode): Text {
    const { inputs, outputs } = answersUpTo(this.run, node);
    return [node === ROOT ? 'A reset' : this.trace(inputs, outputs)];
  }

  private stateAt(node: TreeNode): Text {
    return [this.state(this.run.tree.state[node])];
  }

  private signature(signature: Signature): Text {
    const answers = signature.filter(({ length }) => length > 0);
    return answers.length > 0
      ? joined(
          answers.map((answer) => [this.outputs(answer)]),
          ' · ',
        )
      : ['none'];
  }

  private member({ node, signature }: Fact<'member'>, index: number): AdaptiveScene {
    const members = this.facts.slice(0, index + 1).filter((fact) => fact.kind === 'member');
    return {
      node,
      marked: members.map((member) => member.node),
      text: say`${this.node(node)} leads to ${this.stateAt(node)}, which is new, so it joins the ${term('state cover', 'cover')}. Its signature is ${this.signature(signature)}.`,
      exhibit: tableOf(['Cover', 'State', 'Signature'], members.toReversed(), (member) => [
        this.node(member.node),
        this.stateAt(member.node),
        this.signature(member.signature),
      ]),
    };
  }

  private path({ node, groups }: Fact<'path'>): AdaptiveScene {
    const [total, { maxStates = 0 }] = [sum(groups, ({ count }) => count), this.run];
    const outcome =
      total > maxStates
        ? say`That is more than ${maxStates}, so it is no such way, and ${strong('the branch stops')}.`
        : say`It may have ${maxStates}, so the branch goes on.`;
    return {
      node,
      text: say`If ${this.node(node)} began a shortest way to a failure, the cover and this branch would show ${strong(counted(total, 'state'))} of the implementation. ${outcome}`,
      exhibit: tableOf(
        ['Signature', 'Most often as', 'States'],
        groups.toSorted((a, b) => b.count - a.count),
        ({ signature, label, count }) => [
          this.signature(signature),
          [this.state(label)],
          [figure(count)],
        ],
      ),
    };
  }

  private chosen({ node, move }: Fact<'chosen'>, index: number): AdaptiveScene {
    const {
      tree,
      machine: { nfsm },
    } = this.run;
    const alternativesAt = (at: TreeNode): ReturnType<typeof movesOf> =>
      movesOf(nfsm, tree.state[tree.parent[at]], tree.input[at]);
    const decided = this.facts
      .slice(0, index + 1)
      .flatMap((fact) => (fact.kind === 'chosen' ? [alternativesAt(fact.node)] : []));
    const left = submachineCount(nfsm.moves) / submachineCount(decided);
    const rivals = alternativesAt(node).length - 1;
    const effect =
      rivals === 0
        ? say`There was no other choice.`
        : say`That drops ${counted(rivals, 'alternative')}, and leaves ${strong(bigFigure(left))} possible ${left === 1n ? 'submachine' : 'submachines'}.`;
    return {
      node,
      text: say`In ${this.stateAt(tree.parent[node])} we have not yet tried ${this.word([tree.input[node]])}. The answer is ${this.outputs([move.output])}, which leads to ${this.state(move.target)}. ${effect}`,
    };
  }

  private returning({ node, candidates }: Fact<'return'>): AdaptiveScene {
    return {
      node,
      marked: candidates,
      text: say`Every input has been tried here. The nearest state with one left is ${this.stateAt(node)}, so we reset and repeat the way there.`,
      exhibit: tableOf(
        ['Way', 'Leads to'],
        candidates,
        (one) => [this.node(one), this.stateAt(one)],
        node,
      ),
    };
  }

  private leaf({ node, hasBranch }: Fact<'leaf'>): AdaptiveScene {
    const why = hasBranch
      ? 'ends in a leaf that passes'
      : 'has no branch in the stored test. The machine allows it, so this run passes, and ends early';
    return { node, text: say`${this.node(node)} ${why}.` };
  }
}

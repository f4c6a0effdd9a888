/** The steps of the adaptive checking sequence: a tape, a table of identifiers and a grid of transitions. */
import { NONE, range } from '../../core/collections';
import type { AdaptiveRun } from '../../core/execute/adaptive/adaptive';
import type { AdaptiveFact } from '../../core/execute/adaptive/facts';
import { movesOf, type Move } from '../../core/nfsm/nfsm';
import type { Role } from '../../core/suite/script';
import type { TreeNode } from '../../core/suite/tree';
import { SetSpeaker } from '../nfsm/speaker';
import { tableOf, type NamedLeg, type StripExhibit, type TableExhibit } from '../step';
import { say, strong, type Text } from '../text';
import type { AdaptiveScene, AdaptiveStep } from './adaptive-steps';

type Fact<Kind> = Extract<AdaptiveFact, { kind: Kind }>;

const ROLES: Partial<Record<AdaptiveFact['kind'], Role>> = {
  narrowed: 'identifier',
  transferred: 'transfer',
  tried: 'tested',
};
const LEGS_SHOWN = 8;
const MOST_ROWS = 40;

export class CheckingNarrator extends SetSpeaker {
  constructor(
    private readonly run: AdaptiveRun,
    private readonly facts: readonly AdaptiveFact[],
  ) {
    super(run.machine.names);
  }

  tell(index: number): AdaptiveScene {
    const fact = this.facts[index];
    switch (fact.kind) {
      case 'identified': {
        const { state, inputs, outputs, end } = fact.identifier;
        return {
          text: say`So ${this.trace(inputs, outputs)} identifies ${this.state(state)}, and leads to ${this.state(end)}. The second run of the test has confirmed where the first one ended.`,
        };
      }
      case 'transferred':
        return {
          node: fact.node,
          text: fact.isChecked
            ? say`Nothing is left to check here. We head for ${this.state(fact.target)} on transitions that are checked: ${this.step(fact.node)} leads to ${this.state(fact.to)}.`
            : say`${this.state(fact.target)} has no identifier yet, so we head there, picking each input by the answers: ${this.step(fact.node)} leads to ${this.state(fact.to)}.`,
        };
      case 'tried':
        return {
          node: fact.node,
          text: say`In ${this.state(fact.state)}, ${this.word([fact.input])} is not yet checked. The answer ${this.outputs([fact.move.output])} is allowed, and should lead to ${this.state(fact.move.target)}.`,
        };
      case 'checked':
        return {
          text: say`That is the identifier of ${this.state(fact.move.target)}, so ${this.state(fact.state)} on ${this.word([fact.input])} is ${strong('checked')}.`,
        };
      default:
        return this.narrowed(fact as Fact<'narrowed'>);
    }
  }

  /** After `count` facts. */
  panels(count: number, chosen: readonly Move[]): AdaptiveStep['panels'] {
    const facts = this.facts.slice(0, count);
    const known =
      (count > this.facts.length && this.run.identifiers) ||
      facts.flatMap((fact) => (fact.kind === 'identified' ? fact.identifier : []));
    const identifiers = tableOf(
      ['State', 'Identifier', 'Ends in'],
      known.toSorted((a, b) => a.state - b.state),
      ({ state, inputs, outputs, end }) => [
        [this.state(state)],
        [this.trace(inputs, outputs)],
        [this.state(end)],
      ],
      undefined,
      MOST_ROWS,
    );
    return [
      { title: 'The end of the sequence so far', exhibit: this.tape(facts) },
      { title: 'Identifiers', exhibit: identifiers },
      { title: 'Checked transitions', exhibit: this.grid(chosen) },
    ];
  }

  private step(node: TreeNode): Text {
    const { input, output } = this.run.tree;
    return [this.trace([input[node]], [output[node]])];
  }

  private narrowed({ node, isFirst, candidates }: Fact<'narrowed'>): AdaptiveScene {
    const origins = candidates.map(({ origin }) => origin);
    const outcome =
      candidates.length === 1
        ? say`only ${this.state(origins[0])} can have been its start, and it has ended in ${this.state(candidates[0].at)}`
        : say`it may have started in ${this.anyOf(origins)}`;
    return {
      node,
      text: say`${isFirst ? 'We begin the distinguishing test.' : 'The test goes on.'} After ${this.step(node)}, ${outcome}.`,
    };
  }

  private tape(facts: readonly AdaptiveFact[]): StripExhibit {
    const { tree } = this.run;
    const nameAt = (node: TreeNode): string =>
      tree.state[node] === NONE ? '?' : this.names.states[tree.state[node]];
    const legs: NamedLeg[] = [];
    for (const fact of facts) {
      const role = ROLES[fact.kind];
      if (!role || !('node' in fact)) continue;
      const pair = `${this.names.inputs[tree.input[fact.node]]}/${this.names.outputs[tree.output[fact.node]]}`;
      const goesOn =
        fact.kind === 'narrowed'
          ? !fact.isFirst
          : role === 'transfer' && legs.at(-1)?.role === role;
      legs.push({
        role,
        inputs: [...((goesOn && legs.pop()?.inputs) || []), pair],
        to: nameAt(fact.node),
      });
    }
    return {
      kind: 'strip',
      rows: [{ from: legs.at(-LEGS_SHOWN - 1)?.to ?? '?', legs: legs.slice(-LEGS_SHOWN) }],
      omitted: 0,
    };
  }

  private grid(chosen: readonly Move[]): TableExhibit {
    const { nfsm } = this.run.machine;
    const checked = new Set(chosen.map(({ transition }) => transition));
    const cell = (state: number, input: number): Text => {
      const move = movesOf(nfsm, state, input).find(({ transition }) => checked.has(transition));
      return move ? say`✓ ${this.outputs([move.output])} → ${this.state(move.target)}` : ['·'];
    };
    const row = (state: number): Text[] => [
      [this.state(state)],
      ...range(nfsm.inputCount).map((input) => cell(state, input)),
    ];
    return tableOf(['', ...this.names.inputs], range(nfsm.stateCount), row, undefined, MOST_ROWS);
  }
}

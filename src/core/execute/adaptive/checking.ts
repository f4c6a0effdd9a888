/**
 * Yevtushenko, El-Fakih and Ermakov 2016: one sequence without a reset, from an unknown state.
 * Repairs: identifiers are kept by state, a transition's target is kept apart from the state after
 * the distinguishing test, and the outputs of transfers are compared too.
 */
import { NONE, range } from '../../collections';
import type { Input, Output, State } from '../../machine/mealy';
import { distinguishingTest, type Policy } from '../../nfsm/distinguishing-test';
import { transferTo, type Transfer } from '../../nfsm/reach';
import { candidatesAfter, placesOf } from '../../nfsm/unfold';
import { ROOT } from '../../suite/tree';
import type { Experiment } from '../experiment';
import { Breached, type Explorer } from './explorer';
import type { Identifier } from './facts';
import type { AdaptiveMethod, Passed } from './method';

export const adaptiveChecking: AdaptiveMethod = {
  id: 'adaptive-checking',
  name: 'Adaptive checking sequence',
  citation: 'Yevtushenko, El-Fakih and Ermakov 2016',
  options: [],
  preconditions: ['observable', 'complete'],
  bound: 'own',
  isWithoutReset: true,
  prepare({ machine: { nfsm, names }, meter }) {
    const transfers = range(nfsm.stateCount).map((target) => transferTo(nfsm, target, meter));
    const gap = transfers.find(({ rank }) => rank.includes(Infinity));
    if (gap)
      return {
        kind: 'no-transfer',
        from: names.states[gap.rank.indexOf(Infinity)],
        to: names.states[gap.target],
      };
    const test = distinguishingTest(nfsm, meter);
    if (test.kind === 'found')
      return { explore: (explorer) => new Checking(explorer, test.policy, transfers).run() };
    return {
      kind: 'no-distinguishing-test',
      stuck: test.kind === 'none' ? test.stuck.map((state) => names.states[state]) : undefined,
    };
  },
};

class Checking {
  private readonly identifiers = new Map<State, Identifier>();
  private readonly states: State[];

  constructor(
    private readonly explorer: Explorer,
    private readonly policy: Policy,
    private readonly transfers: readonly Transfer[],
  ) {
    this.states = range(explorer.nfsm.stateCount);
  }

  private get state(): State {
    return this.explorer.label[this.explorer.at];
  }

  *run(): Experiment<Passed> {
    this.explorer.label[ROOT] = NONE;
    yield* this.identifyStates();
    yield* this.checkTransitions();
    return { verdict: 'conforms', identifiers: [...this.identifiers.values()] };
  }

  /** A second run of the test confirms where the first one ended. */
  private *identifyStates(): Experiment<void> {
    const { identifiers, explorer } = this;
    for (let identifier = yield* this.identify(); ;) {
      identifiers.set(identifier.state, identifier);
      const next = yield* this.identify();
      explorer.note({ kind: 'identified', identifier });
      const target = this.states.findLast((state) => !identifiers.has(state));
      if (target === undefined) return;
      if (identifiers.has(next.state)) yield* this.transfer(target);
      identifier = identifiers.has(next.state) ? yield* this.identify() : next;
    }
  }

  /** Runs the distinguishing test until one start is left. */
  private *identify(): Experiment<Identifier> {
    const { explorer } = this;
    const [inputs, outputs]: [Input[], Output[]] = [[], []];
    let candidates = this.states.map((origin) => ({ origin, at: origin }));
    while (candidates.length > 1) {
      const states = placesOf(candidates);
      const input = this.policy(states);
      yield* this.state === NONE ? explorer.apply(input) : explorer.take(input);
      const [node, output] = [explorer.at, explorer.outputAt(explorer.at)];
      candidates = candidatesAfter(explorer.nfsm, candidates, input, output);
      if (candidates.length === 0) throw new Breached({ kind: 'not-allowed', node, states });
      explorer.note({ kind: 'narrowed', node, isFirst: inputs.length === 0, candidates });
      inputs.push(input);
      outputs.push(output);
    }
    const [{ origin: state, at: end }] = candidates;
    const now = { state, inputs, outputs, end };
    const known = this.identifiers.get(state);
    explorer.label[explorer.at] = end;
    if (known && known.outputs.join() !== outputs.join())
      throw new Breached({ kind: 'other-identifier', node: explorer.at, known, now });
    return now;
  }

  private *transfer(target: State): Experiment<void> {
    const { explorer } = this;
    while (this.state !== target) {
      yield* explorer.take(this.transfers[target].input[this.state]);
      explorer.note({
        kind: 'transferred',
        node: explorer.at,
        target,
        to: this.state,
        isChecked: false,
      });
    }
  }

  private *checkTransitions(): Experiment<void> {
    const { explorer } = this;
    for (let way = this.wayToUnchecked(); way; way = this.wayToUnchecked()) {
      for (const input of way.inputs) yield* this.repeat(input, way.state);
      const { state, unchecked: input } = way;
      const move = yield* explorer.take(input);
      explorer.note({ kind: 'tried', node: explorer.at, state, input, move });
      yield* this.identify();
      explorer.chosen.set(this.cellOf(state, input), move);
      explorer.note({ kind: 'checked', state, input, move });
    }
  }

  /** Takes a transition that is checked, which must answer as it did. */
  private *repeat(input: Input, target: State): Experiment<void> {
    const { explorer, state } = this;
    const earlier = explorer.chosen.get(this.cellOf(state, input))?.output ?? NONE;
    const { output } = yield* explorer.take(input);
    if (output !== earlier)
      throw new Breached({ kind: 'other-output', node: explorer.at, state, earlier });
    explorer.note({
      kind: 'transferred',
      node: explorer.at,
      target,
      to: this.state,
      isChecked: true,
    });
  }

  /** Every complete submachine is strongly connected, so there is a way while anything is unchecked. */
  private wayToUnchecked(): { inputs: Input[]; state: State; unchecked: Input } | undefined {
    const { chosen, nfsm } = this.explorer;
    const ways = new Map<State, Input[]>([[this.state, []]]);
    for (const [state, inputs] of ways) {
      for (const input of range(nfsm.inputCount)) {
        const move = chosen.get(this.cellOf(state, input));
        if (!move) return { inputs, state, unchecked: input };
        if (!ways.has(move.target)) ways.set(move.target, [...inputs, input]);
      }
    }
    return undefined;
  }

  private cellOf(state: State, input: Input): number {
    return state * this.explorer.nfsm.inputCount + input;
  }
}

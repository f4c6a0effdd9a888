import type { Problem } from '../../core/check/problem';
import type { Census } from '../../core/check/refute/passing';
import type { SolutionFact } from '../../core/check/refute/solutions';
import { NONE } from '../../core/collections';
import type { State } from '../../core/machine/mealy';
import { ROOT, type TreeNode } from '../../core/suite/tree';
import {
  phasesOf,
  tableOf,
  type Narration,
  type Step,
  type TableExhibit,
  type Walkthrough,
} from '../step';
import { counted, listOf, say, stateNamed, strong, type Fragment, type Text } from '../text';
import { explainCensus } from './measures';
import { Speaker } from './speaker';

/** The state that the search has given a node, in the search's numbering. */
export interface Placed {
  readonly state: State;
  /** Whether a transition was made for it, rather than being there already. */
  readonly isChosen: boolean;
}

/** The nodes that have a state at a step of the walkthrough, in the order in which they got it. */
export function placedAt({ recording }: Census, step: number): Map<TreeNode, Placed> {
  const placed: [TreeNode, Placed][] = [[ROOT, { state: 0, isChosen: false }]];
  for (const { fact } of recording?.entries.slice(0, step + 1) ?? []) {
    if (fact.kind === 'backtrack')
      placed.length = placed.findLastIndex(([node]) => node === fact.node);
    if (fact.kind === 'forced' || fact.kind === 'choice' || fact.kind === 'backtrack') {
      placed.push([fact.node, { state: fact.state, isChosen: fact.kind !== 'forced' }]);
    }
  }
  return new Map(placed);
}

/** The search for all machines that pass, from `passingMachines` with `record`. */
export function searchWalkthrough(problem: Problem, census: Census): Walkthrough {
  if (!census.recording) throw new TypeError('The search was made without a recorder.');
  const { entries } = census.recording;
  const speak = new SearchSpeaker(problem, census);
  const names = entries.map(({ fact }) => PHASES[fact.kind] ?? 'Search');
  function step(index: number): Step {
    const { fact } = entries[index];
    const at: Partial<Narration> =
      'node' in fact ? { trace: speak.trace(fact.node), marked: speak.marked(fact) } : {};
    const exhibit = names[index] === 'Search' ? speak.machineSoFar(index) : undefined;
    return {
      ...at,
      text: speak.narrate(fact),
      exhibit,
      heading: [names[index]],
      size: problem.size,
    };
  }
  return { stepCount: entries.length, phases: phasesOf(names), step };
}

const PHASES: Partial<Record<SolutionFact['kind'], string>> = {
  start: 'Fix the unequal nodes',
  fixed: 'Fix the unequal nodes',
  domain: 'Narrow the domains',
  end: 'Result',
};

class SearchSpeaker extends Speaker {
  constructor(
    problem: Problem,
    private readonly census: Census,
  ) {
    super(problem);
  }

  narrate(fact: SolutionFact): Text {
    switch (fact.kind) {
      case 'start':
        return say`A machine that passes is in one of its states at every node of the tree. To find
          all such machines, we try every way to give the nodes at most
          ${counted(this.problem.maxStates, 'state')}, so that equal states answer and move alike.`;
      case 'fixed':
        return fact.node === ROOT
          ? say`Names are free, so we call the state after a reset ${this.own(fact.state)}.`
          : say`The tests tell the node after ${this.node(fact.node)} from every node fixed so far. It
            needs a state of its own, which we call ${this.own(fact.state)}.`;
      case 'domain':
        return say`The tests tell the node after ${this.node(fact.node)} from some fixed nodes, which
          rules out their states. Its domain, the states still open to it, is ${this.list(fact.states)}.`;
      case 'forced':
        return say`The machine already has a transition for the last input of ${this.node(fact.node)},
          and its output fits. So this node is ${strong('forced')} to be ${this.own(fact.state)}.`;
      case 'choice':
        return say`The machine has no transition yet for the last input of ${this.node(fact.node)}. We
          add one to ${this.own(fact.state)}${this.alternatives(fact.left, ', the only state open to this node')}.`;
      case 'backtrack':
        return say`${strong('Back')} to the last open choice, after ${this.node(fact.node)}, undoing all
          since. Now we try ${this.own(fact.state)}${this.alternatives(fact.left, ', its last option')}.`;
      case 'dead-end':
        return say`${strong('Dead end')} after ${this.node(fact.node)}: ${this.cause(fact)}.`;
      case 'solution':
        return say`Every node has a state, so ${strong(`machine ${fact.number}`)} passes all tests.
          ${fact.conforms ? 'It behaves as the specification does.' : 'Yet it differs from the specification, or leaves a transition free to differ: it is faulty.'}`;
      case 'end':
        return say`${this.isAbridged ? 'The rest of the search is too long to show. ' : ''}${explainCensus(this.problem, this.census)}`;
    }
  }

  marked(fact: Extract<SolutionFact, { node: TreeNode }>): TreeNode[] {
    return fact.kind === 'dead-end' && fact.clash !== NONE ? [fact.node, fact.clash] : [fact.node];
  }

  /** The transitions made so far, the newest first. */
  machineSoFar(step: number): TableExhibit {
    const placed = placedAt(this.census, step);
    const made = [...placed].filter(([, { isChosen }]) => isChosen).reverse();
    return tableOf(['from', 'input', 'output', 'to'], made, ([node, { state }]) => {
      const [parent, input] = [this.tree.parent[node], [this.tree.input[node]]];
      const from = this.own(placed.get(parent)?.state ?? 0);
      return [
        [from],
        [this.word(input)],
        [this.response(this.tree.state[parent], input)],
        [this.own(state)],
      ];
    });
  }

  private get isAbridged(): boolean {
    const { recording } = this.census;
    return recording !== undefined && recording.entries.length > recording.detailedEntries;
  }

  private cause({ cause, clash }: Extract<SolutionFact, { kind: 'dead-end' }>): Text {
    if (cause === 'no-state') return say`the tests rule out every state for this node`;
    const wrong =
      cause === 'output'
        ? 'gives another output than the test expects'
        : 'leads to a state outside the domain of this node';
    return say`the transition made for ${this.node(clash)} applies here too, and ${wrong}`;
  }

  private alternatives(left: readonly State[], none: string): Text {
    return left.length === 0 ? [none] : say`, and keep ${this.list(left)} for later`;
  }

  private list(states: readonly State[]): Text {
    return states.length === 0 ? ['empty'] : listOf(states.map((state) => this.own(state)));
  }

  /** A state with a fixed node takes the specification's name for that node. */
  private own(state: State): Fragment {
    const { fixed } = this.census;
    return state < fixed.length
      ? this.stateAt(fixed[state])
      : stateNamed(`new ${state - fixed.length + 1}`);
  }
}

export function explainEffort({ backtracks, forced, atFirst }: Census, milliseconds: number): Text {
  const first = atFirst
    ? say` (${atFirst.backtracks} and ${atFirst.forced} up to the first machine)`
    : [];
  return say`The search took ${Math.ceil(milliseconds)} ms, with ${counted(backtracks, 'backtrack')} and
    ${counted(forced, 'forced assignment')}${first}.`;
}

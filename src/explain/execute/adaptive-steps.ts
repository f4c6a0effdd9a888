import { NONE } from '../../core/collections';
import type { AdaptiveRun } from '../../core/execute/adaptive/adaptive';
import type { AdaptiveFact } from '../../core/execute/adaptive/facts';
import type { Cost } from '../../core/execute/tester';
import { moveOn, type Move } from '../../core/nfsm/nfsm';
import { DETAIL_CAP } from '../../core/recorder';
import { pathTo } from '../../core/suite/paths';
import type { TreeNode } from '../../core/suite/tree';
import { phasesOf, type Exhibit, type Telling, type Walkthrough } from '../step';
import { say, strong, term, type Text } from '../text';
import { ADAPTIVE_TITLES, explainAdaptive } from './adaptive';
import { CheckingNarrator } from './checking-steps';
import { TreeNarrator } from './tree-steps';

export interface AdaptiveScene extends Pick<Telling, 'text' | 'exhibit'> {
  readonly node?: TreeNode;
  readonly marked?: readonly TreeNode[];
}

export interface AdaptiveStep extends AdaptiveScene, Telling {
  readonly nodeCount: number;
  readonly cost: Cost;
  /** For a method without a tree: what is shown in its place. */
  readonly panels: readonly { readonly title: string; readonly exhibit: Exhibit }[];
  /** The submachine so far. */
  readonly chosen: readonly Move[];
}

const IDEAS: Readonly<Record<string, Text>> = {
  'adaptive-counting': say`The implementation is deterministic, so of all the answers that the machine allows it gives one. We
    follow only that one, and count the states that its answers prove it to have.`,
  'adaptive-cover': say`A deterministic implementation picks one transition for each state and input: a ${term('submachine')}. We
    try each pair once, and learn from the answer which transition was picked.`,
  'adaptive-checking': say`The machine is complete and observable, has a ${term('distinguishing test')}, and each state is
    ${term('definitely reachable')} from every other. That is enough to test without a reset, and without knowing where the implementation begins.`,
  tree: say`We follow the stored test from its root, and choose each branch by the answer.`,
};

const PHASES: Partial<Record<AdaptiveFact['kind'], string>> = {
  characterising: 'Find a cover',
  path: 'Extend the branches',
  chosen: 'Try each input',
  leaf: 'Follow the branches',
  narrowed: 'Identify the states',
  tried: 'Check the transitions',
};

export function adaptiveRunWalkthrough(run: AdaptiveRun): Walkthrough<AdaptiveStep> {
  const { entries } = run.recording;
  const facts = entries.map(({ fact }) => fact);
  const checking =
    run.method === 'adaptive-checking' ? new CheckingNarrator(run, facts) : undefined;
  const narrator = checking ?? new TreeNarrator(run, facts);
  const names = ['The idea'];
  for (const { kind } of facts)
    names.push(
      PHASES[kind] && !names.includes(PHASES[kind]) ? PHASES[kind] : names[names.length - 1],
    );
  names.push('Verdict');

  function step(index: number): AdaptiveStep {
    const isLast = index === names.length - 1;
    const {
      nodes = 1,
      tests: resets = 0,
      inputs = 0,
    } = index > 0 && !isLast ? entries[index - 1] : {};
    const scene = isLast
      ? verdictScene(run, facts)
      : index === 0
        ? { text: IDEAS[run.method] }
        : narrator.tell(index - 1);
    const chosen = isLast
      ? run.chosen
      : facts
          .slice(0, index)
          .flatMap((fact) => (fact.kind === 'chosen' || fact.kind === 'checked' ? fact.move : []));
    return {
      ...scene,
      heading: [names[index]],
      nodeCount: isLast ? run.tree.size : nodes,
      cost: isLast ? run.cost : { resets, inputs },
      panels: checking?.panels(index, chosen) ?? [],
      chosen,
    };
  }
  return { stepCount: names.length, phases: phasesOf(names), step };
}

function verdictScene(run: AdaptiveRun, facts: readonly AdaptiveFact[]): AdaptiveScene {
  const skipped = facts.length >= DETAIL_CAP ? 'Further steps of the same kind are left out. ' : '';
  const unreached = run.verdict === 'covered' ? new TreeNarrator(run, facts).unreached() : [];
  return {
    text: say`${skipped}${strong(`${ADAPTIVE_TITLES[run.verdict]}.`)} ${explainAdaptive(run)}${unreached}`,
    node: run.breach?.node,
  };
}

/** As far as the specification's states on the way are known. */
export function movesTo({ tree, machine: { nfsm } }: AdaptiveRun, end: TreeNode): Move[] {
  return pathTo(tree, end).flatMap((node) => {
    const state = tree.state[tree.parent[node]];
    return (state !== NONE && moveOn(nfsm, state, tree.input[node], tree.output[node])) || [];
  });
}

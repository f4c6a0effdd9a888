import { useMemo, useState, type ReactNode } from 'react';
import { NONE } from '../../core/collections';
import type { AdaptiveRun } from '../../core/execute/adaptive/adaptive';
import { inputTree } from '../../core/nfsm/possibilities';
import { pathTo, wordOf } from '../../core/suite/paths';
import type { Specification } from '../../core/suite/specification';
import type { Tree, TreeNode } from '../../core/suite/tree';
import {
  adaptiveRunWalkthrough,
  movesTo,
  type AdaptiveStep,
} from '../../explain/execute/adaptive-steps';
import { costInWords } from '../../explain/execute/run';
import { openNondeterminism } from '../nondeterminism/nondeterminism-store';
import { ExhibitView } from '../stepper/ExhibitView';
import { Stepper } from '../stepper/Stepper';
import { awaitedPlace, useShownPlace } from '../stores/place';
import { clearSelection } from '../stores/selection';
import { useShine, type Spotlight } from '../stores/spotlight';
import { TreeView } from '../tree/TreeView';

/** An adaptive run, from its verdict back to its first input. */
export function AdaptiveSteps({ run }: { run: AdaptiveRun }): ReactNode {
  const walkthrough = useMemo(() => adaptiveRunWalkthrough(run), [run]);
  const [chosenIndex, setIndex] = useState(() => awaitedPlace().step);
  const [selected, setSelected] = useState<TreeNode>();
  const index = Math.min(chosenIndex ?? Infinity, walkthrough.stepCount - 1);
  useShownPlace({ step: index });
  const step = useMemo(() => walkthrough.step(index), [walkthrough, index]);
  useShine(useMemo(() => spotlightOn(run, step, selected ?? step.node), [run, step, selected]));
  const goTo = (next: number): void => {
    clearSelection();
    setSelected(undefined);
    setIndex(next);
  };
  const shown = chosenIndex === undefined ? { heading: step.heading, text: [] } : step;
  return (
    <>
      {step.panels.length > 0 ? (
        <Panels step={step} />
      ) : (
        <AnswerTree {...{ run, step, selected }} onSelect={setSelected} />
      )}
      <Stepper
        {...{ walkthrough, index }}
        step={shown}
        onStep={goTo}
        invitation={
          chosenIndex === undefined ? 'Press Start to see how each input was chosen.' : undefined
        }
        tools={
          chosenIndex !== undefined && (
            <span className="muted">So far {costInWords(step.cost)}</span>
          )
        }
      />
    </>
  );
}

function spotlightOn(run: AdaptiveRun, { chosen }: AdaptiveStep, node?: TreeNode): Spotlight {
  const { nfsm, representative } = run.machine;
  const taken = (node === undefined ? [] : movesTo(run, node)).map(({ transition }) => transition);
  const kept = new Set(chosen.map(({ transition }) => transition));
  const decided = nfsm.moves.filter((moves) =>
    moves.some(({ transition }) => kept.has(transition)),
  );
  const dropped = new Set(
    decided.flat().flatMap(({ transition }) => (kept.has(transition) ? [] : transition)),
  );
  const state = node === undefined ? NONE : run.tree.state[node];
  return {
    states: state === NONE ? [] : [representative[state]],
    stressed: taken.slice(-1),
    path: kept.size > 0 ? [...kept] : taken,
    dropped,
    follows: taken.length > 0,
    caption:
      kept.size > 0
        ? 'The coloured edges are the submachine so far. Alternatives that it did not choose are left out.'
        : undefined,
  };
}

function Panels({ step }: { step: AdaptiveStep }): ReactNode {
  return (
    <div className="analysis panels scroll grow" tabIndex={0}>
      {step.panels.map(({ title, exhibit }) => (
        <section key={title} aria-label={title}>
          <h3>{title}</h3>
          <ExhibitView exhibit={exhibit} />
        </section>
      ))}
      <p className="small">
        <button className="link" onClick={() => openNondeterminism('identify')}>
          See the distinguishing test
        </button>{' '}
        ·{' '}
        <button className="link" onClick={() => openNondeterminism('reach')}>
          See the transfers
        </button>
      </p>
    </div>
  );
}

interface AnswerTreeProps {
  readonly run: AdaptiveRun;
  readonly step: AdaptiveStep;
  readonly selected?: TreeNode;
  readonly onSelect: (node: TreeNode | undefined) => void;
}

function AnswerTree({ run, step, selected, onSelect }: AnswerTreeProps): ReactNode {
  const { specification, tree } = useMemo(() => drawable(run), [run]);
  const node = selected ?? step.node;
  const trace = useMemo(
    () =>
      node === undefined
        ? undefined
        : { word: wordOf(tree, node), stressFrom: tree.depth[node] - 1 },
    [tree, node],
  );
  const failing = useMemo(() => new Set(run.breach && pathTo(tree, run.breach.node)), [run, tree]);
  const verdictAt = (at: TreeNode): 'wrong' | 'failing' | 'passed' => {
    if (step.nodeCount < tree.size || !failing.has(at)) return 'passed';
    return at === run.breach?.node ? 'wrong' : 'failing';
  };
  return (
    <TreeView
      {...{ specification, tree, selected, onSelect }}
      trace={node === run.breach?.node ? undefined : trace}
      initialNode={step.nodeCount === tree.size ? run.breach?.node : undefined}
      nodeCount={step.nodeCount}
      marked={selected === undefined ? step.marked : [selected]}
      run={{ verdictAt, observedAt: () => undefined }}
    />
  );
}

/** A node whose answers have left the specification is drawn in a state of its own. */
function drawable({ machine: { nfsm, names, representative }, tree }: AdaptiveRun): {
  specification: Specification;
  tree: Tree;
} {
  return {
    specification: {
      mealy: inputTree(nfsm.inputCount).mealy,
      names: { ...names, states: [...names.states, '✗'] },
      representative,
    },
    tree: { ...tree, state: tree.state.map((state) => (state === NONE ? nfsm.stateCount : state)) },
  };
}

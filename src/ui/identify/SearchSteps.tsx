import { useMemo, type ReactNode } from 'react';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Scene } from '../../explain/identify/scene';
import type { Walkthrough } from '../../explain/step';
import { Stepper } from '../stepper/Stepper';
import { TreeFigureView } from '../stepper/TreeFigureView';
import { useSteps } from '../stepper/use-steps';
import { useShine, type Spotlight } from '../stores/spotlight';
import { transitionsAlong } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';
import { CoverGridView } from './CoverGridView';

interface SearchStepsProps<Study> {
  readonly study: Study | undefined;
  readonly walkthroughOf: (study: Study) => Walkthrough<Scene>;
  /** The banner above the steps. */
  readonly children: ReactNode;
}

export function SearchSteps<Study>({
  study,
  walkthroughOf,
  children,
}: SearchStepsProps<Study>): ReactNode {
  const walkthrough = useMemo(() => study && walkthroughOf(study), [study, walkthroughOf]);
  return (
    <>
      <div className="finding">{children}</div>
      {walkthrough && <Steps walkthrough={walkthrough} />}
    </>
  );
}

function Steps({ walkthrough }: { walkthrough: Walkthrough<Scene> }): ReactNode {
  const machine = useCompiledMachine();
  const steps = useSteps(walkthrough);
  const { step: scene } = steps;
  useShine(useMemo(() => spotlightOn(machine, scene), [machine, scene]));
  return (
    <>
      <div className="figures grow">
        {scene.grid && <CoverGridView grid={scene.grid} />}
        {scene.trees.map((figure) => (
          <TreeFigureView
            key={figure.title}
            figure={figure}
            isOutline={scene.trees.length > 1 || !!scene.grid}
          />
        ))}
      </div>
      <Stepper {...steps} />
    </>
  );
}

/** More lit edges than this only clutter the graph. */
const MOST_LIT = 12;

/** An error state and the transitions that complete the machine are not in the drawing. */
function spotlightOn(
  machine: CompiledMachine,
  { tokens = [], taken = [], hasLeader }: Scene,
): Spotlight {
  if (tokens.length === 0) return {};
  const isDrawn = (state: number): boolean => state < machine.names.states.length;
  const edges = taken
    .slice(0, MOST_LIT)
    .map(({ state, input }) => (isDrawn(state) ? transitionsAlong(machine, state, [input]) : []));
  const lit = new Set(tokens.slice(0, hasLeader ? 1 : undefined).map(({ at }) => at));
  // Before any input, each tag only repeats the name of its state.
  const hasTags = taken.length > 0 || tokens.length <= MOST_LIT;
  return {
    tokens: hasTags ? tokens : undefined,
    states: [...lit].filter(isDrawn),
    stressed: edges.slice(0, hasLeader ? 1 : 0).flat(),
    path: edges.flat(),
    follows: true,
    caption: hasTags ? 'The tag under a state says which states have come there.' : undefined,
  };
}

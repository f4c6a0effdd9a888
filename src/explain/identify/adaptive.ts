import { NONE, range } from '../../core/collections';
import { runTo, type ExperimentNode } from '../../core/identify/adaptive';
import type { Walkthrough } from '../step';
import { counted, say, sequence, term, type Text } from '../text';
import { Narrator } from './narrator';
import { explainObstacle } from './obstacle';
import { walkthroughOf, type FigureNode, type Mark, type Scene } from './scene';
import type * as Study from './studies';

const ADAPTIVE = term('adaptive distinguishing sequence');

export function adaptiveVerdict(study: Study.Adaptive): Text {
  if (study.obstacle) {
    return say`There is no ${ADAPTIVE}. ${explainObstacle(new Narrator(study), study.obstacle)}`;
  }
  return say`An ${ADAPTIVE} exists. Choosing its inputs by the answers so far, it identifies any state
    in one run of at most ${counted(study.longestRun, 'input')}.`;
}

/** The whole decision tree, with one branch after another followed to its end. */
export function adaptiveWalkthrough(study: Study.Adaptive): Walkthrough<Scene> {
  const speak = new Narrator(study);
  const { experiment, experimentSize, obstacle } = study;
  const nodes = experiment.map(({ parent, output, origins }): FigureNode => {
    const edge = output === NONE ? 'reset' : sequence([study.names.outputs[output]]);
    return { parent, edge: parent === NONE ? [] : [edge], label: speak.set(origins) };
  });
  const marks = new Map(experiment.map((node, index) => [index, markOf(speak, node)]));
  const title = obstacle
    ? 'The nearest thing: an experiment with resets'
    : 'Adaptive distinguishing sequence';
  const legend = 'A node shows where the run may have started, and a branch the last output.';
  const isCut = experiment.length < experimentSize;
  const notes = isCut ? [say`Only ${experiment.length} of ${experimentSize} nodes are drawn.`] : [];
  const steps = depthFirst(experiment).map((current) => {
    const { origins } = experiment[current];
    const run = runTo(experiment, current);
    const scene = (): Scene => ({
      heading:
        run.length > 0
          ? say`After ${speak.pairs(origins[0], run)}`
          : [current === 0 ? 'Start' : 'After a reset'],
      text: tell(speak, experiment[current]),
      trees: [{ title, legend, nodes, marks, current, notes }],
      ...speak.runs(origins, run),
    });
    return { phase: 'Follow the branches', scene };
  });
  return walkthroughOf(steps);
}

function depthFirst(experiment: readonly ExperimentNode[]): number[] {
  const below = (node: number): number[] => [
    node,
    ...range(experiment.length)
      .filter((child) => experiment[child].parent === node)
      .flatMap(below),
  ];
  return below(0);
}

function markOf(speak: Narrator, { word, origins, output }: ExperimentNode): Mark {
  if (word.length > 0) return { tone: 'open', text: say`apply ${speak.word(word)}` };
  if (origins.length === 1) return { tone: 'good', text: ['✓ identified'] };
  return {
    tone: output === NONE ? 'ended' : 'open',
    text: [output === NONE ? '✕ equivalent' : '✕ not told apart'],
  };
}

function tell(speak: Narrator, { parent, word, origins, currents, output }: ExperimentNode): Text {
  const start = speak.allOf(origins);
  if (origins.length === 1)
    return say`Only ${start} answers in this way, so the run started there.`;
  const now = [...new Set(currents)];
  if (word.length === 0) {
    if (output === NONE) return say`${start} are equivalent, so no experiment can tell them apart.`;
    const where = now.length === 1 ? say`all in ${speak.state(now[0])}` : ['in equivalent states'];
    return say`${start} have answered alike and are ${where} now, so this run can tell no more. We reset,
      return to the unknown state, and start another run for these alone.`;
  }
  const situation =
    output === NONE
      ? say`The machine is in ${parent === NONE ? 'an unknown state' : say`one of ${start}`}.`
      : say`The run started in one of ${start}, so the machine is now in ${speak.set(now)}.`;
  return say`${situation} The smallest group of the ${term('splitting tree')} that holds all these
    states is split by ${speak.word(word)}. We apply that, and branch on its last output.`;
}

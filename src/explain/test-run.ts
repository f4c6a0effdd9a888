import type { Suite } from '../core/generate/generate';
import { withChoices } from '../core/nfsm/possibilities';
import { pathTo } from '../core/suite/paths';
import { ROOT, type TreeNode } from '../core/suite/tree';
import type { RunsExhibit, Step, Walkthrough } from './step';
import { counted, say, strong, type Text } from './text';
import { Vocabulary } from './vocabulary';

/** One test of a suite, input by input: a reset first, and its end last. */
export function testWalkthrough(suite: Suite, leaf: TreeNode, title: string): Walkthrough {
  const { tree, specification } = suite;
  const speak = new Vocabulary(specification.mealy, specification.names, tree);
  const nodes = [ROOT, ...pathTo(tree, leaf)];
  const word = nodes.slice(1).map((node) => tree.input[node]);
  const hasChoices = withChoices(specification) !== undefined;
  const rows: RunsExhibit['rows'] = [
    { label: ['input'], symbols: speak.inputNames(word) },
    {
      label: [hasChoices ? 'possible' : 'expected'],
      symbols: speak.outputNames(tree.state[ROOT], word),
    },
  ];

  function narrate(index: number): Text {
    if (index === 0)
      return say`Reset the implementation. It should now be in ${speak.stateAt(ROOT)}.`;
    if (index > word.length && hasChoices) {
      return say`${strong('End of the test')}, in ${speak.stateAt(leaf)}. It passes if one path of the machine gives all the outputs that came: which are allowed depends on the answers before.`;
    }
    if (index > word.length) {
      return say`${strong('End of the test')}, in ${speak.stateAt(leaf)}. It passes if all
        ${counted(word.length, 'output')} came as expected; a single difference shows a fault.`;
    }
    const [from, to] = [tree.state[nodes[index - 1]], tree.state[nodes[index]]];
    const input = [word[index - 1]];
    return say`In ${speak.state(from)}, apply ${speak.word(input)}. The implementation must answer
      ${speak.response(from, input)}, and should ${from === to ? 'stay in' : 'move to'}
      ${speak.state(to)}.`;
  }

  function step(index: number): Step {
    const applied = Math.min(index, word.length);
    const place =
      index === 0 ? 'reset' : index > applied ? 'end' : `input ${index} of ${word.length}`;
    return {
      heading: [`${title} › ${place}`],
      text: narrate(index),
      trace: { word: word.slice(0, applied), stressFrom: Math.max(0, index - 1) },
      marked: [nodes[applied]],
      exhibit: { kind: 'runs', rows, caret: index },
      size: suite.size,
    };
  }
  return { stepCount: word.length + 2, phases: [], step };
}

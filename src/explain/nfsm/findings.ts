/** Pairs of states, reaching states and identifying them, in words and as trees. */
import { NONE } from '../../core/collections';
import type { State, Word } from '../../core/machine/mealy';
import type { PairStudy } from '../../core/nfsm/pair-study';
import type { PairEntry } from '../../core/nfsm/pair-table';
import type { StatePair } from '../../core/nfsm/pairs';
import type { UnfoldedNode, ExperimentTree } from '../../core/nfsm/unfold';
import type { Mark, TreeFigure } from '../identify/scene';
import { tableOf, type TableExhibit } from '../step';
import { counted, figure, joined, say, strong, term, type Text } from '../text';
import type { SetSpeaker } from './speaker';
import type { IdentificationStudy, ReachStudy } from './studies';

export function explainPair(
  speak: SetSpeaker,
  pair: StatePair,
  entry: PairEntry,
  study?: PairStudy,
): Text {
  const both = speak.allOf(pair);
  switch (entry.kind) {
    case 'distinguishable':
      return say`${both} are ${strong('distinguishable')}: ${speak.word(entry.word)} is defined at both, and they answer it differently.`;
    case 'covering':
      return say`${speak.state(entry.upper)} ${term('covers')} ${speak.state(entry.lower)}: it answers every sequence that is defined there in the same way, and defines more.`;
    case 'equivalent':
      return say`${both} are ${strong('equivalent')}: they define the same sequences, and answer them alike.`;
    case 'compatible':
      return say`${both} are ${term('compatible')}: they agree wherever both are defined, so an implementation may use one state for both.`;
    case 'separable':
      return say`${both} are ${term('separable')}${study?.separating ? say`: they have no answer to ${speak.word(study.separating)} in common` : []}. So they are r-distinguishable too.`;
    case 'r-distinguishable': {
      const test = study?.test
        ? say` It takes ${speak.words(study.test.words)}, and was found in round ${study.test.round}.`
        : [];
      return say`${both} are ${term('r-distinguishable')}: a test that picks its inputs by the answers tells them apart.${test}
        ${study?.separating === null ? 'No single sequence does, so they are not separable.' : 'No single sequence was found that does.'}`;
    }
    case 'd-distinguishable':
      return say`${both} are only ${term('d-distinguishable')}: every deterministic submachine answers ${study?.dSet ? speak.words(study.dSet) : 'some sequence'} differently in the two.
        A correct implementation that is no submachine may still use one state for both.`;
    case 'inseparable':
      return say`${both} cannot be told apart: in some deterministic ${term('submachine')} they answer alike to everything.`;
    case 'unknown':
      return say`${both} are not r-distinguishable. Whether they are ${term('d-distinguishable')} was not settled within the budget.`;
  }
}

/** How the answers grow with the copies of states that an implementation may have. */
export function copiesTable(
  speak: SetSpeaker,
  pair: StatePair,
  { dSet = [], withCopies }: PairStudy,
): TableExhibit {
  const columns = [
    'Further copies, k',
    ...pair.map((state) => `From ${speak.names.states[state]}`),
    '',
  ];
  return tableOf(columns, [...withCopies.entries()], ([copies, answers]) => {
    const isShared = answers[0].some((one) =>
      answers[1].some((other) => one.join() === other.join()),
    );
    const listed = answers.map((some) =>
      joined(
        some.slice(0, 8).map((one) => [speak.outputs(one)]),
        ' · ',
      ),
    );
    return [
      [figure(copies)],
      ...listed,
      isShared ? say`an answer to ${speak.word(dSet[0])} in common` : ['none in common'],
    ];
  });
}

function treeFigure(
  speak: SetSpeaker,
  { nodes, isCutShort }: ExperimentTree,
  heading: Pick<TreeFigure, 'title' | 'legend'>,
  shown: 'origin' | 'at',
  leaf: string,
): TreeFigure {
  const markOf = ({ input }: UnfoldedNode): Mark =>
    input === NONE
      ? { tone: 'good', text: [leaf] }
      : { tone: 'open', text: say`apply ${speak.word([input])}` };
  return {
    ...heading,
    nodes: nodes.map(({ parent, output, candidates }) => ({
      parent,
      edge: parent === NONE ? [] : [speak.outputs([output])],
      label: speak.set(candidates.map((candidate) => candidate[shown])),
    })),
    marks: new Map(nodes.map((node, index) => [index, markOf(node)])),
    notes: isCutShort ? [say`Only the first ${nodes.length} nodes are drawn.`] : [],
  };
}

export function distinguishingFigure(
  speak: SetSpeaker,
  tree: ExperimentTree,
  title: string,
): TreeFigure {
  return treeFigure(
    speak,
    tree,
    { title, legend: 'A node shows where the run may have started, and a branch the answer.' },
    'origin',
    '✓ identified',
  );
}

export function transferFigure(speak: SetSpeaker, tree: ExperimentTree): TreeFigure {
  return treeFigure(
    speak,
    tree,
    {
      title: 'Adaptive transfer',
      legend: 'A node shows where the machine is, and a branch the answer.',
    },
    'at',
    '✓ there',
  );
}

export function reachOf(
  speak: SetSpeaker,
  { cover, ranks }: ReachStudy,
  state: State,
): [fixed: Text, adaptive: Text] {
  const word = cover.access.get(state);
  return [
    word ? [speak.word(word)] : [cover.isExhaustive ? 'no' : 'none found'],
    [
      ranks[state] === Infinity
        ? 'no'
        : ranks[state] === 0
          ? 'it is there'
          : `in at most ${counted(ranks[state], 'input')}`,
    ],
  ];
}

export function explainIdentification(speak: SetSpeaker, { test }: IdentificationStudy): Text {
  const name = term('distinguishing test');
  if (test.kind === 'unknown')
    return say`No ${name} was found within the budget. One may still exist.`;
  if (test.kind === 'none')
    return say`There is no ${name}: whatever is applied, ${speak.allOf(test.stuck)} can answer alike for ever, or until two of them merge.`;
  return say`A ${name} exists${test.height === undefined ? [] : say`. It identifies any state in at most ${counted(test.height, 'input')}, and none is shorter`}.`;
}

export function relatedProperties(
  speak: SetSpeaker,
  { merging, separating, identifiers }: IdentificationStudy,
): TableExhibit {
  const sequence = (word?: Word | null): Text => [
    word ? speak.word(word) : word === null ? 'there is none' : 'none found',
  ];
  const rows: Text[][] = [
    [
      [term('merging-free', 'Merging-free')],
      merging
        ? say`no: ${speak.allOf(merging.states)} can merge on ${speak.word([merging.input])}`
        : ['yes'],
    ],
    [['One sequence that separates all states'], sequence(separating)],
    ...identifiers.map((word, state) => [
      say`One that separates ${speak.state(state)} from all others`,
      sequence(word),
    ]),
  ];
  return tableOf(['Related', ''], rows, (row) => row, undefined, Infinity);
}

import { NONE } from '../core/collections';
import type { CompiledMachine } from '../core/machine/compile';
import type { Difference } from '../core/machine/difference';
import type { TreeFigure } from './identify/scene';
import { SetSpeaker } from './nfsm/speaker';
import type { RunsExhibit } from './step';
import { counted, say, sequence, strong, term, type Text } from './text';

export interface Compared {
  readonly name: string;
  readonly machine: CompiledMachine;
}

export function explainDifference(difference: Difference, sides: readonly Compared[]): Text {
  switch (difference.kind) {
    case 'equivalent':
      return say`The machines are ${strong('equivalent')}: they answer alike to every sequence.`;
    case 'different':
      return say`The machines ${strong('differ')}. A shortest test that shows it has
        ${counted(difference.inputs.length, 'input')}.`;
    case 'empty':
      return say`${sides[difference.side].name} has no states.`;
    case 'lacks-input':
      return say`Comparing needs the same inputs in both machines, but ${sides[difference.side].name}
        has no input ${sequence([difference.input])}.`;
    case 'unknown':
      return say`The budget ended before the machines were compared: there are too many sets of states that they can be in.`;
    case 'related':
      return explainRelation(difference, sides);
  }
}

type Related = Extract<Difference, { kind: 'related' }>;

const RELATION_TERMS = {
  equivalence: 'trace equivalence',
  'quasi-equivalence': 'quasi-equivalence',
  reduction: 'reduction',
} as const;

function explainRelation(
  { relation, symbols, product: { counterexample } }: Related,
  [specification, implementation]: readonly Compared[],
): Text {
  const name = term(
    RELATION_TERMS[relation],
    `${RELATION_TERMS[relation][0].toUpperCase()}${RELATION_TERMS[relation].slice(1)}`,
  );
  if (counterexample) {
    const trace = new SetSpeaker({ ...symbols, states: [] }).trace(
      counterexample.inputs,
      counterexample.outputs,
    );
    return say`${name} ${strong('does not hold')}. Only ${counterexample.onlyIn === 'specification' ? specification.name : implementation.name} has the trace ${trace}, and no shorter one shows it.`;
  }
  const meanings = {
    equivalence: 'the machines have the same traces',
    'quasi-equivalence': `wherever ${specification.name} is defined, ${implementation.name} can give exactly its answers`,
    reduction: `wherever ${specification.name} is defined, ${implementation.name} gives only answers that it allows`,
  };
  return say`${name} ${strong('holds')}: ${meanings[relation]}.`;
}

/** The distinguishing machine: the pairs that the two can be in, each under the first trace to it. */
export function productFigure(
  { symbols, product }: Related,
  sides: readonly Compared[],
): TreeFigure {
  const [one, other] = sides.map(({ machine }) => new SetSpeaker({ ...machine.names, ...symbols }));
  const { states, failure, stateCount } = product;
  const fail = failure && failure.parent < states.length ? [failure] : [];
  const nodes = [...states, ...fail].map((state) => ({
    parent: state.parent,
    edge: state.parent === NONE ? [] : [one.trace([state.input], [state.output])],
    label:
      state === failure
        ? [strong('Fail')]
        : say`${one.set(state.specified)} · ${other.set(state.actual)}`,
  }));
  return {
    title: 'The pairs of states that were met',
    legend: `First ${sides[0].name}, then ${sides[1].name}. A pair is drawn once.`,
    nodes,
    marks: new Map(),
    current: fail.length > 0 ? states.length : undefined,
    notes:
      stateCount > states.length ? [say`Only ${states.length} of ${stateCount} are drawn.`] : [],
  };
}

/** Two answers to one sequence that differ in their last output. */
export function differingRuns(
  inputs: readonly string[],
  answers: readonly { label: Text; symbols: readonly string[] }[],
): RunsExhibit {
  const rows = answers.map((answer, index) => ({
    ...answer,
    differsAt: index > 0 ? inputs.length - 1 : undefined,
  }));
  return { kind: 'runs', rows: [{ label: ['input'], symbols: inputs }, ...rows] };
}

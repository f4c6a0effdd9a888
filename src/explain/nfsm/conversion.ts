/** Making a machine observable and minimal, step by step. */
import { distinct } from '../../core/collections';
import { transitionsFrom, type CompiledMachine } from '../../core/machine/compile';
import type { State } from '../../core/machine/mealy';
import { MOST_SUBSETS, type SubsetEdge } from '../../core/nfsm/observable';
import { phasesOf, type Telling, type Walkthrough } from '../step';
import {
  counted,
  figure,
  joined,
  say,
  sequence,
  stateNamed,
  strong,
  term,
  type Fragment,
  type Text,
} from '../text';
import { SetSpeaker } from './speaker';
import type { ConversionStudy } from './studies';

export interface ConversionStep extends Telling {
  /** How many rows there are, which one is being filled, and with how many entries so far. */
  readonly rowCount: number;
  readonly current?: { readonly row: number; readonly edges: number };
  readonly states: readonly State[];
  readonly transitions: readonly number[];
}

export const TOO_MANY_SUBSETS = `The observable form would have more than ${figure(MOST_SUBSETS)} states, which is the limit. Give some of the alternatives outputs of their own.`;

const MOST_ENTRIES_TOLD = 2000;

export function conversionWalkthrough(study: ConversionStudy): Walkthrough<ConversionStep> {
  const { rows, splits } = study;
  const speak = new SetSpeaker(study.names);
  const entries = rows
    .slice(0, MOST_ENTRIES_TOLD)
    .flatMap(({ edges }, row) => edges.map((edge, place) => ({ row, edge, place })))
    .slice(0, MOST_ENTRIES_TOLD);
  const names = [
    'Subsets',
    ...entries.map(() => 'Subsets'),
    'Merge',
    ...splits.map(() => 'Merge'),
    'Result',
  ];
  const whole = { rowCount: rows.length, states: [], transitions: [] };
  const row = (index: number): Fragment => stateNamed(study.rowNames[index]);
  const label = ({ input, output }: Pick<SubsetEdge, 'input' | 'output'>): Text => [
    speak.trace([input], [output]),
  ];

  function entryStep(index: number): Omit<ConversionStep, 'heading'> {
    const { row: from, edge, place } = entries[index];
    const fate = edge.isNew
      ? say`That set is ${strong('new')}, and gets a row of its own.`
      : say`That set has a row already.`;
    return {
      text: say`From ${speak.anyOf(rows[from].members)}, ${label(edge)} leads to ${speak.anyOf(rows[edge.row].members)}. ${fate}`,
      rowCount: 1 + entries.slice(0, index + 1).filter((entry) => entry.edge.isNew).length,
      current: { row: from, edges: place + 1 },
      states: rows[from].members,
      transitions: edge.transitions,
    };
  }

  function splitStep(index: number): Omit<ConversionStep, 'heading'> {
    const { parts, ...edge } = splits[index];
    const listed = joined(
      parts.slice(0, 6).map((part) =>
        joined(
          part.slice(0, 8).map((one) => [row(one)]),
          ' ',
        ),
      ),
      ' | ',
    );
    return {
      ...whole,
      text: say`${row(parts[0][0])} and ${row(parts[1][0])} differ on ${label(edge)}: one lacks it, or it leads them to different groups. So their group splits into ${counted(parts.length, 'part')}: ${listed}.`,
      states: parts.slice(0, 2).flatMap(([first]) => rows[first].members),
    };
  }

  function told(index: number): Omit<ConversionStep, 'heading'> {
    if (index === 0) {
      const text = say`Where one input and output can lead to several states, a tester cannot tell which. So each new state is a set of old ones. We begin with ${speak.set(rows[0].members)}.`;
      return {
        text,
        rowCount: 1,
        current: { row: 0, edges: 0 },
        states: rows[0].members,
        transitions: [],
      };
    }
    if (index <= entries.length) return entryStep(index - 1);
    if (index === entries.length + 1)
      return {
        ...whole,
        text: say`The table is full, with ${counted(rows.length, 'set')}. To merge those with the same traces, we put all into one group, and split it wherever members differ.`,
      };
    return index < names.length - 1
      ? splitStep(index - entries.length - 2)
      : { ...whole, text: explainConversion(study) };
  }
  return {
    stepCount: names.length,
    phases: phasesOf(names),
    step: (index) => ({ ...told(index), heading: [names[index]] }),
  };
}

export function explainConversion({
  rows,
  blocks,
  isChecked,
  isDeterministic,
}: ConversionStudy): Text {
  const merged =
    blocks.length < rows.length
      ? say`, and ${blocks.length} once minimised`
      : say`, and is minimal`;
  const remains = isDeterministic
    ? 'It is deterministic.'
    : 'It is still nondeterministic: some input has several outputs.';
  return say`The ${term('observable')} form has ${counted(rows.length, 'state')}${merged}. ${isChecked ? 'A comparison shows that it has the same traces. ' : ''}${remains}`;
}

/** A set defines an input if any of its members does. */
export function lostGap(machine: CompiledMachine, rows: ConversionStudy['rows']): Text | undefined {
  const { names } = machine;
  const defines = (state: State, input: number): boolean =>
    transitionsFrom(machine, state).some((one) => machine.input[one] === input);
  for (const { members, edges } of rows) {
    for (const input of distinct(edges.map((edge) => edge.input))) {
      const state = members.find((member) => !defines(member, input));
      if (state === undefined) continue;
      return say`${stateNamed(names.states[state])} leaves ${sequence([names.inputs[input]])} undefined, but shares a set with a state that does not. If a gap means "anything" or "forbidden" to you, that is lost.`;
    }
  }
  return undefined;
}

/** Two sets that share a state: an implementation may behave as that state in both. */
export function overlapOf({ rows, rowNames, names }: ConversionStudy): Text | undefined {
  const firstRowOf = new Map<State, number>();
  for (const [row, { members }] of rows.entries()) {
    for (const member of members) {
      const other = firstRowOf.get(member);
      if (other !== undefined)
        return say`${stateNamed(rowNames[other])} and ${stateNamed(rowNames[row])} overlap in
          ${stateNamed(names.states[member])}. Both allow all that it does, so no test that is defined in it is sure to
          tell them apart: they are not ${term('r-distinguishable')} by such a test.`;
      firstRowOf.set(member, row);
    }
  }
  return undefined;
}

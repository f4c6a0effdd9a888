import type { CompiledMachine } from '../core/machine/compile';
import type { Difference } from '../core/machine/difference';
import { explainUnmet } from './properties';
import type { RunsExhibit } from './step';
import { counted, say, sequence, strong, type Text } from './text';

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
    case 'unmet': {
      const { name, machine } = sides[difference.side];
      return say`${name}: ${explainUnmet('Comparing', machine, difference)}`;
    }
  }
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

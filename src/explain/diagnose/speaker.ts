import { NONE } from '../../core/collections';
import type { Diagnosis } from '../../core/diagnose/diagnose';
import type { Sample } from '../../core/diagnose/facts';
import type { Hypothesis } from '../../core/diagnose/fitting';
import type { Trial } from '../../core/diagnose/symptoms';
import type { Run } from '../../core/execute/observations';
import type { Names } from '../../core/machine/compile';
import { entryAt, namedFault, responseWith, type Fault } from '../../core/machine/faults';
import {
  cellOf,
  cellsAlong,
  transitionAt,
  type Mealy,
  type Output,
  type State,
  type Word,
} from '../../core/machine/mealy';
import { explainFault } from '../execute/changes';
import { comparedRuns } from '../execute/run';
import type { Exhibit, Mark, RunsExhibit, TableExhibit } from '../step';
import { joined, listOfSome, say, strong, type Text } from '../text';
import { MachineVocabulary } from '../vocabulary';

/** What a step of a diagnosis says and shows. Transitions are given as cells. */
export interface Scene {
  readonly phase: string;
  readonly text: Text;
  readonly shown?: Exhibit;
  /** A second exhibit. */
  readonly above?: Exhibit;
  /** In place of the suspects. */
  readonly stressed?: readonly number[];
  readonly path?: readonly number[];
  readonly states?: readonly State[];
  readonly dashed?: { readonly cells: readonly number[]; readonly caption: string };
  /** A machine to be drawn over the specification. */
  readonly mutant?: Hypothesis;
}

/** Speaks of faults and runs. */
export class FaultSpeaker extends MachineVocabulary {
  /** `components` names that of each state, if the tables hold a system. */
  constructor(
    mealy: Mealy,
    names: Names,
    private readonly components?: readonly string[],
  ) {
    super(mealy, names);
  }

  /** "Locked coin". One of several on that input also has its output, and its target if need be. */
  transition(cell: number): Text {
    const { mealy } = this;
    const { state, input } = transitionAt(mealy, cell);
    const place = say`${this.state(state)} ${this.word([input])}`;
    const others = this.alternativesTo(cell);
    if (others.length === 0) return place;
    const isAmbiguous = others.some((other) => mealy.output[other] === mealy.output[cell]);
    return say`${place} (the one with ${this.outputs([mealy.output[cell]])}${isAmbiguous ? say` to ${this.state(mealy.next[cell])}` : []})`;
  }

  private alternativesTo(cell: number): number[] {
    const { mealy, names } = this;
    const { state, input } = transitionAt(mealy, cell);
    return names.inputs
      .flatMap((name, column) =>
        name === names.inputs[input] && column !== input ? cellOf(mealy, state, column) : [],
      )
      .filter((other) => mealy.next[other] !== NONE);
  }

  transitions(cells: readonly number[]): Text {
    return listOfSome(cells, (cell) => this.transition(cell));
  }

  stateList(states: readonly State[]): Text {
    return states.length === 0 ? ['none'] : this.allOf(states);
  }

  /** "On push, Unlocked goes to Unlocked instead of Locked." */
  fault(fault: Fault): Text {
    const { mealy, names } = this;
    const [actual, specified] = [fault, entryAt(mealy, fault.cell)].map((one) =>
      namedFault(mealy, names, one),
    );
    const component = this.components?.[transitionAt(mealy, fault.cell).state];
    return say`${component === undefined ? [] : [strong(`${component}:`), ' ']}${explainFault(actual, specified, this.alternativesTo(fault.cell).length > 0)}`;
  }

  /** For tables: "Unlocked push → Unlocked; Locked coin / free". */
  hypothesis(hypothesis: Hypothesis): Text {
    if (hypothesis.length === 0) return ['no fault'];
    return joined(
      hypothesis.map(({ cell, output, target }) => [
        ...this.transition(cell),
        ...(output === this.mealy.output[cell] ? [] : say` / ${this.outputs([output])}`),
        ...(target === this.mealy.next[cell] ? [] : say` → ${this.state(target)}`),
      ]),
      '; ',
    );
  }

  pathOf(word: Word): number[] {
    return cellsAlong(this.mealy, this.mealy.initial, word);
  }

  /** A run beside what the specification, with these faults, would answer. */
  runs(run: Run, faults: Hypothesis = []): RunsExhibit {
    const expected = responseWith(this.mealy, faults, run.inputs);
    return this.trial({ ...run, expected }, faults.length > 0 ? 'predicted' : 'expected');
  }

  trial({ inputs, outputs, expected }: Omit<Trial, 'passes'>, label?: string): RunsExhibit {
    const named = (some: readonly Output[]): string[] => some.map((one) => this.names.outputs[one]);
    const shown = { inputs: this.inputNames(inputs), observed: named(outputs) };
    return comparedRuns({ ...shown, expected: named(expected.slice(0, inputs.length)) }, label);
  }
}

export function sampleTable<Item>(
  columns: readonly string[],
  { items, total }: Sample<Item>,
  rowOf: (item: Item, index: number) => Text[] | TableExhibit['rows'][number],
): TableExhibit {
  const rows = items.map(rowOf).map((row) => (Array.isArray(row) ? { cells: row } : row));
  return { kind: 'table', columns, rows, omitted: total - items.length };
}

export function whole<Item>(items: readonly Item[]): Sample<Item> {
  return { items, total: items.length };
}

/** The same runs, with a mark for each input. */
export function withInputMarks(
  runs: RunsExhibit,
  markAt: (place: number) => Mark | undefined,
): RunsExhibit {
  const [inputs, ...rest] = runs.rows;
  return {
    ...runs,
    rows: [{ ...inputs, marks: inputs.symbols.map((_, place) => markAt(place)) }, ...rest],
  };
}

/** "2.8", "4" */
export function decimal(value: number): string {
  return String(Math.round(100 * value) / 100);
}

export function speakerFor({ mealy, names, components }: Diagnosis): FaultSpeaker {
  return new FaultSpeaker(mealy, names, components);
}

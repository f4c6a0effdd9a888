import type { Surpluses } from '../core/generate/facts';
import type { State, Transition, Word } from '../core/machine/mealy';
import type { TreeSize } from '../core/recorder';
import type { Role } from '../core/suite/script';
import type { TreeNode } from '../core/suite/tree';
import type { Text } from './text';

/** A run from the initial state, to be lit in the machine and in the tree alike. */
export interface Trace {
  readonly word: Word;
  /** The inputs from this index on are what matters; those before only lead there. */
  readonly stressFrom: number;
}

export interface TableExhibit {
  readonly kind: 'table';
  readonly columns: readonly string[];
  readonly rows: readonly {
    readonly cells: readonly Text[];
    readonly chosen?: boolean;
    readonly isOut?: boolean;
  }[];
  /** How many further rows there are. */
  readonly omitted: number;
}

/** What is known of one symbol of a run. `check` marks the inputs that verify a state. */
export type Mark = 'right' | 'wrong' | 'suspect' | 'unknown' | 'check';

/** Sequences one above the other, symbol by symbol. */
export interface RunsExhibit {
  readonly kind: 'runs';
  readonly rows: readonly {
    readonly label: Text;
    readonly symbols: readonly string[];
    /** The symbol that differs from the expected one. */
    readonly differsAt?: number;
    /** A symbol that the text speaks of. */
    readonly markedAt?: number;
    readonly marks?: readonly (Mark | undefined)[];
  }[];
  /** The place that must be in view. */
  readonly focus?: number;
  /** How many inputs have been applied, when a run is being stepped through. */
  readonly caret?: number;
}

/** A leg of a test, by name. */
export interface NamedLeg {
  readonly role: Role;
  readonly inputs: readonly string[];
  /** The state in which it ends. */
  readonly to: string;
}

/** Tests or parts of a tour, one to a row, each cut into its legs. */
export interface StripExhibit {
  readonly kind: 'strip';
  readonly rows: readonly { readonly from: string; readonly legs: readonly NamedLeg[] }[];
  readonly omitted: number;
}

export type Exhibit = TableExhibit | RunsExhibit | StripExhibit;

/** What to light in the machine, where that is not a run from the initial state. */
export interface Lit {
  readonly states: readonly State[];
  readonly stressed: readonly Transition[];
  readonly path: readonly Transition[];
}

/** What a step says and points at. */
export interface Narration {
  readonly text: Text;
  readonly trace?: Trace;
  /** In the machine it takes the place of the trace. */
  readonly lit?: Lit;
  readonly surpluses?: Surpluses;
  /** Further nodes that the text speaks of. */
  readonly marked?: readonly TreeNode[];
  readonly exhibit?: Exhibit;
}

export interface Step extends Narration {
  readonly heading: Text;
  /** The tree at this step is its first `size.nodes` nodes. */
  readonly size: TreeSize;
  /** How many transitions are verified by now, where the method proves that as it goes. */
  readonly verified?: number;
  /** The counters that stand over the nodes at this step. */
  readonly notes?: ReadonlyMap<TreeNode, string>;
  /** The transition in hand, and whether this is the step that verifies it. */
  readonly transition?: Transition;
  readonly folds?: boolean;
  /** The transitions that no test so far is about, where the script tells. */
  readonly untested?: readonly Transition[];
  /** How many legs of the script there are by now, and the first that this step is about. */
  readonly legs?: { readonly from: number; readonly count: number };
}

/** What the stepper shows of any step. */
export type Telling = Pick<Step, 'heading' | 'text' | 'exhibit'>;

export interface Phase {
  readonly name: string;
  readonly firstStep: number;
}

/** Anything that the stepper can play. Steps are worded on demand, in any order. */
export interface Walkthrough<Told extends Telling = Step> {
  readonly stepCount: number;
  readonly phases: readonly Phase[];
  step(index: number): Told;
}

/** The phases of a list of steps, given the name of the phase that each belongs to. */
export function phasesOf(names: readonly string[]): Phase[] {
  return names.flatMap((name, firstStep) =>
    name === names[firstStep - 1] ? [] : [{ name, firstStep }],
  );
}

const TABLE_ROWS = 6;

/** A table of the first few items, among which the chosen one always is. */
export function tableOf<Item>(
  columns: readonly string[],
  items: readonly Item[],
  cellsOf: (item: Item) => Text[],
  chosen?: Item,
  mostRows = TABLE_ROWS,
): TableExhibit {
  const shown = items.slice(0, mostRows);
  if (chosen !== undefined && !shown.includes(chosen)) shown[shown.length - 1] = chosen;
  const rows = shown.map((item) => ({ cells: cellsOf(item), chosen: item === chosen }));
  return { kind: 'table', columns, rows, omitted: items.length - shown.length };
}

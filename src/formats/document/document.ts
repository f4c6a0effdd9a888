import { AUTO } from '../../core/generate/catalogue';
import type { MethodOptions } from '../../core/generate/options';
import type { Choices } from '../../core/identify/choices';
import type { Reading } from '../../core/identify/reading';
import type { Machine, NamedMachine, Point, Positions, StateId } from '../../core/machine/model';
import type { MachineFile } from '../format';
import type { Setup } from './setup';

export interface Layout {
  readonly positions: Positions;
  /** By `edgeKey`. Graphviz's way for an edge, which holds until one of its ends is moved. */
  readonly routes: ReadonlyMap<
    string,
    { readonly points: readonly Point[]; readonly label: Point }
  >;
  /** By `edgeKey`. How far the user has bowed an edge; for a self-loop, its bearing in degrees. */
  readonly bends: ReadonlyMap<string, number>;
  /** Nothing in it was placed by hand, so it can be made again. */
  readonly isAutomatic: boolean;
}

/** The part of a document that undo and redo cover. */
export interface Content {
  readonly machine: Machine;
  readonly layout: Layout;
  /** The arrow text with the user's comments, order and unfinished lines, once they have typed any. */
  readonly text?: string;
  /** Where states were that typing has removed, so that they go back there. It is not stored. */
  readonly vacated?: ReadonlyMap<string, Point>;
}

interface NamedSuite {
  readonly name: string;
  /** One test to a line. */
  readonly text: string;
}

export interface Settings {
  readonly method: string;
  readonly extra: number;
  /** In place of `extra` for state counting. If absent, as many as the machine has. */
  readonly mostStates?: number;
  readonly options: MethodOptions;
  readonly choices?: Choices;
}

/** All that a user keeps about one machine. */
export interface WorkbenchDocument extends Content {
  readonly name: string;
  readonly suites: readonly NamedSuite[];
  readonly settings: Settings;
  /** Absent until the user runs or diagnoses with other than the defaults. */
  readonly setup?: Setup;
  /** The version that changes are measured from. It shares the ids of the states that have stayed. */
  readonly baseline?: Machine;
  /** Further products, in the order in which they reuse this one's tests. */
  readonly family?: readonly { readonly name: string; readonly machine: NamedMachine }[];
}

export const IDENTIFY_PAGES = [
  'overview',
  'uio',
  'partial',
  'choose',
  'preset',
  'splitting',
  'adaptive',
  'pruning',
] as const;

export const MOST_UIOS = 20;

export interface IdentifyView {
  readonly page: (typeof IDENTIFY_PAGES)[number];
  /** By name. */
  readonly state: string;
  readonly reading: Reading;
  readonly most: number;
  /** The most inputs in a UIO; 0 for no limit. */
  readonly longest: number;
  readonly circuits: boolean;
  readonly innerNodes: boolean;
  readonly extraTest: number;
}

/** Where in the app a link opens. */
export interface Viewpoint {
  readonly machineTab?: string;
  readonly workTab?: string;
  /** The tab within the work tab, and the suite that is being checked. */
  readonly innerTab?: string;
  readonly suite?: string;
  /** Whether Check assumes that only the changes since the baseline were touched. */
  readonly trustsRest?: boolean;
  /** The search that is open in Identify states, and its options. */
  readonly identify?: Partial<IdentifyView>;
  /** Counted from 0. */
  readonly step?: number;
  /** If set, `step` is a step of this test, and not of the construction. */
  readonly test?: number;
}

export const NO_LAYOUT: Layout = {
  positions: new Map(),
  routes: new Map(),
  bends: new Map(),
  isAutomatic: true,
};

export const DEFAULT_SETTINGS: Settings = { method: AUTO, extra: 1, options: {} };

export function edgeKey({ from, to }: { from: StateId; to: StateId }): string {
  return `${from}>${to}`;
}

export function newDocument(name: string, { machine, positions }: MachineFile): WorkbenchDocument {
  const layout = positions ? { ...NO_LAYOUT, positions, isAutomatic: false } : NO_LAYOUT;
  return { name, machine, layout, suites: [], settings: DEFAULT_SETTINGS };
}

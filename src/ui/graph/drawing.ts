import { groupBy, sum } from '../../core/collections';
import type { Machine, MachineTransition, StateId } from '../../core/machine/model';
import { edgeKey } from '../../formats/document/document';
import { shortened } from '../shared/prose/labels';
import { fullLabel, summaryLabel } from './edge-labels';

export interface DrawnState {
  readonly id: StateId;
  readonly label: string;
  readonly width: number;
  readonly height: number;
}

/** All the transitions from one state to another. */
export interface DrawnEdge {
  readonly key: string;
  readonly from: StateId;
  readonly to: StateId;
  readonly transitions: readonly MachineTransition[];
  readonly label: string;
  /** Left out for readability, and drawn only while it is lit. */
  readonly tucked: boolean;
}

/** What the graph shows of a machine, before anything has a place. */
export interface Drawing {
  readonly initial: StateId | null;
  /** The states with a start arrow. That of a component bears its name. */
  readonly starts: ReadonlyMap<StateId, string>;
  readonly states: readonly DrawnState[];
  readonly edges: readonly DrawnEdge[];
  readonly direction: 'LR' | 'TB';
  /** Whether self-loops are counted in their state instead of drawn. */
  readonly dense: boolean;
  /** States whose incoming edges are tucked away. */
  readonly sinks: readonly StateId[];
  /** Neighbours for which there was no room. */
  readonly omitted: number;
}

const MOST_STATES_DRAWN = 150;
/** Zoomed out, states are drawn up to this much larger, so dense layouts leave room for that. */
export const MOST_STATE_MAGNIFICATION = 2.2;
const MOST_EDGES_DRAWN = 1200;
const MOST_NEIGHBOURS = 30;
/** With more transitions than this, labels give the first input and a count. */
const DENSE_FROM = 40;
const DENSE_CHARACTERS = 13;
const CROWDED_SINK = 8;
const STATES_IN_A_ROW = 2;

export function fitsInOneDrawing({ states, transitions }: Machine): boolean {
  return (
    states.length <= MOST_STATES_DRAWN && new Set(transitions.map(edgeKey)).size <= MOST_EDGES_DRAWN
  );
}

/** With more edges than this, `dot` runs out of time, and no other layout can be read. */
export const READABLE_EDGES = 350;

export function isCrowded(machine: Machine): boolean {
  return drawWhole(machine).edges.filter(({ tucked }) => !tucked).length > READABLE_EDGES;
}

export function drawWhole(
  machine: Machine,
  dense = machine.transitions.length > DENSE_FROM,
): Drawing {
  const bundles = [...groupBy(machine.transitions, edgeKey).values()];
  const sinks = dense ? crowdedSinks(bundles) : [];
  const edges = bundles.map((transitions) => {
    const { from, to } = transitions[0];
    const label = dense ? summaryLabel(transitions, DENSE_CHARACTERS) : fullLabel(transitions);
    const tucked = dense && (from === to || sinks.includes(to));
    return { key: edgeKey({ from, to }), from, to, transitions, label, tucked };
  });
  const direction = machine.states.length <= STATES_IN_A_ROW ? 'LR' : 'TB';
  const states = drawStates(machine.states, edges);
  return {
    initial: machine.initial,
    starts: startsOf(machine),
    states,
    edges,
    direction,
    dense,
    sinks,
    omitted: 0,
  };
}

/** One state, the states that it leads to, and those that lead to it. */
export function drawNeighbourhood(machine: Machine, centre: StateId): Drawing {
  const leaving = machine.transitions.filter(({ from }) => from === centre);
  const entering = machine.transitions.filter(({ from, to }) => to === centre && from !== centre);
  const all = new Set([
    centre,
    ...leaving.map(({ to }) => to),
    ...entering.map(({ from }) => from),
  ]);
  const kept = new Set([...all].slice(0, MOST_NEIGHBOURS + 1));
  const between = [...leaving, ...entering].filter(
    ({ from, to }) => kept.has(from) && kept.has(to),
  );
  const edges = [...groupBy(between, edgeKey)].map(([key, transitions]) => {
    const { from, to } = transitions[0];
    return { key, from, to, transitions, label: summaryLabel(transitions), tucked: false };
  });
  const states = drawStates(
    machine.states.filter(({ id }) => kept.has(id)),
    edges,
  );
  const omitted = all.size - kept.size;
  return {
    initial: machine.initial,
    starts: startsOf(machine),
    states,
    edges,
    direction: 'LR',
    dense: false,
    sinks: [],
    omitted,
  };
}

function startsOf({ components, initial }: Machine): Map<StateId, string> {
  const starts = components ?? (initial === null ? [] : [{ initial, name: '' }]);
  return new Map(
    starts.map((one) => [one.initial, one.name && shortened(one.name, NAME_CHARACTERS)]),
  );
}

/** States that are never left, and that many edges lead to. */
function crowdedSinks(bundles: MachineTransition[][]): StateId[] {
  const moves = bundles.map(([first]) => first).filter(({ from, to }) => from !== to);
  const left = new Set(moves.map(({ from }) => from));
  return [...groupBy(moves, ({ to }) => to)]
    .filter(([state, entering]) => !left.has(state) && entering.length >= CROWDED_SINK)
    .map(([state]) => state);
}

const STATE_HEIGHT = 44;
const NAME_CHARACTERS = 32;

/** Near enough for bold 14 px type. Characters beyond U+2E80 are mostly twice as wide. */
function textWidth(text: string): number {
  return sum([...text], (character) =>
    character > '\u2e80' ? 15 : /[A-Zmw]/.test(character) ? 10.6 : 8.2,
  );
}

function drawStates(states: Machine['states'], edges: readonly DrawnEdge[]): DrawnState[] {
  const loops = new Map(
    edges
      .filter((e) => e.tucked && e.from === e.to)
      .map((e) => [e.from, ` ↻${e.transitions.length}`]),
  );
  return states.map(({ id, name }) => {
    const label = shortened(name, NAME_CHARACTERS) + (loops.get(id) ?? '');
    return {
      id,
      label,
      width: Math.max(STATE_HEIGHT, 30 + textWidth(label)),
      height: STATE_HEIGHT,
    };
  });
}

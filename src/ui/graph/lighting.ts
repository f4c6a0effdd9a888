import type { Machine, StateId, TransitionId } from '../../core/machine/model';
import type { NondeterminismKind } from '../../core/nfsm/nondeterminism';
import type { Selection } from '../stores/selection';
import { KIND_SIGNS, type Spotlight } from '../stores/spotlight';
import type { Drawing, DrawnEdge } from './drawing';
import { fullLabel, summaryLabel } from './edge-labels';

export interface Look {
  readonly classes: readonly string[];
  /** A lit edge is labelled with the transitions that are lit, and not with all that it merges. */
  readonly label?: string;
}

export interface Lighting {
  readonly states: ReadonlyMap<StateId, Look>;
  readonly edges: ReadonlyMap<string, Look>;
}

interface Lit {
  readonly states: ReadonlySet<StateId>;
  readonly stressed: ReadonlySet<TransitionId>;
  readonly path: ReadonlySet<TransitionId>;
  readonly pending: ReadonlySet<TransitionId>;
  readonly dropped: ReadonlySet<TransitionId>;
  readonly kinds: ReadonlyMap<TransitionId, NondeterminismKind>;
  /** States whose edges all stand out. */
  readonly focus: ReadonlySet<StateId>;
}

/** How each state and edge looks. The user's selection takes the place of the spotlight. */
export function lightingOf(
  drawing: Drawing,
  machine: Machine,
  selection: Selection,
  spotlight: Spotlight,
): Lighting {
  const lit = whatIsLit(machine, selection, spotlight);
  const fades =
    drawing.dense && (lit.focus.size + lit.stressed.size > 0 || spotlight.follows === true);
  const selected = new Set(selection.transitions);
  const involved = new Set(lit.states);
  const edges = drawing.edges.map((edge): [string, Look] => {
    const look = choiceLook(edge, edgeLook(edge, lit, drawing.dense), lit, drawing.dense);
    if (look.classes.length > 0) involved.add(edge.from).add(edge.to);
    const classes = [...look.classes];
    if (edge.transitions.some(({ id }) => selected.has(id))) classes.push('selected');
    if (fades && classes.length === 0) classes.push('faded');
    if (edge.transitions.some(({ id }) => lit.pending.has(id))) classes.push('pending');
    return [edge.key, { ...look, classes }];
  });
  const states = drawing.states.map(({ id }): [StateId, Look] => {
    if (lit.states.has(id)) return [id, { classes: [lit.focus.has(id) ? 'selected' : 'lit'] }];
    return [id, { classes: fades && !involved.has(id) ? ['faded'] : [] }];
  });
  return { states: new Map(states), edges: new Map(edges) };
}

function whatIsLit(machine: Machine, selection: Selection, spotlight: Spotlight): Lit {
  const idsOf = (indices: readonly number[] = []): Set<TransitionId> =>
    new Set(indices.flatMap((index) => machine.transitions[index]?.id ?? []));
  const { isPending } = spotlight;
  const pending = new Set(
    isPending && machine.transitions.filter((_, i) => isPending(i)).map(({ id }) => id),
  );
  const kinds = [...(spotlight.kinds ?? [])].map(
    ([index, kind]) => [machine.transitions[index]?.id, kind] as const,
  );
  const marks = { pending, dropped: idsOf([...(spotlight.dropped ?? [])]), kinds: new Map(kinds) };
  if (selection.states.length + selection.transitions.length > 0) {
    const states = new Set(selection.states);
    return {
      states,
      focus: states,
      stressed: new Set(selection.transitions),
      path: new Set(),
      ...marks,
    };
  }
  return {
    states: new Set(spotlight.states?.flatMap((index) => machine.states[index]?.id ?? [])),
    stressed: idsOf(spotlight.stressed),
    path: idsOf(spotlight.path),
    focus: new Set(),
    ...marks,
  };
}

function edgeLook(edge: DrawnEdge, lit: Lit, dense: boolean): Look {
  for (const kind of ['stressed', 'path'] as const) {
    const transitions = edge.transitions.filter(({ id }) => lit[kind].has(id));
    if (transitions.length === 0) continue;
    const hasOutputs = edge.label === fullLabel(edge.transitions);
    return {
      classes: [kind],
      label: dense || !hasOutputs ? summaryLabel(transitions) : fullLabel(transitions),
    };
  }
  const isNear = dense && (lit.focus.has(edge.from) || (lit.focus.has(edge.to) && !edge.tucked));
  return { classes: isNear ? ['near'] : [] };
}

/** For an edge that is not lit: the kind of choice that it is part of, or that it was not chosen. */
function choiceLook(
  { transitions }: DrawnEdge,
  look: Look,
  { kinds, dropped }: Lit,
  dense: boolean,
): Look {
  if (look.classes.length > 0) return look;
  const left = transitions.filter(({ id }) => !dropped.has(id));
  if (left.length === 0) return { classes: ['faded'] };
  const marked = left.flatMap(({ id }) => kinds.get(id) ?? []);
  if (marked.length === 0)
    return dense || left.length === transitions.length ? look : { ...look, label: fullLabel(left) };
  const lines = left.map((one) => {
    const kind = kinds.get(one.id);
    // The sign takes the room of the blanks, so that the label still fits its place.
    return kind ? `${KIND_SIGNS[kind]}${fullLabel([one]).replace(' / ', '/')}` : fullLabel([one]);
  });
  const kind = marked.find((one) => one !== 'distinguishable') ?? marked[0];
  return {
    classes: ['choice', kind],
    label: dense
      ? `${KIND_SIGNS[kind]} ${summaryLabel(left.filter(({ id }) => kinds.has(id)))}`
      : lines.join('\n'),
  };
}

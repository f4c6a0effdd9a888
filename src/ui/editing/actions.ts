/** What the graph's gestures, keys and menus do. */
import { cheapest } from '../../core/collections';
import { addState, removeStates, replaceTransitions } from '../../core/machine/edit';
import type { MachineTransition, Point, StateId } from '../../core/machine/model';
import { distance } from '../../core/machine/points';
import { edgeKey } from '../../formats/document/document';
import type { DrawnEdge } from '../graph/drawing';
import { nodeId, usualBend, type EdgeData } from '../graph/elements';
import { useGraph } from '../graph/graph-store';
import { currentContent, edit, editMachine } from '../stores/document';
import { select, useSelection, type Selection } from '../stores/selection';
import { withBend, withMachine, withMoved } from './content';
import { useEditor, type Aim } from './editor-store';
import { burstOf, newGesture } from './history';
import { freePlace, GRID, snapped } from './placing';

export function pick(selection: Partial<Selection>): void {
  select({ ...selection, madeIn: 'graph' });
}

/** Whether the places on the screen are the document's own, and so can be changed. */
export function isArrangeable(): boolean {
  const { placed } = useGraph.getState();
  return placed !== undefined && placed.centre === undefined;
}

export function onGrid(point: Point): Point {
  return useEditor.getState().snaps
    ? snapped(point)
    : { x: Math.round(point.x), y: Math.round(point.y) };
}

export function selectedState(): StateId | undefined {
  const { states } = useSelection.getState();
  return states.length === 1 ? states[0] : undefined;
}

/** The selected transitions, if they are all on one edge. */
export function selectedOnOneEdge(): MachineTransition[] {
  const { states, transitions: ids } = useSelection.getState();
  if (states.length > 0 || ids.length === 0) return [];
  const transitions = currentContent().machine.transitions.filter(({ id }) => ids.includes(id));
  return new Set(transitions.map(edgeKey)).size === 1 ? transitions : [];
}

export function drawnEdge(key: string): DrawnEdge | undefined {
  return useGraph.getState().placed?.drawing.edges.find((edge) => edge.key === key);
}

export function addStateAt(point?: Point): void {
  const gesture = newGesture();
  const machine = addState(currentContent().machine);
  const state = machine.states[machine.states.length - 1].id;
  edit((content) => {
    const { positions } = content.layout;
    const place = point
      ? onGrid(point)
      : freePlace(positions, positions.get(selectedState() ?? NaN));
    return withMachine(content, machine, isArrangeable() ? new Map([[state, place]]) : undefined);
  }, gesture);
  pick({ states: [state] });
  useEditor.setState({ prompt: { kind: 'name', state, gesture }, pointedAt: undefined });
}

/** Opens the name of the selected state, or the label of the selected edge, for typing. */
export function editSelected(): void {
  const [state, transitions] = [selectedState(), selectedOnOneEdge()];
  if (state !== undefined) useEditor.setState({ prompt: { kind: 'name', state } });
  if (transitions.length === 0) return;
  const [{ from, to }] = transitions;
  useEditor.setState({ prompt: { kind: 'label', from, to, ids: transitions.map(({ id }) => id) } });
}

export function startAiming(from: StateId, transitions: readonly MachineTransition[] = []): void {
  useEditor.setState({
    aim: { from, target: transitions.at(0)?.to ?? from, ids: transitions.map(({ id }) => id) },
  });
}

/** Redirects the transitions that were aimed, or asks for the label of a new one. */
export function connect({ from, target: to, ids }: Aim): void {
  useEditor.setState({
    aim: undefined,
    prompt: ids.length === 0 ? { kind: 'label', from, to, ids } : undefined,
  });
  editMachine((machine) => {
    const aimed = machine.transitions.filter(({ id }) => ids.includes(id));
    return replaceTransitions(
      machine,
      aimed.map(({ id }) => id),
      aimed.map((transition) => ({ ...transition, to })),
    );
  });
}

export function deleteSelected(): void {
  const { states, transitions } = useSelection.getState();
  editMachine((machine) => removeStates(replaceTransitions(machine, transitions, []), states));
}

export function nudgeSelected({ x: across, y: down }: Point): void {
  const { states } = useSelection.getState();
  edit(
    (content) => {
      const moves = [...content.layout.positions].filter(([id]) => states.includes(id));
      return withMoved(
        content,
        new Map(moves.map(([id, { x, y }]) => [id, { x: x + across * GRID, y: y + down * GRID }])),
      );
    },
    burstOf(`nudge ${states.join()}`),
  );
  revealStates(states);
}

const BEND_STEP = 30;

export function bendSelected(sign: number): void {
  const { placed, canvas } = useGraph.getState();
  const edge = drawnEdge(edgeKey(selectedOnOneEdge()[0]));
  if (!placed || !canvas || !edge) return;
  const { bearing } = canvas.cy.getElementById(edge.key).data() as EdgeData;
  const bend =
    placed.layout.bends.get(edge.key) ??
    (edge.from === edge.to ? bearing : usualBend(placed.drawing, placed.layout, edge));
  edit(
    (content) => withBend(content, edge.key, bend + sign * BEND_STEP),
    burstOf(`bend ${edge.key}`),
  );
}

export function revealStates(states: readonly StateId[]): void {
  const { canvas } = useGraph.getState();
  const ids = new Set(states.map(nodeId));
  canvas?.camera.reveal(
    canvas.cy.elements().filter((element) => ids.has(element.id())),
    0,
  );
}

/** Moves the aim, or else the selection, to the nearest state in a direction. */
export function goTowards(direction: Point, extend = false): void {
  const { aim } = useEditor.getState();
  const { states } = useSelection.getState();
  const from = aim?.target ?? states.at(-1) ?? selectedOnOneEdge().at(0)?.from;
  const state =
    from === undefined ? currentContent().machine.initial : stateTowards(from, direction);
  if (state === null) return;
  if (aim) useEditor.setState({ aim: { ...aim, target: state } });
  else pick({ states: extend ? [...states.filter((id) => id !== state), state] : [state] });
  revealStates([state]);
}

function stateTowards(from: StateId, direction: Point): StateId {
  const positions = useGraph.getState().placed?.layout.positions;
  const origin = positions?.get(from);
  if (!positions || !origin) return from;
  const progress = ({ x, y }: Point): number =>
    (x - origin.x) * direction.x + (y - origin.y) * direction.y;
  const ahead = [...positions].filter(([, place]) => progress(place) > 0);
  // A state straight ahead wins over a nearer one off to the side.
  return ahead.length > 0
    ? cheapest(ahead, ([, place]) => distance(origin, place) ** 3 / progress(place) ** 2)[0]
    : from;
}

/** Goes round the edges that leave the selected state. */
export function selectNextEdge(): void {
  const current = selectedOnOneEdge().at(0);
  const from = selectedState() ?? current?.from;
  const edges =
    useGraph.getState().placed?.drawing.edges.filter((edge) => edge.from === from) ?? [];
  const index = edges.findIndex(({ key }) => current && key === edgeKey(current));
  const next = edges.at((index + 1) % edges.length);
  if (next) pick({ transitions: next.transitions.map(({ id }) => id) });
}

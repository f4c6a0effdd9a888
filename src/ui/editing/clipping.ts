import { addState, replaceTransitions } from '../../core/machine/edit';
import type { Machine, Point, StateId } from '../../core/machine/model';
import type { Content } from '../../formats/document/document';
import { withMachine } from './content';
import { freePlace } from './placing';

/** Some states with their places, and the transitions among them. */
export function clip({ machine, layout }: Content, ids: readonly StateId[]): Content {
  const states = machine.states.filter(({ id }) => ids.includes(id));
  const transitions = machine.transitions.filter(
    ({ from, to }) => ids.includes(from) && ids.includes(to),
  );
  const inputs = machine.inputs.filter((input) =>
    transitions.some((transition) => transition.input === input),
  );
  return { machine: { states, transitions, inputs, initial: states.at(0)?.id ?? null }, layout };
}

/** Adds copies of the clipped states, under free names and in a free place. They come last. */
export function withPasted(content: Content, clipping: Content, at?: Point): Content {
  let machine: Machine = content.machine;
  const copies = new Map<StateId, StateId>();
  for (const { id, name } of clipping.machine.states) {
    machine = addState(machine, name);
    copies.set(id, machine.states[machine.states.length - 1].id);
  }
  const copyOf = (id: StateId): StateId => copies.get(id) ?? id;
  const drafts = clipping.machine.transitions.map((t) => ({
    ...t,
    from: copyOf(t.from),
    to: copyOf(t.to),
  }));

  const places = [...clipping.layout.positions].filter(([id]) => copies.has(id));
  const top = Math.min(...places.map(([, { y }]) => y));
  const left = Math.min(...places.map(([, { x }]) => x));
  const corner = at ?? below(content, left, places.length);
  const placed = places.map(
    ([id, { x, y }]) => [copyOf(id), { x: x - left + corner.x, y: y - top + corner.y }] as const,
  );
  return withMachine(content, replaceTransitions(machine, [], drafts), new Map(placed));
}

const GAP = 200;

function below({ layout: { positions } }: Content, left: number, count: number): Point {
  if (count === 1 || positions.size === 0) return freePlace(positions);
  return { x: left, y: Math.max(...[...positions.values()].map(({ y }) => y)) + GAP };
}

/** Edits of a document's content, which keep its machine, layout and text in step. */
import { reconcile } from '../../core/machine/reconcile';
import type { Machine, Point, StateId } from '../../core/machine/model';
import { errorsIn, machineOfLines, parseLines } from '../../formats/arrow/parse';
import { updateText } from '../../formats/arrow/update';
import { edgeKey, type Content, type Layout } from '../../formats/document/document';
import { layoutFor } from './placing';

/** For an edit from the graph, the table or a remedy. */
export function withMachine(
  content: Content,
  machine: Machine,
  placed?: Layout['positions'],
): Content {
  if (machine === content.machine) return content;
  const text =
    content.text === undefined ? undefined : updateText(content.text, content.machine, machine);
  return { machine, layout: layoutFor(machine, content.layout, placed), text };
}

/** The text is kept whatever it says. The machine follows only if every line is good. */
export function withText(content: Content, text: string): Content {
  const lines = parseLines(text);
  const machine =
    errorsIn(lines).length > 0
      ? content.machine
      : reconcile(content.machine, machineOfLines(lines));
  if (machine === content.machine) return { ...content, text };

  const vacated = new Map(content.vacated);
  const staying = new Set(machine.states.map(({ id }) => id));
  for (const { id, name } of content.machine.states) {
    const place = content.layout.positions.get(id);
    if (place && !staying.has(id)) vacated.set(name, place);
  }
  const returning = new Map<StateId, Point>();
  for (const { id, name } of machine.states) {
    const place = vacated.get(name);
    if (place && !content.layout.positions.has(id)) returning.set(id, place);
  }
  return { machine, layout: layoutFor(machine, content.layout, returning), text, vacated };
}

/** Edges of a moved state lose the routes that were made for its old place. */
export function withMoved(content: Content, moves: ReadonlyMap<StateId, Point>): Content {
  const { machine, layout } = content;
  const routes = new Map(layout.routes);
  for (const transition of machine.transitions) {
    if (moves.has(transition.from) || moves.has(transition.to)) routes.delete(edgeKey(transition));
  }
  const positions = new Map([...layout.positions, ...moves]);
  return { ...content, layout: { ...layout, positions, routes, isAutomatic: false } };
}

export function withBend(content: Content, key: string, bend: number): Content {
  const { layout } = content;
  const routes = new Map(layout.routes);
  routes.delete(key);
  const bends = new Map(layout.bends).set(key, Math.round(bend));
  return { ...content, layout: { ...layout, routes, bends, isAutomatic: false } };
}

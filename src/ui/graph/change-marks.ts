/** What has changed since the baseline. Each mark has a sign as well as a colour. */
import type { ElementDefinition } from 'cytoscape';
import { groupBy } from '../../core/collections';
import type { Machine, TransitionId } from '../../core/machine/model';
import type { Changes } from '../../core/retest/changes';
import { edgeKey, type Layout } from '../../formats/document/document';
import { freePlace } from '../editing/placing';
import { shortened } from '../shared/prose/labels';
import type { Drawing } from './drawing';
import { fullLabel, summaryLabel } from './edge-labels';
import { nodeId } from './elements';
import type { Lighting, Look } from './lighting';

export const CHANGE_SIGNS = { added: '+', changed: '~', removed: '−' } as const;

const MOST_GHOSTS = 40;

export function withChangeMarks(
  { states, edges }: Lighting,
  drawing: Drawing,
  machine: Machine,
  changes: Changes,
): Lighting {
  const kinds = new Map<TransitionId, 'added' | 'changed'>();
  for (const kind of ['added', 'changed'] as const)
    for (const index of changes[kind]) kinds.set(machine.transitions[index].id, kind);
  const marked = drawing.edges.flatMap(({ key, transitions, label }): [string, Look][] => {
    const modified = transitions.filter(({ id }) => kinds.has(id));
    const kind = modified.length > 0 && kinds.get(modified[0].id);
    const classes = edges.get(key)?.classes.filter((name) => name !== 'faded') ?? [];
    if (!kind) return [];
    const lines = transitions.map((one) => {
      const own = kinds.get(one.id);
      return own ? CHANGE_SIGNS[own] + fullLabel([one]).replace(' / ', '/') : fullLabel([one]);
    });
    const isSpelledOut = label === fullLabel(transitions);
    return [
      [
        key,
        {
          classes: classes.includes('stressed') ? classes : [...classes, 'choice', kind],
          label: isSpelledOut
            ? lines.join('\n')
            : `${CHANGE_SIGNS[kind]} ${summaryLabel(modified)}`,
        },
      ],
    ];
  });
  const added = changes.addedStates.flatMap((id): [number, Look][] =>
    states.has(id) ? [[id, { classes: [...(states.get(id)?.classes ?? []), 'added'] }]] : [],
  );
  return { states: new Map([...states, ...added]), edges: new Map([...edges, ...marked]) };
}

/** What was removed, drawn faintly. It cannot be selected. */
export function ghostsOf(
  drawing: Drawing,
  layout: Layout,
  { removed, removedStates }: Changes,
): ElementDefinition[] {
  const places = new Map(
    drawing.states.flatMap(({ id }) =>
      layout.positions.has(id) ? [[id, layout.positions.get(id) ?? { x: 0, y: 0 }] as const] : [],
    ),
  );
  const nodes = removedStates.slice(0, MOST_GHOSTS).map(({ id, name }) => {
    const link = removed.find(
      ({ from, to }) => (from === id && places.has(to)) || (to === id && places.has(from)),
    );
    const position = freePlace(places, link && places.get(link.from === id ? link.to : link.from));
    places.set(id, position);
    return {
      data: { id: `ghost ${nodeId(id)}`, label: `${CHANGE_SIGNS.removed} ${shortened(name, 16)}` },
      classes: 'ghost',
      position,
    };
  });
  const nodeFor = (state: number): string =>
    `${removedStates.some(({ id }) => id === state) ? 'ghost ' : ''}${nodeId(state)}`;
  const drawable = removed.filter(({ from, to }) => places.has(from) && places.has(to));
  const edges = [...groupBy(drawable, edgeKey)].slice(0, MOST_GHOSTS).map(([key, transitions]) => {
    const [source, target] = [transitions[0].from, transitions[0].to].map(nodeFor);
    const label = `${CHANGE_SIGNS.removed} ${drawing.dense ? summaryLabel(transitions) : fullLabel(transitions)}`;
    return {
      data: { id: `ghost ${key} ${source} ${target}`, source, target, label },
      classes: 'ghost',
    };
  });
  return [...nodes, ...edges];
}

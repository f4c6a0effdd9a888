import type { Machine, StateId } from '../../core/machine/model';
import { compiled } from '../stores/document';
import { spotlightOnRun } from '../stores/spotlight-on';
import type { Counterpart } from './counterpart';
import type { Drawing } from './drawing';
import { fullLabel } from './edge-labels';
import { lightingOf, type Lighting, type Look } from './lighting';

/** Differences are marked by a cross as well as by colour. In a dense drawing all else fades. */
export function markedDifferences(
  drawing: Drawing,
  counterpart: Counterpart,
  taken?: readonly number[],
): Lighting {
  const { differing, extraStates, machine } = counterpart;
  const run = taken && lightingOfRun(drawing, machine, taken);
  const fades = drawing.dense && differing.size > 0;
  const involved = new Set<StateId>();
  const edgeLooks = drawing.edges.map(({ key, from, to, transitions, label }): [string, Look] => {
    const wrong = transitions.filter(({ id }) => differing.has(id));
    const lit = run?.edges.get(key);
    if (wrong.length === 0) return [key, lit ?? { classes: fades ? ['faded'] : [] }];
    involved.add(from).add(to);
    const shown = label === fullLabel(transitions) ? transitions : wrong;
    const lines = shown.map(
      (transition) => (wrong.includes(transition) ? '× ' : '') + fullLabel([transition]),
    );
    // During a run, only the transition that was just taken is drawn thick.
    const weight = !lit || lit.classes.includes('stressed') ? 'stressed' : 'path';
    return [key, { classes: [weight, 'faulty'], label: lines.join('\n') }];
  });
  const stateLooks = drawing.states.map(({ id }): [StateId, Look] => {
    const { classes } = run?.states.get(id) ?? {
      classes: fades && !involved.has(id) ? ['faded'] : [],
    };
    return [
      id,
      {
        classes: extraStates.has(id)
          ? ['faulty', ...classes.filter((one) => one !== 'faded')]
          : classes,
      },
    ];
  });
  return { states: new Map(stateLooks), edges: new Map(edgeLooks) };
}

function lightingOfRun(drawing: Drawing, machine: Machine, taken: readonly number[]): Lighting {
  const spotlight = spotlightOnRun(compiled(machine), taken);
  return lightingOf(drawing, machine, { states: [], transitions: [] }, spotlight);
}

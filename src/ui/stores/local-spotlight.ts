import { distinct } from '../../core/collections';
import { globalStep } from '../../core/system/system';
import { compiled } from './document';
import type { Built } from './product';
import type { Spotlight } from './spotlight';

/** What is lit in a product, as the states and transitions of the components behind it. */
export function onComponents(
  { system, vectors, machine }: Built,
  { states = [], stressed = [], path = [], follows }: Spotlight,
): Spotlight {
  const { source, input } = compiled(machine);
  const behind = (transitions: readonly number[]): number[] =>
    distinct(transitions).flatMap((index) => {
      const from = vectors[source[index]];
      return from
        ? globalStep(system, from, input[index]).cells.map((cell) => system.transitions[cell])
        : [];
    });
  return {
    states: states.flatMap((state) => vectors[state] ?? []),
    stressed: behind(stressed),
    path: behind(path),
    follows,
  };
}

/** Seeded edits of a machine, of the seven kinds that re-testing knows. */
import { addState, nextId, removeStates, replaceTransitions } from '../core/machine/edit';
import type { Machine, MachineTransition } from '../core/machine/model';
import type { Random } from '../core/random';

type Edit = (machine: Machine, random: Random) => Machine;

function oneOf<Item>(items: readonly Item[], random: Random): Item {
  return items[random.below(items.length)];
}

function changing(what: readonly ('output' | 'to')[]): Edit {
  return (machine, random) => {
    const old = oneOf(machine.transitions, random);
    const others = <Value>(values: Value[], own: Value): Value[] => [
      ...values.filter((one) => one !== own),
      ...(values.every((one) => one === own) ? [own] : []),
    ];
    const output = oneOf(
      others(
        machine.transitions.map((one) => one.output),
        old.output,
      ),
      random,
    );
    const to = oneOf(
      others(
        machine.states.map(({ id }) => id),
        old.to,
      ),
      random,
    );
    const draft = {
      ...old,
      ...(what.includes('output') && { output }),
      ...(what.includes('to') && { to }),
    };
    return replaceTransitions(machine, [old.id], [draft]);
  };
}

/** Some of the missing transitions of these states. */
function filled(
  machine: Machine,
  states: readonly number[],
  most: number,
  random: Random,
): Machine {
  const has = (from: number, input: string): boolean =>
    machine.transitions.some((one) => one.from === from && one.input === input);
  const gaps = states.flatMap((from) =>
    machine.inputs.flatMap((input) => (has(from, input) ? [] : { from, input })),
  );
  const drafts = gaps.slice(0, most).map((gap) => ({
    ...gap,
    output: oneOf(machine.transitions, random).output,
    to: oneOf(machine.states, random).id,
  }));
  return replaceTransitions(machine, [], drafts);
}

const redirected = (machine: Machine, old: MachineTransition, to: number): Machine =>
  replaceTransitions(machine, [old.id], [{ ...old, to }]);

export const EDITS: Record<string, Edit> = {
  output: changing(['output']),
  target: changing(['to']),
  'output and target': changing(['output', 'to']),
  'transition added': (machine, random) =>
    filled(
      machine,
      machine.states.map(({ id }) => id),
      1,
      random,
    ),
  'transition deleted': (machine, random) =>
    replaceTransitions(machine, [oneOf(machine.transitions, random).id], []),
  'state added': (machine, random) => {
    const id = nextId(machine.states);
    return filled(
      redirected(addState(machine), oneOf(machine.transitions, random), id),
      [id],
      Infinity,
      random,
    );
  },
  'state deleted': (machine, random) => {
    const rest = removeStates(machine, [oneOf(machine.states.slice(1), random).id]);
    return rest.transitions.length > 0
      ? filled(
          rest,
          rest.states.map(({ id }) => id),
          random.below(4),
          random,
        )
      : machine;
  },
};

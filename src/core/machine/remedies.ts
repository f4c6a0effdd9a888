/** Edits that give a machine a property that it lacks. What stays keeps its id. */
import { distinct, groupBy } from '../collections';
import { compile, toMealy } from './compile';
import { alphabets } from './components';
import { addState, removeStates, replaceTransitions } from './edit';
import type { Machine, StateId } from './model';
import { refine } from './refinement';

/** The output of a completed transition that refuses its input. */
export const ERROR_OUTPUT = 'error';

/** A missing transition is taken to ignore its input: no output, and no change of state. */
export function completeWithLoops(machine: Machine): Machine {
  const loops = gapsIn(machine).map((gap) => ({ ...gap, output: '', to: gap.from }));
  return loops.length === 0 ? machine : replaceTransitions(machine, [], loops);
}

/** A missing transition is taken to be an error, from which a new state never recovers. */
export function completeWithSink(machine: Machine): Machine {
  if (gapsIn(machine).length === 0) return machine;
  const withSink = addState(machine, 'sink');
  const to = withSink.states[machine.states.length].id;
  const errors = gapsIn(withSink).map((gap) => ({ ...gap, output: ERROR_OUTPUT, to }));
  return replaceTransitions(withSink, [], errors);
}

/** A missing transition is taken to allow any output, and anything after it. */
export function completeWithChaos(machine: Machine): Machine {
  if (gapsIn(machine).length === 0) return machine;
  const withChaos = addState(machine, 'anything');
  const to = withChaos.states[machine.states.length].id;
  const outputs = distinct(machine.transitions.map(({ output }) => output));
  return replaceTransitions(
    withChaos,
    [],
    gapsIn(withChaos).flatMap((gap) => outputs.map((output) => ({ ...gap, output, to }))),
  );
}

function gapsIn(machine: Machine): { from: StateId; input: string }[] {
  const { states, transitions } = machine;
  const inputsOf = alphabets(machine);
  const leaving = groupBy(transitions, ({ from }) => from);
  return states.flatMap(({ id: from }) => {
    const defined = new Set(leaving.get(from)?.map(({ input }) => input));
    return inputsOf(from)
      .filter((input) => !defined.has(input))
      .map((input) => ({ from, input }));
  });
}

export function withoutUnreachable(machine: Machine): Machine {
  const leaving = groupBy(machine.transitions, ({ from }) => from);
  const reached = new Set(machine.initial === null ? [] : [machine.initial]);
  for (const state of reached) leaving.get(state)?.forEach(({ to }) => reached.add(to));
  return removeStates(
    machine,
    machine.states.map(({ id }) => id).filter((id) => !reached.has(id)),
  );
}

/** For a complete deterministic machine. Of equivalent states, the first stays. */
export function minimised(original: Machine): Machine {
  const machine = withoutUnreachable(original);
  const { blockOf } = refine(toMealy(compile(machine)));
  const survivors = new Map<StateId, StateId>();
  for (const twins of groupBy(machine.states.entries(), ([index]) => blockOf[index]).values()) {
    for (const [, { id }] of twins.slice(1)) survivors.set(id, twins[0][1].id);
  }
  if (survivors.size === 0) return machine;
  const transitions = machine.transitions.map((transition) => {
    const to = survivors.get(transition.to);
    return to === undefined ? transition : { ...transition, to };
  });
  const initial =
    machine.initial === null ? null : (survivors.get(machine.initial) ?? machine.initial);
  return removeStates({ ...machine, initial, transitions }, [...survivors.keys()]);
}

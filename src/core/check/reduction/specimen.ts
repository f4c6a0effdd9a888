import { NONE, range } from '../../collections';
import { stateCover } from '../../identify/cover';
import { decompile } from '../../machine/compile';
import { freeName, removeStates } from '../../machine/edit';
import {
  copyOf,
  lastCell,
  responseTo,
  sourceOf,
  type Mealy,
  type State,
} from '../../machine/mealy';
import type { Machine } from '../../machine/model';
import { judge, movesOf, type NamedNfsm } from '../../nfsm/nfsm';
import { specificationObserver, watch, type Observer } from './observer';

/** A deterministic machine that is evidence for a verdict, with a shortest test that it fails. */
export interface Specimen {
  readonly machine: Machine;
  readonly inputs: readonly string[];
  readonly observed: readonly string[];
  /** What the specification allows for each input, after the answers before it. */
  readonly allowed: readonly (readonly string[])[];
}

/** The one place where specimens are made: each is seen here to pass the one and fail the other. */
export function specimenOf(
  specification: NamedNfsm,
  found: Mealy,
  [passed, failed]: readonly [Observer, Observer],
  imitates: readonly State[] = imitatedStates(specification, found),
): Specimen {
  const { nfsm, names } = specification;
  const mealy = filled(specification, found, imitates, failed);
  const { failing } = watch(failed, mealy);
  if (!failing || watch(passed, mealy).failing) throw new Error('A witness failed its replay.');

  const outputs = [...names.outputs, freeName(new Set(names.outputs), 'wrong')];
  const whole = decompile(mealy, { ...names, outputs, states: namesOf(specification, imitates) });
  const reached = new Set(stateCover(mealy).order);
  const observed = responseTo(mealy, mealy.initial, failing);
  return {
    machine: removeStates(
      whole,
      range(mealy.stateCount).filter((state) => !reached.has(state)),
    ),
    inputs: failing.map((input) => names.inputs[input]),
    observed: observed.map((output) => outputs[output]),
    allowed: judge(nfsm, failing, observed).allowed.map((some) => some.map((one) => outputs[one])),
  };
}

/** Each state stands for the specification's state with which it is first reached; else NONE. */
function imitatedStates({ nfsm }: NamedNfsm, machine: Mealy): State[] {
  const observer = specificationObserver(nfsm);
  const imitates = range(machine.stateCount).fill(NONE);
  imitates[machine.initial] = nfsm.initial;
  for (const state of stateCover(machine).order) {
    for (const input of imitates[state] === NONE ? [] : observer.inputsAt(imitates[state])) {
      const cell = state * machine.inputCount + input;
      const place = observer.after(imitates[state], input, machine.output[cell]);
      if (imitates[machine.next[cell]] === NONE && place >= 0) imitates[machine.next[cell]] = place;
    }
  }
  return imitates;
}

function namesOf({ names }: NamedNfsm, imitates: readonly State[]): string[] {
  const taken = new Set<string>();
  return imitates.map((model) => {
    const isFirst = model !== NONE && !taken.has(names.states[model]);
    const stem = model === NONE ? 'extra' : names.states[model];
    const name = isFirst ? stem : freeName(new Set([...taken, ...names.states]), stem);
    taken.add(name);
    return name;
  });
}

/** Gaps are filled as the specification has them, except the one at which the machine is to fail. */
function filled(
  { nfsm, names }: NamedNfsm,
  found: Mealy,
  imitates: readonly State[],
  failed: Observer,
): Mealy {
  const mealy = copyOf(found);
  const last = lastCell(mealy, watch(failed, mealy).failing ?? []);
  found.next.forEach((target, cell) => {
    const state = sourceOf(mealy, cell);
    if (target !== NONE) return;
    const move =
      imitates[state] === NONE
        ? undefined
        : movesOf(nfsm, imitates[state], cell % mealy.inputCount).at(0);
    if (!move && cell !== last) return;
    const twin = move ? imitates.indexOf(move.target) : NONE;
    mealy.next[cell] = twin === NONE ? state : twin;
    mealy.output[cell] = move && cell !== last ? move.output : names.outputs.length;
  });
  return mealy;
}

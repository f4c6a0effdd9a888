import { createContext, useContext, useEffect } from 'react';
import { create } from 'zustand';
import { distinct } from '../../core/collections';
import type { Specification } from '../../core/generate/plan';
import { transitionsFrom, type CompiledMachine } from '../../core/machine/compile';
import { cellOf, type State, type Transition, type Word } from '../../core/machine/mealy';
import type { Witness } from '../../core/machine/properties';
import type { NondeterminismKind } from '../../core/nfsm/observable';
import type { Token } from '../../explain/identify/scene';
import type { Trace } from '../../explain/step';
import { onComponents } from './local-spotlight';
import { useBuilt } from './product';

/** What the work on the right points at in the machine. Numbered as in the compiled machine. */
export interface Spotlight {
  readonly states?: readonly State[];
  readonly stressed?: readonly number[];
  /** Transitions that only lead to what is stressed. */
  readonly path?: readonly number[];
  /** Runs that go on at once: where each began, and where it is. */
  readonly tokens?: readonly Token[];
  /** A figure or a word to stand under a state. */
  readonly badges?: ReadonlyMap<State, string>;
  /** Alternatives that an implementation has not chosen, which are not drawn. */
  readonly dropped?: ReadonlySet<number>;
  readonly kinds?: ReadonlyMap<number, NondeterminismKind>;
  /** Whether the views should bring it into sight. */
  readonly follows?: boolean;
  /** Transitions that are drawn dashed, and a sentence that says why. */
  readonly isPending?: (transition: number) => boolean;
  readonly caption?: string;
  /** Whether it is numbered as the components of a system are, and not as their product. */
  readonly isLocal?: boolean;
  /** The symbol that a local transition has just sent. */
  readonly message?: { readonly transition: number; readonly symbol: string };
}

/** So that colour is not the only signal. */
export const KIND_SIGNS: Record<NondeterminismKind, string> = {
  distinguishable: '◇',
  indistinguishable: '◆',
  internal: '○',
};

export const useSpotlight = create<Spotlight>(() => ({}));

/** Set around views of a stale result, whose numbering may no longer fit the machine. */
export const SpotlightPaused = createContext(false);

/** Shines a spotlight for as long as the calling component shows. Pass a memoised value. */
export function useShine(spotlight: Spotlight | undefined): void {
  const [isPaused, built] = [useContext(SpotlightPaused), useBuilt()];
  useEffect(() => {
    if (!spotlight || isPaused) return undefined;
    useSpotlight.setState(
      built && !spotlight.isLocal ? onComponents(built, spotlight) : spotlight,
      true,
    );
    return () => useSpotlight.setState({}, true);
  }, [spotlight, isPaused, built]);
}

/** Dashes the machine's counterparts of some transitions of its minimised form. */
export function dashing(
  machine: CompiledMachine,
  { representative, mealy }: Specification,
  transitions: readonly Transition[],
  caption = 'Dashed edges are not yet verified.',
): Spotlight {
  if (transitions.length === 0) return {};
  const cells = new Set(
    transitions.map(({ state, input }) => cellOf(mealy, representative[state], input)),
  );
  return {
    caption,
    isPending: (index) => cells.has(cellOf(mealy, machine.source[index], machine.input[index])),
  };
}

/** The transitions that a word takes from a state, as far as there are any. */
export function transitionsAlong(machine: CompiledMachine, start: State, word: Word): number[] {
  const taken: number[] = [];
  let state = start;
  for (const input of word) {
    const transition = transitionsFrom(machine, state).find((t) => machine.input[t] === input);
    if (transition === undefined) break;
    taken.push(transition);
    state = machine.target[transition];
  }
  return taken;
}

export function spotlightOnRun(
  machine: CompiledMachine,
  taken: readonly number[],
  stressFrom: number,
): Spotlight {
  const state = taken.length > 0 ? machine.target[taken[taken.length - 1]] : machine.initial;
  return {
    states: [state],
    path: taken.slice(0, stressFrom),
    stressed: taken.slice(stressFrom),
    follows: true,
  };
}

/** A path that gives these outputs, or as many of them as can be. Symbols are matched by name. */
export function transitionsAnswering(
  machine: CompiledMachine,
  inputs: readonly string[],
  outputs: readonly string[],
): number[] {
  interface Link {
    readonly transition: number;
    readonly before?: Link;
  }
  const { names } = machine;
  let ends = new Map<State, Link | undefined>([[machine.initial, undefined]]);
  for (const [place, input] of inputs.entries()) {
    const links = [...ends].flatMap(([state, before]) =>
      [...transitionsFrom(machine, state)].flatMap((transition) =>
        names.inputs[machine.input[transition]] === input ? { transition, before } : [],
      ),
    );
    const fitting = links.filter(
      ({ transition }) => names.outputs[machine.output[transition]] === outputs[place],
    );
    if (links.length === 0) break;
    ends = new Map(
      (fitting.length > 0 ? fitting : links).map((link) => [machine.target[link.transition], link]),
    );
  }
  const taken = [];
  for (let [link] = ends.values(); link; link = link.before) taken.push(link.transition);
  return taken.reverse();
}

/** Lights every path that the inputs can take. */
export function spotlightOnTrace(machine: CompiledMachine, { word, stressFrom }: Trace): Spotlight {
  const [path, stressed] = [new Set<number>(), new Set<number>()];
  let states = [machine.initial];
  for (const [place, input] of word.entries()) {
    const taken = states.flatMap((state) => [
      ...transitionsFrom(machine, state).filter((one) => machine.input[one] === input),
    ]);
    if (taken.length === 0) break;
    for (const transition of taken) (place < stressFrom ? path : stressed).add(transition);
    states = distinct(taken.map((transition) => machine.target[transition]));
  }
  return { states, path: [...path], stressed: [...stressed], follows: true };
}

export function spotlightOnWitness(machine: CompiledMachine, witness: Witness): Spotlight {
  switch (witness.kind) {
    case 'conflict':
      return { states: [machine.source[witness.transitions[0]]], stressed: witness.transitions };
    case 'missing':
      return { states: [witness.state] };
    case 'unreachable':
      return { states: [witness.from, witness.state] };
    case 'unharmonised':
      return {
        ...spotlightOnTrace(machine, { word: witness.word, stressFrom: 0 }),
        states: witness.states,
      };
    case 'equivalent':
      return { states: witness.states };
  }
}

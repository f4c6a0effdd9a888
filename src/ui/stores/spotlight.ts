import { createContext, useContext, useEffect } from 'react';
import { create } from 'zustand';
import type { Specification } from '../../core/generate/plan';
import { transitionsFrom, type CompiledMachine } from '../../core/machine/compile';
import { cellOf, type State, type Transition, type Word } from '../../core/machine/mealy';
import type { Witness } from '../../core/machine/properties';
import type { Token } from '../../explain/identify/scene';
import type { Trace } from '../../explain/step';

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
  /** Whether the views should bring it into sight. */
  readonly follows?: boolean;
  /** Transitions that are drawn dashed, and a sentence that says why. */
  readonly isPending?: (transition: number) => boolean;
  readonly caption?: string;
}

export const useSpotlight = create<Spotlight>(() => ({}));

/** Set around views of a stale result, whose numbering may no longer fit the machine. */
export const SpotlightPaused = createContext(false);

/** Shines a spotlight for as long as the calling component shows. Pass a memoised value. */
export function useShine(spotlight: Spotlight | undefined): void {
  const isPaused = useContext(SpotlightPaused);
  useEffect(() => {
    if (!spotlight || isPaused) return undefined;
    useSpotlight.setState(spotlight, true);
    return () => useSpotlight.setState({}, true);
  }, [spotlight, isPaused]);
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

export function spotlightOnTrace(machine: CompiledMachine, { word, stressFrom }: Trace): Spotlight {
  return spotlightOnRun(machine, transitionsAlong(machine, machine.initial, word), stressFrom);
}

export function spotlightOnWitness(machine: CompiledMachine, witness: Witness): Spotlight {
  switch (witness.kind) {
    case 'conflict':
      return { states: [machine.source[witness.transitions[0]]], stressed: witness.transitions };
    case 'missing':
      return { states: [witness.state] };
    case 'unreachable':
      return { states: [witness.from, witness.state] };
    case 'equivalent':
      return { states: witness.states };
  }
}

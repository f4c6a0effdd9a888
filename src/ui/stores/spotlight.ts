import { createContext, useContext, useEffect } from 'react';
import { create } from 'zustand';
import type { State } from '../../core/machine/mealy';
import type { NondeterminismKind } from '../../core/nfsm/nondeterminism';
import type { Token } from '../../explain/identify/scene';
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

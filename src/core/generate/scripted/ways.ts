import { NONE, range } from '../../collections';
import { accessSequence, stateCover } from '../../identify/cover';
import {
  nextState,
  outputOf,
  type Mealy,
  type State,
  type Transition,
  type Word,
} from '../../machine/mealy';

/** Undefined if no inputs lead from the one state to the other. */
export function shortestTransfer(mealy: Mealy, from: State, to: State): Word | undefined {
  const cover = stateCover({ ...mealy, initial: from });
  return cover.depth[to] === NONE ? undefined : accessSequence(cover, to);
}

/** A shortest separating sequence on which `state` takes only transitions that are allowed. */
export function shortestSeparatingAlong(
  mealy: Mealy,
  state: State,
  rival: State,
  isAllowed: (transition: Transition) => boolean,
): Word | undefined {
  const queue: { own: State; other: State; word: Word }[] = [
    { own: state, other: rival, word: [] },
  ];
  const seen = new Set([state * mealy.stateCount + rival]);
  for (const { own, other, word } of queue) {
    for (const input of range(mealy.inputCount).filter((i) =>
      isAllowed({ state: own, input: i }),
    )) {
      if (outputOf(mealy, own, input) !== outputOf(mealy, other, input)) return [...word, input];
      const next = { own: nextState(mealy, own, input), other: nextState(mealy, other, input) };
      const pair = next.own * mealy.stateCount + next.other;
      if (!seen.has(pair) && next.own !== next.other)
        queue.push({ ...next, word: [...word, input] });
      seen.add(pair);
    }
  }
  return undefined;
}

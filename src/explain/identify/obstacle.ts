import { groupBy, range } from '../../core/collections';
import type { Obstacle } from '../../core/identify/splitting-tree';
import {
  nextState,
  outputOf,
  stateAfter,
  responseTo,
  type Input,
  type State,
  type Word,
} from '../../core/machine/mealy';
import { tableOf, type TableExhibit } from '../step';
import { say, sequence, type Text } from '../text';
import type { Narrator } from './narrator';

/** Two of these states that answer a word alike and end in one state, if there are any. */
export function mergedBy(
  { mealy }: Narrator,
  states: readonly State[],
  word: Word,
): State[] | undefined {
  const fate = (state: State): string =>
    `${stateAfter(mealy, state, word)} ${responseTo(mealy, state, word).join()}`;
  return [...groupBy(states, fate).values()].find(({ length }) => length > 1)?.slice(0, 2);
}

/** Reads well after "On this input,". */
export function merging(speak: Narrator, pair: readonly State[], word: Word): Text {
  return say`${speak.allOf(pair)} both answer ${speak.response(pair[0], word)} and end in
    ${speak.state(stateAfter(speak.mealy, pair[0], word))}`;
}

export function explainObstacle(speak: Narrator, { kind, states }: Obstacle): Text {
  if (kind === 'equivalent') {
    return say`${speak.allOf(states)} answer alike to every sequence: they are equivalent.`;
  }
  const group =
    states.length === speak.mealy.stateCount ? ['the states'] : say`the group ${speak.set(states)}`;
  const merges = range(speak.mealy.inputCount).flatMap((input) => {
    const pair = mergedBy(speak, states, [input]);
    return pair ? [{ input, pair }] : [];
  });
  const example = merges
    .slice(0, 1)
    .flatMap(
      ({ input, pair }) =>
        say` On ${speak.word([input])}, for example, ${merging(speak, pair, [input])}.`,
    );
  return say`Any sequence that splits ${group} also merges two states, and after that nothing can
    tell those two apart.${example}`;
}

/** What each input does to a group that cannot be split without merging. */
export function obstacleTable(
  speak: Narrator,
  { kind, states }: Obstacle,
): TableExhibit | undefined {
  if (kind === 'equivalent') return undefined;
  const { mealy } = speak;
  const effect = (input: Input): Text => {
    const pair = mergedBy(speak, states, [input]);
    if (pair) return merging(speak, pair, [input]);
    const image = states.map((state) => nextState(mealy, state, input)).sort((a, b) => a - b);
    const answer = sequence([speak.names.outputs[outputOf(mealy, states[0], input)]]);
    return image.every((state, index) => state === states[index])
      ? say`all answer ${answer} and stay within the group`
      : say`all answer ${answer} and go to ${speak.set(image)}, which is stuck too`;
  };
  return tableOf(['Input', 'Why it does not help'], range(mealy.inputCount), (input) => [
    [speak.word([input])],
    effect(input),
  ]);
}

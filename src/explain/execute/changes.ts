import type {
  Machine,
  MachineTransition,
  NamedTransition,
  StateId,
} from '../../core/machine/model';
import { listOf, say, sequence, stateNamed, type Text } from '../text';

/** "On push, Unlocked goes to Unlocked instead of Locked." */
export function explainFault(
  { from, input, output, to }: NamedTransition,
  specified?: Pick<NamedTransition, 'output' | 'to'>,
  isOneOfSeveral = false,
): Text {
  const parts = [
    output !== specified?.output &&
      say`answers ${sequence([output])}${specified ? say` instead of ${sequence([specified.output])}` : []}`,
    to !== specified?.to &&
      say`goes to ${stateNamed(to)}${specified ? say` instead of ${stateNamed(specified.to)}` : []}`,
  ].filter((part) => part !== false);
  const subject =
    isOneOfSeveral && specified
      ? say`the transition of ${stateNamed(from)} with ${sequence([specified.output])} to ${stateNamed(specified.to)}`
      : stateNamed(from);
  return say`On ${sequence([input])}, ${subject} ${listOf(parts)}.`;
}

/** For transitions of another machine that has the open one's ids for the states that they share. */
export function explainChanges(
  open: Machine,
  other: Machine,
  changed: readonly MachineTransition[],
): Text {
  const nameIn = ({ states }: Machine, id: StateId): string =>
    states.find((state) => state.id === id)?.name ?? '';
  return changed.flatMap(({ from, input, output, to }) => {
    const alternatives = open.transitions.filter((one) => one.from === from && one.input === input);
    const specified =
      alternatives.find((one) => one.output === output) ??
      alternatives.find((one) => one.to === to) ??
      alternatives.at(0);
    const actual = { from: nameIn(other, from), input, output, to: nameIn(other, to) };
    return [
      ...explainFault(
        actual,
        specified && { output: specified.output, to: nameIn(open, specified.to) },
      ),
      ' ',
    ];
  });
}

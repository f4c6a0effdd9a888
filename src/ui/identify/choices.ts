import { NO_CHOICES, type Choices, type ChosenSequence } from '../../core/identify/choices';
import { changeSettings, useDocument } from '../stores/document';

export function useChoices(): Choices {
  return useDocument(({ settings }) => settings.choices ?? NO_CHOICES);
}

export function isSameChoice(one: ChosenSequence, other: ChosenSequence): boolean {
  return one.state === other.state && JSON.stringify(one.inputs) === JSON.stringify(other.inputs);
}

function changeList(
  list: keyof Choices,
  change: (sequences: readonly ChosenSequence[]) => ChosenSequence[],
): void {
  const before = useDocument.getState().settings.choices ?? NO_CHOICES;
  const choices = { ...before, [list]: change(before[list]) };
  const isEmpty = choices.identifiers.length + choices.preambles.length === 0;
  changeSettings({ choices: isEmpty ? undefined : choices });
}

/** A preamble takes the place of the state's earlier one. */
export function addChoice(list: keyof Choices, chosen: ChosenSequence): void {
  const isReplaced = (old: ChosenSequence): boolean =>
    list === 'preambles' ? old.state === chosen.state : isSameChoice(old, chosen);
  changeList(list, (sequences) => [...sequences.filter((old) => !isReplaced(old)), chosen]);
}

export function removeChoices(list: keyof Choices, removed: readonly ChosenSequence[]): void {
  changeList(list, (sequences) => sequences.filter((old) => !removed.includes(old)));
}

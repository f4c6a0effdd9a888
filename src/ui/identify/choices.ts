import {
  NO_CHOICES,
  type ChoiceList,
  type Choices,
  type ChosenSequence,
} from '../../core/identify/choices';
import { changeSettings, useDocument } from '../stores/document';

export function useChoices(): Choices {
  return useDocument(({ settings }) => settings.choices ?? NO_CHOICES);
}

export function isSameChoice(one: ChosenSequence, other: ChosenSequence): boolean {
  return one.state === other.state && JSON.stringify(one.inputs) === JSON.stringify(other.inputs);
}

function changeList(
  list: ChoiceList,
  change: (sequences: readonly ChosenSequence[]) => ChosenSequence[],
): void {
  changeChoices((before) => ({ [list]: change(before[list]) }));
}

function changeChoices(change: (before: Choices) => Partial<Choices>): void {
  const before = useDocument.getState().settings.choices ?? NO_CHOICES;
  const choices = { ...before, ...change(before) };
  const isEmpty =
    choices.identifiers.length + choices.preambles.length === 0 && !choices.separators;
  changeSettings({ choices: isEmpty ? undefined : choices });
}

export function changeSeparators(separators: NonNullable<Choices['separators']>): void {
  changeChoices(() => ({ separators: separators.length > 0 ? separators : undefined }));
}

/** A preamble takes the place of the state's earlier one. */
export function addChoice(list: ChoiceList, chosen: ChosenSequence): void {
  const isReplaced = (old: ChosenSequence): boolean =>
    list === 'preambles' ? old.state === chosen.state : isSameChoice(old, chosen);
  changeList(list, (sequences) => [...sequences.filter((old) => !isReplaced(old)), chosen]);
}

export function removeChoices(list: ChoiceList, removed: readonly ChosenSequence[]): void {
  changeList(list, (sequences) => sequences.filter((old) => !removed.includes(old)));
}

import type { Machine, StateId } from '../../core/machine/model';
import { arrowName } from '../../formats/arrow/write';
import type { Suggestion } from '../shared/controls/InlineInput';
import { memoised } from '../shared/memoised';

export const outputsOf = memoised(({ transitions }: Machine) => [
  ...new Set(transitions.map(({ output }) => output)),
]);

/** The alphabet, starting with the inputs that the state has no transition for. */
export function inputsFor({ inputs, transitions }: Machine, state: StateId): string[] {
  const defined = new Set(
    transitions.filter(({ from }) => from === state).map(({ input }) => input),
  );
  return inputs.toSorted((a, b) => Number(defined.has(a)) - Number(defined.has(b)));
}

/** Completes the last line of a text of the form "first / second". */
export function suggestPair(
  text: string,
  firsts: readonly string[],
  seconds: readonly string[],
): Suggestion[] {
  const lineStart = text.lastIndexOf('\n') + 1;
  const slash = text.indexOf('/', lineStart);
  const [head, typed] =
    slash < 0
      ? [text.slice(0, lineStart), text.slice(lineStart)]
      : [`${text.slice(0, slash + 1)} `, text.slice(slash + 1)];
  const names = slash < 0 ? firsts : seconds;
  if (slash >= 0 && names.includes(typed.trim())) return [];
  return names
    .filter((name) => name !== '' && name.toLowerCase().startsWith(typed.trim().toLowerCase()))
    .map((name) => ({ label: name, text: `${head}${arrowName(name)}${slash < 0 ? ' / ' : ''}` }));
}

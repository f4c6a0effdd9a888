import type { Input } from '../../../core/machine/mealy';

/**
 * Reads typed inputs, separated by spaces. An input can hold spaces itself, so the longest that
 * fits is taken, in its exact letter case if there is one. `rest` is what could not be read.
 */
export function splitInputs(
  inputs: readonly string[],
  typed: string,
): { word: Input[]; rest: string } {
  const longestFirst = [...inputs.keys()]
    .filter((i) => inputs[i] !== '')
    .sort((a, b) => inputs[b].length - inputs[a].length);
  const word: Input[] = [];
  let rest = `${typed.trim()} `.trimStart();
  while (rest !== '') {
    const input =
      longestFirst.find((i) => rest.startsWith(`${inputs[i]} `)) ??
      longestFirst.find((i) => rest.toLowerCase().startsWith(`${inputs[i].toLowerCase()} `));
    if (input === undefined) break;
    word.push(input);
    rest = rest.slice(inputs[input].length).trimStart();
  }
  return { word, rest };
}

export function notAnInput(rest: string): string {
  return `“${rest.split(' ')[0]}” is not an input of this machine.`;
}

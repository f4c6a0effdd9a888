import {
  machineFromNames,
  machineToNames,
  type Machine,
  type NamedMachine,
  type NamedTransition,
} from '../../core/machine/model';
import type { MachineWriter } from '../format';
import type { Declaration } from './parse';

export const arrowWriter: MachineWriter = {
  id: 'txt',
  name: 'arrow text',
  extension: 'txt',
  holdsSystems: true,
  write: ({ machine }) => writeArrowText(machine),
};

/** Declares only what the transitions do not imply, since other tools know no declarations. */
function writeArrowText(machine: Machine): string {
  const named = machineToNames(machine);
  const { initial, transitions } = named;
  const implied = machineToNames(machineFromNames({ initial, transitions }));
  const lines = [
    ...Object.entries(compositionLists(named)).flatMap(([kind, names]) =>
      names ? declarationLine(kind as Declaration, names) : [],
    ),
    ...(initial !== null && !named.components && initial !== transitions.at(0)?.from
      ? [declarationLine('initial', [initial])]
      : []),
    ...(['states', 'inputs'] as const)
      .filter((list) => !sameNames(named[list], implied[list]))
      .map((list) => declarationLine(list, named[list])),
    ...transitions.map(transitionLine),
  ];
  return lines.map((line) => `${line}\n`).join('');
}

/** The names in the two declarations of a system. */
export function compositionLists({
  components,
  externalInputs,
}: NamedMachine): Record<'components' | 'external', readonly string[] | undefined> {
  return {
    components: components?.flatMap(({ name, initial }) => [name, initial]),
    external: externalInputs,
  };
}

export function sameNames(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((name, index) => name === second[index]);
}

export function transitionLine({ from, input, output, to }: NamedTransition): string {
  const [source, target] = [from, to].map(arrowName);
  return `${source} -- ${arrowName(input)} / ${arrowName(output)} -> ${target}`;
}

export function declarationLine(kind: Declaration, names: readonly string[]): string {
  const separators = kind === 'components' ? /[,=]/ : /,/;
  const quoted = names.map((name) =>
    separators.test(name) ? JSON.stringify(name) : arrowName(name),
  );
  const listed =
    kind === 'components'
      ? quoted.flatMap((name, index) => (index % 2 === 0 ? `${name} = ${quoted[index + 1]}` : []))
      : quoted;
  return `${kind}: ${listed.join(', ')}`;
}

/** Bare where that reads back the same, and is not taken for the start of another format. */
export function arrowName(name: string): string {
  const isAwkward = /^$|^[{[<@.%'-]|^(strict|(di)?graph)\b|["#/\p{C}\u2028\u2029]|--|->|;$/iu.test(
    name,
  );
  return isAwkward ? JSON.stringify(name).replace(/[\u2028\u2029]/g, escaped) : name;
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16)}`;
}

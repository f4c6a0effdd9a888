import { machineToNames, type Machine } from '../../core/machine/model';
import type { MachineWriter } from '../format';
import { alphabetLosses, inTableOrder, ranks } from '../shared/losses';

const LINE_FEED = 10;

export const mermaidWriter: MachineWriter = {
  id: 'mermaid',
  name: 'Mermaid',
  extension: 'mmd',
  write: ({ machine }) =>
    `stateDiagram-v2\n${statements(machine, (code) => (code === LINE_FEED ? '<br>' : `#${code};`))}`,
  losses: alphabetLosses,
};

export const plantUmlWriter: MachineWriter = {
  id: 'plantuml',
  name: 'PlantUML',
  extension: 'puml',
  write: ({ machine }) => {
    const escape = (code: number): string =>
      code === LINE_FEED ? '\\n' : `<U+${code.toString(16).padStart(4, '0')}>`;
    return `@startuml\nhide empty description\n${statements(machine, escape)}@enduml\n`;
  },
  losses: alphabetLosses,
};

/** All but what is plain in both: marks that pair up are markup, and "direction LR" is a command. */
const SPECIAL = /[^\p{L}\p{N} ()+.?!_-]|(?<![\p{L}\p{N}])[_-]|(?<=direction) /giu;

function statements(machine: Machine, escape: (code: number) => string): string {
  const { states, initial } = machineToNames(machine);
  const place = ranks(states);
  const escaped = (character: string): string => escape(character.codePointAt(0) ?? 0);
  const text = (name: string): string => name.replace(SPECIAL, escaped);
  const lines = [
    ...states.map((name) => `state "${text(name)}" as s${place(name)}`),
    ...(initial === null ? [] : [`[*] --> s${place(initial)}`]),
    ...inTableOrder(machine).map(({ from, input, output, to }) =>
      `s${place(from)} --> s${place(to)} : ${text(input) || escaped(' ')} / ${text(output)}`.trim(),
    ),
  ];
  return lines.map((line) => `  ${line}\n`).join('');
}

import type { Machine, MachineTransition } from '../../core/machine/model';
import type { MachineFile, MachineWriter } from '../format';
import { splitPlainLabel } from '../shared/labels';

export const dotWriter: MachineWriter = { id: 'dot', name: 'DOT', extension: 'dot', write };

/** In LearnLib's style, one statement to a line, which tools that read by line also accept. */
function write({ machine }: MachineFile): string {
  const { states, transitions, initial } = machine;
  const statements = [
    ...(edgesGiveAlphabet(machine) ? [] : [`inputs=${quote(JSON.stringify(machine.inputs))}`]),
    ...states.map(({ id, name }) => `s${id} [shape="circle" label=${quote(name)}]`),
    ...transitions.map((edge) => `s${edge.from} -> s${edge.to} [${attributesOf(edge)}]`),
    ...(initial === null ? [] : ['__start0 [label="" shape="none"]', `__start0 -> s${initial}`]),
  ];
  return `digraph g {\n${statements.map((statement) => `  ${statement};\n`).join('')}}\n`;
}

function edgesGiveAlphabet({ inputs, transitions }: Machine): boolean {
  const used = [...new Set(transitions.map(({ input }) => input))];
  return inputs.every((input, index) => input === used[index]);
}

function attributesOf({ input, output }: MachineTransition): string {
  const label = `${input} / ${output}`;
  const [first, ...more] = splitPlainLabel(label);
  const readsBack =
    input !== '' && first.input === input && first.output === output && !more.length;
  const exact = readsBack ? '' : ` input=${quote(input)} output=${quote(output)}`;
  return `label=${quote(label)}${exact}`;
}

/** A DOT string that Graphviz shows, and `visibleText` reads, as exactly this text. */
function quote(text: string): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replace(/\n/g, '\\n')
    .replace(/\r/g, '&#13;');
  return `"${escaped}"`;
}

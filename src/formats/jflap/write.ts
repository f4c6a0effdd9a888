import { machineToNames, type Machine, type Point } from '../../core/machine/model';
import type { MachineFile, MachineWriter } from '../format';
import { alphabetLosses, hasText, inTableOrder, ranks } from '../shared/losses';
import { NOT_XML, xmlText } from '../shared/markup';
import { notesOf } from '../shared/notes';

export const jflapWriter: MachineWriter = {
  id: 'jff',
  name: 'JFLAP',
  extension: 'jff',
  write,
  losses,
};

const MARGIN = 60;
const SPACING = 140;

function write(file: MachineFile): string {
  const { machine } = file;
  const points = pointsOf(file);
  const idOf = ranks(machineToNames(machine).states);
  const states = machine.states.map(({ id, name }, index) => {
    const { x, y } = points[index];
    const mark = id === machine.initial ? '<initial/>' : '';
    return `<state id="${index}" name="${xmlText(name)}"><x>${x}</x><y>${y}</y>${mark}</state>`;
  });
  const transitions = inTableOrder(machine).map(
    ({ from, input, output, to }) =>
      `<transition><from>${idOf(from)}</from><to>${idOf(to)}</to>` +
      `<read>${xmlText(input || ' ')}</read><transout>${xmlText(output)}</transout></transition>`,
  );
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<structure>
  <type>mealy</type>
  <automaton>
${[...states, ...transitions].map((element) => `    ${element}\n`).join('')}  </automaton>
</structure>
`;
}

/** A grid if there are no positions. JFLAP cannot scroll to negative ones. */
function pointsOf({ machine: { states }, positions }: MachineFile): Point[] {
  const columns = Math.ceil(Math.sqrt(states.length));
  const points = states.map(
    ({ id }, index) =>
      positions?.get(id) ?? {
        x: MARGIN + (index % columns) * SPACING,
        y: MARGIN + Math.floor(index / columns) * SPACING,
      },
  );
  const [left, top] = (['x', 'y'] as const).map((axis) => {
    const least = points.reduce((soFar, point) => Math.min(soFar, point[axis]), Infinity);
    return least > 0 ? 0 : MARGIN - least;
  });
  return points.map(({ x, y }) => ({ x: x + left, y: y + top }));
}

function losses(machine: Machine): string[] {
  return notesOf(
    ...alphabetLosses(machine),
    hasText(machine, NOT_XML) && 'XML cannot hold control characters, so they became \uFFFD.',
    machine.inputs.some((input) => input.length > 1) &&
      'JFLAP simulates an input of several characters as a run of single ones.',
  );
}

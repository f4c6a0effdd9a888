import { machineToNames } from '../../core/machine/model';
import type { MachineFile, MachineWriter } from '../format';

export const MACHINE_FORMAT = 'fsm-workbench/machine';
export const MACHINE_VERSION = 1;

export const jsonWriter: MachineWriter = {
  id: 'json',
  name: 'JSON',
  extension: 'json',
  holdsSystems: true,
  write,
};

/** One state or transition to a line, so that changes show well in a diff. */
function write({ machine, positions }: MachineFile): string {
  const { initial, inputs, transitions, components, externalInputs } = machineToNames(machine);
  const states = machine.states.map(({ id, name }) => ({ name, ...positions?.get(id) }));
  const list = (items: readonly object[]): string =>
    `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;
  const composition = [
    components && `\n  "components": ${list(components)},`,
    externalInputs && `\n  "externalInputs": ${JSON.stringify(externalInputs)},`,
  ];
  return `{
  "format": "${MACHINE_FORMAT}",
  "version": ${MACHINE_VERSION},
  "initial": ${JSON.stringify(initial)},
  "states": ${list(states)},
  "inputs": ${JSON.stringify(inputs)},${composition.join('')}
  "transitions": ${list(transitions)}
}
`;
}

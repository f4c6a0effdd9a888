import * as v from 'valibot';
import { machineFromNames, type Point, type StateId } from '../../core/machine/model';
import type { Imported, MachineReader } from '../format';
import { excerpt } from '../read-error';
import { JsonDocument, type JsonPath } from './document';
import { MACHINE_FORMAT, MACHINE_VERSION } from './write';

const symbol = v.pipe(v.string(), v.trim());
const name = v.pipe(symbol, v.nonEmpty('is empty, but a state needs a name'));
const coordinate = v.optional(v.pipe(v.number(), v.finite('is too large')));
const header = v.object({ format: v.literal(MACHINE_FORMAT), version: v.number() });
const body = v.object({
  initial: v.nullable(name),
  states: v.array(v.object({ name, x: coordinate, y: coordinate })),
  inputs: v.array(symbol),
  components: v.optional(
    v.array(v.object({ name: v.pipe(symbol, v.nonEmpty('is empty')), initial: name })),
  ),
  externalInputs: v.optional(v.array(symbol)),
  transitions: v.array(v.object({ from: name, input: symbol, output: symbol, to: name })),
});

type MachineBody = v.InferOutput<typeof body>;

export const jsonReader: MachineReader = {
  name: 'JSON',
  recognises: (text) => /^\s*\{/.test(text),
  read,
};

function read(text: string): Imported {
  const json = new JsonDocument(text);
  const { version } = json.as(header);
  if (version !== MACHINE_VERSION) {
    const advice = version > MACHINE_VERSION ? '; a newer FSM Workbench wrote this file' : '';
    throw json.errorAt(['version'], `is ${version}, but only ${MACHINE_VERSION} is known${advice}`);
  }
  const content = json.as(body);
  checkReferences(json, content);
  const machine = machineFromNames({ ...content, states: content.states.map(({ name }) => name) });
  const positions = new Map<StateId, Point>();
  content.states.forEach(({ x, y }, index) => {
    if (x !== undefined && y !== undefined) positions.set(machine.states[index].id, { x, y });
  });
  return { machine, positions: positions.size > 0 ? positions : undefined, notes: [] };
}

function checkReferences(json: JsonDocument, content: MachineBody): void {
  const declare = (names: string[], list: string): Set<string> => {
    const declared = new Set<string>();
    names.forEach((name, index) => {
      if (declared.has(name)) throw json.errorAt([list, index], `repeats ${excerpt(name)}`);
      declared.add(name);
    });
    return declared;
  };
  const declared = {
    states: declare(
      content.states.map(({ name }) => name),
      'states',
    ),
    inputs: declare(content.inputs, 'inputs'),
  };
  const refer = (list: keyof typeof declared, name: string, path: JsonPath): void => {
    if (declared[list].has(name)) return;
    throw json.errorAt(path, `is ${excerpt(name)}, which is not listed under "${list}"`);
  };

  if (content.initial !== null) refer('states', content.initial, ['initial']);
  else if (declared.states.size > 0) throw json.errorAt(['initial'], 'should name a state');
  content.components?.forEach(({ initial }, index) =>
    refer('states', initial, ['components', index, 'initial']),
  );
  content.transitions.forEach(({ from, input, to }, index) => {
    refer('states', from, ['transitions', index, 'from']);
    refer('inputs', input, ['transitions', index, 'input']);
    refer('states', to, ['transitions', index, 'to']);
  });
}

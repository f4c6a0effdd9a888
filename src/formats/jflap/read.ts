import { machineFromNames, type NamedTransition, type Point } from '../../core/machine/model';
import type { Imported, MachineReader } from '../format';
import { checkCount } from '../limits';
import { errorAt, excerpt } from '../read-error';
import { guessedInitialNote, mooreNote, notesOf } from '../shared/notes';
import { stateNames } from '../shared/state-names';
import {
  attributeOf,
  firstChildOf,
  childrenOf,
  parseRoot,
  tagOf,
  type XmlElement,
} from '../shared/xml';

export const jflapReader: MachineReader = {
  name: 'JFLAP',
  recognises: (text) => /^\s*<(\?xml|!--|!doctype|structure)/i.test(text),
  read,
};

function read(text: string): Imported {
  const root = parseRoot(text);
  const isMoore = typeOf(text, root) === 'moore';
  const automaton = firstChildOf(root, 'automaton') ?? root;
  const byId = statesById(text, automaton);
  const states = [...byId.values()];
  const names = stateNames(
    states,
    (state) => attributeOf(state, 'name')?.trim(),
    (state) => `q${idOf(state)}`,
  );
  const nameOf = (state: XmlElement): string => names.get(state) ?? '';

  const transitions = childrenOf(automaton, 'transition').map((edge): NamedTransition => {
    const [from, to] = ['from', 'to'].map((end) => {
      const state = byId.get(valueOf(edge, end));
      if (state) return state;
      throw errorAt(text, edge.start, `<${end}> is ${excerpt(valueOf(edge, end))}, no state's id`);
    });
    const output = isMoore ? valueOf(to, 'output') : valueOf(edge, 'transout');
    return { from: nameOf(from), input: inputOf(text, edge), output, to: nameOf(to) };
  });

  const marked = states.filter((state) => firstChildOf(state, 'initial'));
  if (marked.length > 1) throw errorAt(text, marked[1].start, 'a second state is marked initial');
  const start = marked.at(0) ?? states[0];
  const initial = nameOf(start);
  const machine = machineFromNames({ initial, states: states.map(nameOf), transitions });
  const positions = new Map(states.flatMap((state, id) => pointOf(state).map((at) => [id, at])));
  const notes = notesOf(
    marked.length === 0 && guessedInitialNote(initial),
    isMoore && mooreNote(valueOf(start, 'output')),
  );
  return { machine, positions: positions.size > 0 ? positions : undefined, notes };
}

function typeOf(text: string, root: XmlElement): string {
  if (tagOf(root) !== 'structure') {
    throw errorAt(text, root.start, `this XML begins with <${root.name}>, not JFLAP's <structure>`);
  }
  const type = valueOf(root, 'type').toLowerCase();
  if (type === 'mealy' || type === 'moore') return type;
  const reason = `JFLAP type ${excerpt(type)} is not a Mealy or Moore machine`;
  throw errorAt(text, (firstChildOf(root, 'type') ?? root).start, reason);
}

function statesById(text: string, automaton: XmlElement): Map<string, XmlElement> {
  const states = new Map<string, XmlElement>();
  for (const state of childrenOf(automaton, 'state')) {
    const id = idOf(state);
    if (id === '' || states.has(id)) {
      throw errorAt(text, state.start, 'this state needs an id of its own');
    }
    checkCount('states', states.set(id, state).size);
  }
  if (states.size === 0) throw errorAt(text, automaton.start, 'the automaton has no states');
  return states;
}

/** To JFLAP a lone space is a symbol. Trimmed, it is our empty one. */
function inputOf(text: string, transition: XmlElement): string {
  const input = valueOf(transition, 'read');
  if (input !== '' || firstChildOf(transition, 'read')?.text === ' ') return input;
  throw errorAt(text, transition.start, 'this transition is a lambda move; give it an input');
}

function pointOf(state: XmlElement): Point[] {
  const [x, y] = ['x', 'y'].map((axis) => parseFloat(valueOf(state, axis)));
  return Number.isFinite(x + y) ? [{ x, y }] : [];
}

function idOf(state: XmlElement): string {
  return attributeOf(state, 'id')?.trim() ?? '';
}

function valueOf(parent: XmlElement, tag: string): string {
  return firstChildOf(parent, tag)?.text.trim() ?? '';
}

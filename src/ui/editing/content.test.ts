import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as edits from '../../core/machine/edit';
import { machineToNames } from '../../core/machine/model';
import {
  completeWithLoops,
  completeWithSink,
  withoutUnreachable,
} from '../../core/machine/remedies';
import { parsePairs, writePair } from '../../formats/arrow/pairs';
import { firstText } from '../../formats/arrow/update';
import { newDocument } from '../../formats/document/document';
import { restoreDocument } from '../../formats/document/restore';
import { serialiseDocument } from '../../formats/document/serialise';
import { awkwardMachine } from '../../testing/awkward';
import { machineOf } from '../../testing/machines';
import {
  currentContent,
  currentDocument,
  edit,
  redo,
  showDocument,
  undo,
  useDocument,
} from '../stores/document';
import { withCells } from '../table/cells';
import { clip, withPasted } from './clipping';
import { withBend, withMachine, withMoved, withText } from './content';

const pick = (list, number) => list[number % list.length];
const onMachine = (change) => (content, choice) =>
  withMachine(content, change(content.machine, choice));

/** Every kind of edit. `other` is a machine that lends its awkward names. */
const EDITS = [
  onMachine((machine, { name }) => edits.addState(machine, name)),
  onMachine((machine, { state, name }) => edits.renameState(machine, state, name)),
  onMachine((machine, { state }) => edits.setInitial(machine, state)),
  onMachine((machine, { state }) =>
    machine.states.length > 1 ? edits.removeStates(machine, [state]) : machine,
  ),
  onMachine((machine, { draft }) => edits.replaceTransitions(machine, [], [draft])),
  onMachine((machine, { draft, ids }) => edits.replaceTransitions(machine, ids, [draft])),
  onMachine((machine, { ids }) => edits.replaceTransitions(machine, ids, [])),
  onMachine((machine, { draft }) => edits.addInput(machine, draft.input)),
  onMachine((machine, { draft }) => edits.renameInput(machine, machine.inputs[0], draft.input)),
  onMachine((machine) => edits.removeInput(machine, machine.inputs[0])),
  onMachine((machine, { name, draft }) =>
    withCells(machine, [
      { state: name, input: draft.input, text: writePair([name, draft.output]) },
    ]),
  ),
  ...[completeWithLoops, completeWithSink, withoutUnreachable].map(onMachine),
  (content, { state, number }) => withMoved(content, new Map([[state, { x: number, y: 0 }]])),
  (content, { state, number }) => withBend(content, `${state}>${state}`, number),
  (content, { state }) => withPasted(content, clip(content, [state])),
  (content, { other }) => withText(content, firstText(other)),
];

const editSequence = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(999), awkwardMachine), {
  maxLength: 12,
});

function apply(content, [change, number, other]) {
  const { states, transitions } = content.machine;
  const [state, name] = [pick(states, number).id, pick(other.states, number).name];
  const draft = {
    from: state,
    input: pick(other.inputs, number),
    output: other.inputs[0],
    to: pick(states, number >> 3).id,
  };
  const ids = transitions.length > 0 ? [pick(transitions, number).id] : [];
  return change(content, { state, name, draft, ids, number, other });
}

/** The order of states and of transitions is not part of what a machine is. */
function meaning(machine) {
  const { states, transitions, ...rest } = machineToNames(machine);
  return {
    ...rest,
    states: states.toSorted(),
    transitions: transitions.map((t) => JSON.stringify(t)).sort(),
  };
}

const check = (predicate) =>
  fc.assert(fc.property(awkwardMachine, editSequence, predicate), { seed: 3, numRuns: 400 });
const blank = newDocument('', { machine: edits.EMPTY_MACHINE });

describe('any sequence of edits', () => {
  it('undoes to the start and redoes to the end, through the same contents', () => {
    check((machine, sequence) => {
      showDocument('id', newDocument('name', { machine }));
      const seen = [[currentContent(), structuredClone(currentContent())]];
      for (const step of sequence) {
        edit((content) => apply(content, step));
        if (currentContent() !== seen.at(-1)[0])
          seen.push([currentContent(), structuredClone(currentContent())]);
      }
      for (const [, copy] of seen.toReversed()) {
        expect(currentContent()).toEqual(copy);
        undo();
      }
      expect(useDocument.getState().history.past).toEqual([]);
      seen.forEach(redo);
      expect(currentContent()).toEqual(seen.at(-1)[1]);
    });
  });

  it('leaves a text that reads back as the machine', () => {
    check((machine, sequence) => {
      let content = withText(blank, firstText(machine));
      expect(meaning(content.machine)).toEqual(meaning(machine));
      for (const step of sequence) {
        content = apply(content, step);
        expect(meaning(withText(blank, content.text).machine)).toEqual(meaning(content.machine));
      }
    });
  });

  it('leaves a document that is stored and restored whole', () => {
    check((machine, sequence) => {
      showDocument('id', newDocument('name', { machine }));
      for (const step of sequence) edit((content) => apply(content, step));
      const text = serialiseDocument(currentDocument());
      const { document } = restoreDocument(text, '');
      expect(document.machine.states).toEqual(currentContent().machine.states);
      expect(meaning(document.machine)).toEqual(meaning(currentContent().machine));
      expect(serialiseDocument(document)).toBe(text);
    });
  });
});

describe('the text', () => {
  const text = '# head\n  b --y/1-> a   # why\n\na -- x / 0 -> b\na -- half\n';
  const content = withText(withText(blank, text.replace('a -- half\n', '')), text);
  const after = (change) => withMachine(content, change(content.machine)).text;

  it('keeps the last good machine while a line is half typed', () => {
    expect(meaning(content.machine).transitions).toHaveLength(2);
  });

  it('keeps comments, order, spacing and the half-typed line through edits', () => {
    const [b, a] = content.machine.states.map(({ id }) => id);
    expect(
      after((machine) =>
        edits.replaceTransitions(machine, [], [{ from: a, input: 'y', output: '', to: a }]),
      ),
    ).toBe(`${text}a -- y / "" -> a\n`);
    expect(after((machine) => edits.renameState(machine, b, 'c d'))).toBe(
      '# head\n  c d -- y / 1 -> a   # why\n\na -- x / 0 -> c d\na -- half\n',
    );
    expect(
      after((machine) => edits.replaceTransitions(machine, [machine.transitions[0].id], [])),
    ).toContain('# head\n  # why\n');
  });

  it('renames a state in a broken line too', () => {
    expect(after((machine) => edits.renameState(machine, machine.states[1].id, 'z'))).toContain(
      'z -- half',
    );
  });

  it('gives states their places back when it is cut and pasted', () => {
    const positions = new Map([
      [0, { x: 1, y: 2 }],
      [1, { x: 300, y: 4 }],
    ]);
    const placed = newDocument('', { machine: machineOf('a x 0 b'), positions });
    expect(withText(withText(placed, ''), 'a -- x / 0 -> b').layout.positions).toEqual(positions);
  });

  it('keeps the place of a state that is renamed in it', () => {
    const placed = newDocument('', {
      machine: machineOf('a x 0 b'),
      positions: new Map([
        [0, { x: 1, y: 2 }],
        [1, { x: 300, y: 4 }],
      ]),
    });
    const renamed = withText(placed, 'a -- x / 0 -> bee');
    expect(renamed.layout.positions).toEqual(placed.layout.positions);
    expect(withText(renamed, 'a -- x / 0 -> bee # same').machine).toBe(renamed.machine);
  });
});

it.each([
  ['coin/none', [['coin', 'none']]],
  [
    'a/0, b/1\nc /',
    [
      ['a', '0'],
      ['b', '1'],
      ['c', ''],
    ],
  ],
  ['ACK(V,V) / A,B', [['ACK(V,V)', 'A,B']]],
  ['# / beep', [['#', 'beep']]],
  ['no slash', undefined],
])('reads the label %j', (label, pairs) => expect(parsePairs(label)).toEqual(pairs));

it('keeps the alphabet through a deletion, but not a typo that is mended', () => {
  const machine = machineOf('a x 0 a', 'b yy 0 b');
  expect(edits.removeStates(machine, [1]).inputs).toEqual(['x', 'yy']);
  expect(edits.replaceTransitions(machine, [1], []).inputs).toEqual(['x', 'yy']);
  const mended = { from: 1, input: 'y', output: '0', to: 1 };
  expect(edits.replaceTransitions(machine, [1], [mended]).inputs).toEqual(['x', 'y']);
  expect(edits.replaceTransitions(machine, [], [{ ...mended, to: 9 }])).toBe(machine);
});

import { expect, it } from 'vitest';
import { machineFromNames } from '../../core/machine/model';
import { DEFAULT_SETTINGS, newDocument } from '../../formats/document/document';
import { DEFAULT_SETUP } from '../../formats/document/setup';
import { currentDocument, redo, showDocument, undo } from '../stores/document';
import { addTest } from '../stores/suites';
import { commitInputName, renamedInTests } from './rename-input';

it.each([
  ['a b a\nb   b\n', 'go b go\nb   b\n'],
  ['a/a b/a', 'go/a b/a'],
  ['a b  # a comes first\n# a\n#off b a', 'go b  # a comes first\n# a\n#off b go'],
  ['a/0 b/1 => pass # a', 'go/0 b/1 => pass # a'],
  ['aba\n"a",b', 'go b go\ngo b'],
  ['a/"# a" b/""', 'go/"# a" b/""'],
  ['a typo a/0\n"a', 'go typo go/0\n"a'],
  ['[["a", "b"], ["b"]]', 'go b\nb\n'],
  ['[["b"]]', '[["b"]]'],
])('the tests %j become %j', (text, renamed) => {
  expect(renamedInTests(text, { alphabet: ['a', 'b'], old: 'a', name: 'go' })).toBe(renamed);
});

it('quotes a new name that needs it, and keeps letters apart that would spell it', () => {
  expect(renamedInTests('a', { alphabet: ['a'], old: 'a', name: 'go on' })).toBe('"go on"');
  expect(renamedInTests('bb', { alphabet: ['a', 'b'], old: 'a', name: 'bb' })).toBe('b b');
});

const documentWith = (input, tests = `${input} b\n`) => ({
  ...newDocument('Loop', {
    machine: machineFromNames({
      initial: 's',
      transitions: [input, 'b'].map((input) => ({ from: 's', input, output: 'a', to: 's' })),
    }),
  }),
  suites: [{ name: 'Mine', text: tests }],
  settings: {
    ...DEFAULT_SETTINGS,
    choices: { identifiers: [{ state: 's', inputs: [input] }], preambles: [] },
  },
  setup: {
    implementation: {
      ...DEFAULT_SETUP.implementation,
      planted: [{ from: 0, input, output: 'wrong', to: 0 }],
      runs: `${input}/a\n`,
    },
    diagnosis: { ...DEFAULT_SETUP.diagnosis, weights: [{ state: 's', input, weight: 3 }] },
    typed: `b/a ${input}/a\n`,
  },
});

it('the whole document follows a renamed input, and so do later tests through undo and redo', () => {
  showDocument('loop', documentWith('a'));
  expect(commitInputName('a', 'b')).toBe('Another input is called b.');
  commitInputName('a', 'go');
  expect(currentDocument()).toEqual(documentWith('go'));
  addTest('Mine', 'go go');
  undo();
  expect(currentDocument()).toEqual(documentWith('a', 'a b\na a\n'));
  redo();
  expect(currentDocument()).toEqual(documentWith('go', 'go b\ngo go\n'));
});

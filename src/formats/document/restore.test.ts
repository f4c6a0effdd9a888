import { describe, expect, it } from 'vitest';
import { machineToNames } from '../../core/machine/model';
import { LAMP_FAMILY, SENDER_AND_RECEIVER } from '../../learn/changing-examples';
import { fixtureText } from '../../testing/fixtures';
import { newDocument } from './document';
import { packLink, unpackLink } from './link';
import { documentsInBackup, restoreDocument } from './restore';
import { serialiseDocument } from './serialise';

// These files are what version 1 wrote. Never regenerate them: add those of a later version.
const [stored, backup, link] = ['document-v1.fsm.json', 'backup-v1.json', 'link-v1.txt'].map(
  (name) => fixtureText(`stored/${name}`),
);

describe('what version 1 stored', () => {
  it.each([
    ['document', async () => stored],
    ['backup', async () => documentsInBackup(backup)[0]],
    ['link', () => unpackLink(link)],
  ])('opens whole: %s', async (_, read) => {
    const { machine, layout, ...rest } = restoreDocument(await read(), '').document;
    expect(machineToNames(machine).transitions[3]).toEqual({
      from: 'Unlocked',
      input: 'push',
      output: 'free',
      to: 'Locked',
    });
    expect([
      layout.positions.get(1),
      layout.bends.get('1>0'),
      layout.routes.get('0>1').label,
    ]).toEqual([{ x: 280, y: 0 }, -120, { x: 140, y: -60 }]);
    expect(rest).toEqual({
      name: 'Gate',
      text: expect.stringMatching(/^# kept\n/),
      suites: [{ name: 'My tests', text: 'coin push\n' }],
      settings: { method: 'spy', extra: 2, options: { sequences: 'pairwise' } },
    });
  });

  it('opens at the place that the link names', async () => {
    expect(restoreDocument(await unpackLink(link), '').view).toEqual({
      machineTab: 'table',
      workTab: 'generate',
      step: 11,
    });
  });
});

describe('chosen sequences and the open search', () => {
  it('come back as they were stored', () => {
    const { document } = restoreDocument(stored, '');
    const choices = {
      identifiers: [{ state: 'Locked', inputs: ['push'] }],
      preambles: [{ state: '__proto__', inputs: [] }],
    };
    const view = { innerTab: 'identify', identify: { page: 'uio', state: 'Locked', most: 2 } };
    const text = serialiseDocument(
      { ...document, settings: { ...document.settings, choices } },
      view,
    );
    expect(restoreDocument(text, '')).toMatchObject({ document: { settings: { choices } }, view });
  });
});

describe('a link', () => {
  it('is reported as cut off, wherever it is cut', async () => {
    for (let length = '#doc1='.length; length < link.length; length += 7) {
      await expect(unpackLink(link.slice(0, length))).rejects.toThrow('cut off');
    }
  });

  it('is refused if it is newer, or unpacks past the limit', async () => {
    await expect(unpackLink(link.replace('doc1', 'doc2'))).rejects.toThrow('newer');
    await expect(unpackLink(await packLink(' '.repeat(70_000_000)))).rejects.toThrow('64 MB');
  });
});

it('keeps the implementation and the settings of a diagnosis', () => {
  const { document } = restoreDocument(stored, '');
  const setup = {
    implementation: {
      kind: 'script',
      mystery: { seed: 9, faults: 2 },
      planted: [{ from: 1, input: 'push', output: 'free', to: 1 }],
      other: { name: 'Other', machine: machineToNames(document.machine) },
      script: 'function reset() {}',
      runs: 'coin/none\n',
    },
    diagnosis: {
      strategy: 'probe',
      maxFaults: 3,
      extra: 1,
      options: { search: 'linear' },
      weights: [{ state: 'Locked', input: 'coin', weight: 4 }],
    },
    typed: 'push/locked\n',
  };
  expect(restoreDocument(serialiseDocument({ ...document, setup }), '').document.setup).toEqual(
    setup,
  );
});

describe('components, a baseline and a family', () => {
  it('come back as they were stored', () => {
    const { machine } = SENDER_AND_RECEIVER;
    const baseline = { ...machine, transitions: machine.transitions.slice(1) };
    const document = { ...newDocument('System', { machine }), ...LAMP_FAMILY.extras, baseline };
    expect(restoreDocument(serialiseDocument(document), '').document).toMatchObject(document);
  });
});

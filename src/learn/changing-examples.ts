/** Examples of machines that come in versions, and of machines that talk. */
import { machineFromNames, type NamedMachine } from '../core/machine/model';
import { DEFAULT_SETTINGS } from '../formats/document/document';
import { example, namedFromRows, type Example, type Row } from './example';

const LAMP: Row[] = [
  ['Off', 'power', 'on', 'On'],
  ['Off', 'look', 'dark', 'Off'],
  ['On', 'power', 'off', 'Off'],
  ['On', 'look', 'bright', 'On'],
];

const DIMMING: Row[] = [
  ['On', 'dim', 'down', 'Dim'],
  ['Dim', 'power', 'off', 'Off'],
  ['Dim', 'look', 'soft', 'Dim'],
  ['Dim', 'dim', 'up', 'On'],
];

const NIGHT_LIGHT: Row[] = [
  ['Off', 'power', 'on', 'On'],
  ['Off', 'look', 'glow', 'Off'],
  ['Off', 'dim', 'on', 'Dim'],
  ['On', 'power', 'off', 'Off'],
  ['On', 'look', 'bright', 'On'],
];

export const LAMP_FAMILY: Example = {
  ...example(
    'Lamp family',
    'Three products that share their tests: a lamp, a dimmer and a night light.',
    LAMP,
    [
      { x: 0, y: 0 },
      { x: 280, y: 0 },
    ],
  ),
  extras: {
    settings: { ...DEFAULT_SETTINGS, extra: 0 },
    suites: [
      {
        name: 'Lamp tests',
        text: 'look/dark look/dark power/on look/bright look/bright power/off look/dark\n',
      },
    ],
    family: [
      {
        name: 'Dimmer',
        machine: namedFromRows([...LAMP, ['Off', 'dim', 'beep', 'Off'], ...DIMMING]),
      },
      { name: 'Night light', machine: namedFromRows([...NIGHT_LIGHT, ...DIMMING]) },
    ],
  },
  view: { workTab: 'check', innerTab: 'reuse' },
};

const MAILBOX: NamedMachine = {
  ...namedFromRows([
    ['Idle', 'send', 'data', 'Waiting'],
    ['Idle', 'ack', 'error', 'Idle'],
    ['Idle', 'nak', 'error', 'Idle'],
    ['Waiting', 'send', 'busy', 'Waiting'],
    ['Waiting', 'ack', 'sent', 'Idle'],
    ['Waiting', 'nak', 'refused', 'Idle'],
    ['Empty', 'data', 'ack', 'Full'],
    ['Empty', 'read', 'nothing', 'Empty'],
    ['Full', 'data', 'nak', 'Full'],
    ['Full', 'read', 'letter', 'Empty'],
  ]),
  components: [
    { name: 'Sender', initial: 'Idle' },
    { name: 'Receiver', initial: 'Empty' },
  ],
  externalInputs: ['send', 'read'],
};

export const SENDER_AND_RECEIVER: Example = {
  name: 'Sender and receiver',
  description:
    'Two components that talk through hidden messages. The receiver has room for one letter.',
  machine: machineFromNames(MAILBOX),
  positions: new Map(
    [
      { x: 0, y: 0 },
      { x: 0, y: 260 },
      { x: 340, y: 0 },
      { x: 340, y: 260 },
    ].entries(),
  ),
  view: { workTab: 'analyse', innerTab: 'simulate' },
};

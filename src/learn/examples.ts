import { LAMP_FAMILY, SENDER_AND_RECEIVER } from './changing-examples';
import { example, type Example } from './example';

const SIDE_BY_SIDE = [
  { x: 0, y: 0 },
  { x: 280, y: 0 },
];

const TRIANGLE = [
  { x: 0, y: 0 },
  { x: 340, y: 0 },
  { x: 170, y: 280 },
];

export const TURNSTILE = example(
  'Turnstile',
  'A coin unlocks it for one push. After Soucha and Bogdanov, 2018.',
  [
    ['Locked', 'coin', 'none', 'Unlocked'],
    ['Locked', 'push', 'locked', 'Locked'],
    ['Unlocked', 'coin', 'none', 'Unlocked'],
    ['Unlocked', 'push', 'free', 'Locked'],
  ],
  SIDE_BY_SIDE,
);

export const COFFEE_MACHINE = example(
  'Coffee machine',
  'Two coins buy a cup.',
  [
    ['Empty', 'coin', 'click', 'Half'],
    ['Empty', 'brew', 'beep', 'Empty'],
    ['Empty', 'cancel', 'beep', 'Empty'],
    ['Half', 'coin', 'click', 'Paid'],
    ['Half', 'brew', 'beep', 'Half'],
    ['Half', 'cancel', 'refund', 'Empty'],
    ['Paid', 'coin', 'refund', 'Paid'],
    ['Paid', 'brew', 'coffee', 'Empty'],
    ['Paid', 'cancel', 'refund', 'Empty'],
  ],
  TRIANGLE,
);

export const LOGIN_SESSION = example(
  'Login session',
  'A small protocol: two wrong passwords block it for good.',
  [
    ['Idle', 'hello', 'prompt', 'Greeted'],
    ['Idle', 'password', 'error', 'Idle'],
    ['Idle', 'guess', 'error', 'Idle'],
    ['Idle', 'fetch', 'error', 'Idle'],
    ['Greeted', 'hello', 'prompt', 'Greeted'],
    ['Greeted', 'password', 'welcome', 'Open'],
    ['Greeted', 'guess', 'denied', 'Warned'],
    ['Greeted', 'fetch', 'error', 'Greeted'],
    ['Warned', 'hello', 'prompt', 'Warned'],
    ['Warned', 'password', 'welcome', 'Open'],
    ['Warned', 'guess', 'denied', 'Blocked'],
    ['Warned', 'fetch', 'error', 'Warned'],
    ['Open', 'hello', 'bye', 'Idle'],
    ['Open', 'password', 'error', 'Open'],
    ['Open', 'guess', 'error', 'Open'],
    ['Open', 'fetch', 'data', 'Open'],
    ['Blocked', 'hello', 'error', 'Blocked'],
    ['Blocked', 'password', 'error', 'Blocked'],
    ['Blocked', 'guess', 'error', 'Blocked'],
    ['Blocked', 'fetch', 'error', 'Blocked'],
  ],
);

export const BUSY_PRINTER = example(
  'Busy printer',
  'Nondeterministic: it may take a job or say that it is busy.',
  [
    ['Idle', 'print', 'accepted', 'Printing'],
    ['Idle', 'status', 'ready', 'Idle'],
    ['Printing', 'print', 'busy', 'Printing'],
    ['Printing', 'print', 'queued', 'Queued'],
    ['Printing', 'status', 'done', 'Idle'],
    ['Queued', 'print', 'full', 'Queued'],
    ['Queued', 'status', 'working', 'Printing'],
  ],
  TRIANGLE,
);

const CODE_LOCK = example(
  'Code lock',
  'Opens on 1 2 1 and only clicks until then, so its states are hard to tell apart.',
  [
    ['Shut', '1', 'click', 'One'],
    ['Shut', '2', 'click', 'Shut'],
    ['One', '1', 'click', 'One'],
    ['One', '2', 'click', 'Two'],
    ['Two', '1', 'open', 'Shut'],
    ['Two', '2', 'click', 'Shut'],
  ],
  TRIANGLE,
);

const ALTERNATING_BIT = example(
  'Alternating-bit receiver',
  'Delivers each packet once, however often it is sent.',
  [
    ['Wants0', 'data0', 'deliver', 'Wants1'],
    ['Wants0', 'data1', 'ack1', 'Wants0'],
    ['Wants0', 'garbled', 'ack1', 'Wants0'],
    ['Wants1', 'data0', 'ack0', 'Wants1'],
    ['Wants1', 'data1', 'deliver', 'Wants0'],
    ['Wants1', 'garbled', 'ack0', 'Wants1'],
  ],
  SIDE_BY_SIDE,
);

export const EXAMPLES: readonly Example[] = [
  TURNSTILE,
  COFFEE_MACHINE,
  CODE_LOCK,
  LOGIN_SESSION,
  ALTERNATING_BIT,
  BUSY_PRINTER,
  LAMP_FAMILY,
  SENDER_AND_RECEIVER,
];

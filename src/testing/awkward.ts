import fc from 'fast-check';
import { machineFromNames, type Machine } from '../core/machine/model';

/** Text that has broken other tools: markup, separators, keywords, escapes and other scripts. */
const AWKWARD = [
  ...['__proto__', 'constructor', '__start0', 'node', '007', '1E3', '=1+1', '-', '[*]', '$x$'],
  ...['<b>', '<Esc>', '&amp;', '&', '%', '\\', '\\n', '\\N', '|', '"', "'", '#', '{', '}', ':'],
  ...['/', ',', ';', ' ', '\t', '\n', '\r', ' -- ', ' -> ', '//', 'a', 'b', 'é', '状態', '🙂'],
];

const awkwardText = fc
  .array(fc.constantFrom(...AWKWARD), { maxLength: 3 })
  .map((pieces) => pieces.join('').trim());

/** Small machines of any kind with awkward names: partial, nondeterministic, not connected. */
export const awkwardMachine: fc.Arbitrary<Machine> = fc
  .record({
    states: fc.uniqueArray(awkwardText.filter(Boolean), { minLength: 1, maxLength: 4 }),
    inputs: fc.uniqueArray(awkwardText, { minLength: 1, maxLength: 3 }),
  })
  .chain(({ states, inputs }) => {
    const state = fc.constantFrom(...states);
    const transition = {
      from: state,
      input: fc.constantFrom(...inputs),
      output: awkwardText,
      to: state,
    };
    return fc
      .record({ initial: state, transitions: fc.array(fc.record(transition), { maxLength: 6 }) })
      .map((rest) => machineFromNames({ states, inputs, ...rest }));
  });

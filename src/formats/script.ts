import { groupBy } from '../core/collections';
import { machineToNames, type Machine } from '../core/machine/model';

const MOST_TRANSITIONS = 2000;

/** A script that behaves as the machine does, for the user to change. */
export function starterScript(machine: Machine): string {
  const { initial, transitions } = machineToNames(machine);
  const text = (symbol: string | null): string => JSON.stringify(symbol ?? '');
  const listed = transitions.length > MOST_TRANSITIONS ? [] : transitions;
  const cases = [...groupBy(listed, ({ from }) => from)].flatMap(([state, leaving]) => [
    `  if (state === ${text(state)}) {`,
    ...leaving.map(
      ({ input, output, to }) =>
        `    if (input === ${text(input)}) return go(${text(to)}, ${text(output)});`,
    ),
    '  }',
  ]);
  return [
    '// This behaves as the machine does. Change it, and see whether the tests notice.',
    `let state = ${text(initial)};`,
    '',
    'function reset() {',
    `  state = ${text(initial)};`,
    '}',
    '',
    '// Is given an input, and returns the output.',
    'function step(input) {',
    ...cases,
    '  throw new Error(`no answer to ${input} in ${state}`);',
    '}',
    '',
    'function go(target, output) {',
    '  state = target;',
    '  return output;',
    '}',
    '',
  ].join('\n');
}

import type { ReactNode } from 'react';
import { range } from '../../core/collections';
import type { Choice } from '../../core/nfsm/nondeterminism';
import { SetSpeaker } from '../../explain/nfsm/speaker';
import { say } from '../../explain/text';
import { Prose } from '../shared/prose/Prose';
import { runTestsOn } from '../stores/setup';
import { useCompiledMachine, useTested } from '../stores/tested';

const MOST_LISTED = 32n;

/** Each way to settle all choices, if they are few. */
export function Submachines({
  choices,
  count,
}: {
  choices: readonly Choice[];
  count: bigint;
}): ReactNode {
  const [machine, speak] = [useTested(), new SetSpeaker(useCompiledMachine().names)];
  if (count > MOST_LISTED || count === 1n) return null;
  const real = choices.filter(({ moves }) => moves.length > 1);
  const ways = real.reduce<Choice['moves'][]>(
    (earlier, { moves }) => earlier.flatMap((way) => moves.map((move) => [...way, move])),
    [[]],
  );
  const runOn = (number: number): void => {
    const dropped = new Set(
      real.flatMap(({ moves }) =>
        moves.filter((move) => !ways[number].includes(move)).map(({ transition }) => transition),
      ),
    );
    runTestsOn(`submachine ${number + 1}`, {
      ...machine,
      transitions: machine.transitions.filter((_, index) => !dropped.has(index)),
    });
  };
  return (
    <details>
      <summary>All {ways.length} submachines</summary>
      <table className="data-table small">
        <thead>
          <tr>
            {real.map(({ state, input }, index) => (
              <th key={index}>
                <Prose text={say`${speak.state(state)} ${speak.word([input])}`} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {range(ways.length).map((number) => (
            <tr key={number}>
              {ways[number].map(({ output, target, transition }) => (
                <td key={transition}>
                  <Prose text={say`${speak.outputs([output])} → ${speak.state(target)}`} />
                </td>
              ))}
              <td>
                <button
                  className="link"
                  aria-label={`Run tests on submachine ${number + 1}`}
                  onClick={() => runOn(number)}
                >
                  Run tests on it
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}

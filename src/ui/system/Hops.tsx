import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { initialVector, runSystem } from '../../core/system/system';
import { explainHop } from '../../explain/system';
import { glideMs } from '../shared/canvas/motion';
import { Prose } from '../shared/prose/Prose';
import { compiled } from '../stores/document';
import type { Built } from '../stores/product';
import { useShine, type Spotlight } from '../stores/spotlight';
import './system.css';

const HOP_MS = 1100;
const MOST_LISTED = 50;

/** The local transitions behind the last of the product's that were taken. A token goes along them. */
export function Hops({
  built: { system, machine },
  taken,
}: {
  built: Built;
  taken: readonly number[];
}): ReactNode {
  const steps = useMemo(
    () =>
      runSystem(
        system,
        taken.map((transition) => compiled(machine).input[transition]),
      ),
    [system, machine, taken],
  );
  const cells = steps.at(-1)?.cells.slice(0, MOST_LISTED) ?? [];
  const last = cells.length - 1;
  const [{ hop, isMoving }, setPlace] = useState({
    hop: glideMs() === 0 ? last : 0,
    isMoving: true,
  });
  useEffect(() => {
    if (!isMoving || hop >= last) return undefined;
    const timer = setTimeout(() => setPlace({ hop: hop + 1, isMoving }), HOP_MS);
    return () => clearTimeout(timer);
  }, [hop, isMoving, last]);

  useShine(
    useMemo((): Spotlight => {
      const { table, componentOf, transitions, names } = system;
      const fired = steps.at(-1)?.cells.slice(0, hop + 1) ?? [];
      const states = [...(steps.at(-2)?.vector ?? initialVector(system))];
      for (const cell of fired) states[componentOf[table.next[cell]]] = table.next[cell];
      const lit = fired.map((cell) => transitions[cell]);
      const [message] = fired.slice(-1).map((cell) => ({
        transition: transitions[cell],
        symbol: names.outputs[table.output[cell]],
      }));
      return {
        isLocal: true,
        states,
        path: lit.slice(0, -1),
        stressed: lit.slice(-1),
        message,
        follows: true,
      };
    }, [system, steps, hop]),
  );

  return (
    <ol className="hops small" aria-label="Hidden messages" hidden={cells.length === 0}>
      {cells.map((cell, index) => (
        <li key={index}>
          <button
            className="quiet"
            aria-pressed={index === hop}
            onClick={() => setPlace({ hop: index, isMoving: false })}
          >
            <Prose text={explainHop(system, cell)} />
          </button>
        </li>
      ))}
    </ol>
  );
}

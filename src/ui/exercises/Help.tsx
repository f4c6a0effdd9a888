import { useState, type ReactNode } from 'react';
import type { Text } from '../../explain/text';
import type { Sheet } from '../../learn/exercises/exercise';
import { Prose } from '../shared/prose/Prose';

/** One hint after another, and then the solution. */
export function Help({ hints, worked }: { hints: readonly Text[]; worked?: Sheet }): ReactNode {
  const [given, setGiven] = useState(0);
  return (
    <div className="help stack">
      <div className="stack" aria-live="polite">
        {hints.slice(0, given).map((hint, index) => (
          <p key={index}>
            <strong>Hint {index + 1}.</strong> <Prose text={hint} />
          </p>
        ))}
        {worked && given > hints.length && <Solution sheet={worked} />}
      </div>
      {given < hints.length + (worked ? 1 : 0) && (
        <button onClick={() => setGiven(given + 1)}>
          {given < hints.length ? 'Give me a hint' : 'Show a solution'}
        </button>
      )}
    </div>
  );
}

export function Solution({ sheet }: { sheet: Sheet }): ReactNode {
  return (
    <div className="solution">
      <strong>A solution</strong>
      <pre>{sheet.solution}</pre>
      <p>
        <Prose text={sheet.why} />
      </p>
    </div>
  );
}

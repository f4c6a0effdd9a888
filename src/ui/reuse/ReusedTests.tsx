import type { ReactNode } from 'react';
import { isReused, type ProductTest, type Reuse } from '../../core/retest/reuse';
import { Paged } from '../shared/controls/Paged';
import { shown } from '../shared/prose/labels';

const MOST_INPUTS_SHOWN = 80;

function fateOf(test: ProductTest): { label: string; tone: string } {
  if (!isReused(test)) return { label: test.pooled > 0 ? 'extended' : 'new', tone: 'warning' };
  return test.changedAt.length > 0
    ? { label: 'other outputs', tone: 'error' }
    : { label: 'reused', tone: 'good' };
}

export function ReusedTests({ result: { tests, dropped } }: { result: Reuse }): ReactNode {
  const row = (index: number): ReactNode => {
    const test = tests.at(index);
    const { inputs } = test ?? dropped[index - tests.length];
    const { label, tone } = test ? fateOf(test) : { label: 'dropped', tone: 'info' };
    return (
      <li key={index}>
        <span className={`badge ${tone}`}>{label}</span>
        <span className="test-steps grow">
          {inputs.slice(0, MOST_INPUTS_SHOWN).map((input, place) => (
            <span key={place} className={test && place >= test.pooled ? 'to-write' : ''}>
              <code>{shown(input)}</code>{' '}
              {test && (
                <code className={test.changedAt.includes(place) ? 'error' : 'muted'}>
                  {test.changedAt.includes(place) && '~'}
                  {shown(test.outputs[place])}
                </code>
              )}{' '}
            </span>
          ))}
          {inputs.length > MOST_INPUTS_SHOWN && <span>…</span>}
        </span>
      </li>
    );
  };
  return (
    <div className="stack grow reused-tests">
      <Paged count={tests.length + dropped.length}>
        {(indices) => (
          <>
            <p className="list-intro muted small">
              Underlined inputs are still to be made executable. ~ marks an output that the pool
              expects otherwise.
            </p>
            <ol className="test-list small">{indices.map(row)}</ol>
          </>
        )}
      </Paged>
    </div>
  );
}

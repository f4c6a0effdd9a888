import type { ReactNode } from 'react';
import { counted } from '../../explain/text';
import { TestsTree } from '../tree/TestsTree';
import type { Row } from './MethodTable';

export function TwoTrees({
  rows,
  onClose,
}: {
  rows: readonly Row[];
  onClose: () => void;
}): ReactNode {
  return (
    <>
      <div className="row view-actions">
        <button onClick={onClose}>Back to the table</button>
      </div>
      <div className="two-trees grow">
        {rows.map(({ method, entry: { shown, tests, inputs } }) => (
          <section key={method.id} className="stack" aria-label={method.name}>
            <h3>
              {method.name}{' '}
              <span className="muted">
                {counted(tests, 'test')}, {counted(inputs, 'input')}
              </span>
            </h3>
            {shown && <TestsTree {...shown} />}
          </section>
        ))}
      </div>
    </>
  );
}

import type { ReactNode } from 'react';
import { counted, figure } from '../../explain/text';
import { writeWord } from '../../formats/symbols';
import { download } from '../shared/browser/download';
import { Paged } from '../shared/controls/Paged';
import type { Tab } from '../shared/controls/TabbedView';
import { Sequence } from '../shared/prose/Prose';
import { useDocument } from '../stores/document';

interface NextTestsProps {
  readonly count: number;
  readonly inputsOf: (index: number) => readonly string[];
}

export function nextTestsTab(count: number, inputsOf: NextTestsProps['inputsOf']): Tab<'next'>[] {
  const content = <NextTests {...{ count, inputsOf }} />;
  return count > 0 ? [{ id: 'next', label: 'Tests to run next', content }] : [];
}

function NextTests({ count, inputsOf }: NextTestsProps): ReactNode {
  const name = useDocument((open) => open.name);
  const text = (): string =>
    Array.from({ length: count }, (_, index) => `${writeWord(inputsOf(index))}\n`).join('');
  return (
    <Paged count={count}>
      {(indices) => (
        <>
          <div className="list-intro row small">
            <p className="grow">
              Run {count === 1 ? 'this test' : `these ${counted(count, 'test')}`} on the
              implementation, each from a reset, and add what it answers to the recorded runs.
            </p>
            <button onClick={() => download(`${name}-next`, 'txt', text())}>Download</button>
          </div>
          <ol className="test-list small">
            {indices.map((index) => (
              <li key={index}>
                <span className="test-number muted">{figure(index + 1)}</span>
                <Sequence symbols={inputsOf(index)} ends={40} />
              </li>
            ))}
          </ol>
        </>
      )}
    </Paged>
  );
}

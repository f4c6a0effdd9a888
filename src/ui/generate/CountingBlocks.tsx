import type { ReactNode } from 'react';
import type { CountingEvidence } from '../../core/generate/counting/counting';
import type { Suite } from '../../core/generate/generate';
import { countingBlocks } from '../../explain/counting/blocks';
import { Prose } from '../shared/prose/Prose';
import { ExhibitView } from '../stepper/ExhibitView';

const MOST_ROWS = 100;

export function CountingBlocks({
  suite,
  counting,
}: {
  suite: Suite;
  counting: CountingEvidence;
}): ReactNode {
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      {countingBlocks(suite, counting, MOST_ROWS).map(({ text, exhibit }, index) => (
        <section key={index}>
          <p className="muted">
            <Prose text={text} />
          </p>
          {exhibit && <ExhibitView exhibit={exhibit} />}
        </section>
      ))}
    </div>
  );
}

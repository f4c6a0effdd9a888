import { useMemo, type ReactNode } from 'react';
import { counted, figure } from '../../../explain/text';
import type { Generated } from '../../../workers/jobs/generate';
import { Definition } from '../../shared/prose/Definition';
import { usePlayback } from '../playback-store';
import { useMoment } from '../use-moment';
import { pictureOf } from './convergent-picture';
import './convergent.css';
import { ConvergentGraphFigure } from './ConvergentGraphFigure';

/** Folding more nodes than this at every step would hold up the page. */
const MOST_NODES = 60_000;

export function ConvergentGraph({
  result,
  provedAfter,
}: {
  result: Generated;
  provedAfter: Int32Array;
}): ReactNode {
  const { suite } = result;
  const { step } = useMoment(result);
  const { verified = 0, transition, folds, size } = step;
  const order = useMemo(() => suite.verified ?? [], [suite]);
  const current = transition ?? order[Math.min(verified, order.length - 1)];
  const [picture, before] = useMemo(() => {
    if (size.nodes > MOST_NODES) return [];
    const counts = folds ? [verified, verified - 1] : [verified];
    return counts.map((count) =>
      pictureOf(suite, size.nodes, (node) => provedAfter[node] <= count, current),
    );
  }, [suite, size.nodes, provedAfter, verified, folds, current]);

  return (
    <section className="convergent-graph stack" aria-label="Convergent graph">
      <div className="row small">
        <h2>
          <Definition term="convergent graph">Convergent graph</Definition>
        </h2>
        <span className="grow muted">
          {picture &&
            `${counted(size.nodes, 'node')} in ${counted(picture.classCount, 'class', 'classes')} · `}
          {figure(verified)} of {figure(order.length)} verified
        </span>
        <button
          className="quiet"
          onClick={() => usePlayback.setState({ showsConvergentGraph: false })}
        >
          Hide
        </button>
      </div>
      {picture ? (
        <ConvergentGraphFigure
          {...{ suite, picture, before, current }}
          pending={order.slice(verified)}
        />
      ) : (
        <p className="muted">
          By now it is too large to draw. The machine above shows which edges are verified.
        </p>
      )}
      <p className="graph-caption muted">×n: this many tree nodes are proved to be one state.</p>
    </section>
  );
}

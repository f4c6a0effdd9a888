import type { Remote } from 'comlink';
import { useCallback, type ReactNode } from 'react';
import { arrowWriter } from '../../formats/arrow/write';
import type { MachineFile } from '../../formats/format';
import { writeSvg } from '../../formats/picture/svg';
import type { GraphvizApi } from '../../workers/graphviz.worker';
import { graphvizRunner } from '../../workers/runners';
import { printedFill } from '../shared/canvas/palette';
import { useQueuedJob } from '../shared/jobs/use-job';
import './machine-figure.css';

const runner = graphvizRunner();

/** A still picture of a small machine. Unless it only decorates, its text form stands in for it. */
export function MachineFigure({
  machine,
  positions,
  isDecoration,
}: MachineFile & { isDecoration?: boolean }): ReactNode {
  const draw = useCallback(
    async (api: Remote<GraphvizApi>) => {
      const { nodes, edges } = await api.picture({ machine, positions });
      const filled = nodes.map((node, index) => ({
        ...node,
        fill: printedFill(machine.states[index].id),
      }));
      return `data:image/svg+xml,${encodeURIComponent(writeSvg({ nodes: filled, edges }))}`;
    },
    [machine, positions],
  );
  const source = useQueuedJob(runner, draw);
  return (
    <span className="machine-figure" aria-busy={!source}>
      {source && <img src={source} alt={isDecoration ? '' : arrowWriter.write({ machine })} />}
    </span>
  );
}

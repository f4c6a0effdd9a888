import { Suspense, type ReactNode } from 'react';
import { lazyComponent } from '../../shared/lazy-component';
import { useCompiledMachine } from '../../stores/tested';
import { useView } from '../../stores/view';
import { useGeneration } from '../generation-store';
import { usePlayback } from '../playback-store';

const ConvergentGraph = lazyComponent(() => import('./ConvergentGraph'), 'ConvergentGraph');

/** Shown while the construction of a method that proves convergence is stepped through. */
export function ConvergentGraphPanel(): ReactNode {
  const { result, machine, status } = useGeneration();
  const isInFront = useView(({ workTab }) => workTab === 'generate');
  const isCurrent = useCompiledMachine() === machine && status.kind === 'ready' && isInFront;
  const isWanted = usePlayback(
    ({ step, test, showsConvergentGraph }) => showsConvergentGraph && step !== undefined && !test,
  );
  if (!isWanted || !isCurrent || !result?.suite.verified || !result.provedAfter) return null;
  return (
    <Suspense>
      <ConvergentGraph result={result} provedAfter={result.provedAfter} />
    </Suspense>
  );
}

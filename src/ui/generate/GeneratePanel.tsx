import { useEffect, type ReactNode } from 'react';
import { useDocument, useSettings } from '../stores/document';
import { useCompiledMachine } from '../stores/tested';
import './generate.css';
import { GenerateControls } from './GenerateControls';
import { ensureGenerated, useGeneration } from './generation-store';
import { GenerationBanner } from './GenerationBanner';
import { SuiteViews } from './SuiteViews';

export function GeneratePanel(): ReactNode {
  const machine = useCompiledMachine();
  const settings = useSettings();
  const generation = useGeneration();
  useEffect(() => ensureGenerated(machine, settings), [machine, settings]);

  const isCurrent = generation.machine === machine;
  const result =
    useDocument(({ id }) => id) === generation.documentId ? generation.result : undefined;
  const isReady = isCurrent && generation.status.kind === 'ready';
  return (
    <>
      <div className="work-head stack">
        <GenerateControls result={isReady ? result : undefined} />
        <GenerationBanner
          status={isCurrent ? generation.status : { kind: 'working' }}
          result={result}
        />
      </div>
      {result && (
        <div className={`suite-views stack grow ${isReady ? '' : 'stale'}`} inert={!isReady}>
          <SuiteViews
            key={generation.serial}
            result={result}
            machine={isReady ? machine : undefined}
          />
        </div>
      )}
    </>
  );
}

import { useCallback, type ReactNode } from 'react';
import {
  distinguishingFigure,
  explainIdentification,
  relatedProperties,
} from '../../explain/nfsm/findings';
import { SetSpeaker } from '../../explain/nfsm/speaker';
import type { IdentificationStudy } from '../../explain/nfsm/studies';
import type { Studied } from '../../workers/jobs/nfsm';
import { coreRunner } from '../../workers/runners';
import { Banner } from '../shared/controls/Banner';
import { useLongJob, type LongJob } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { ExhibitView } from '../stepper/ExhibitView';
import { TreeFigureView } from '../stepper/TreeFigureView';
import { useCompiledMachine } from '../stores/tested';
import { StudyView } from './StudyView';

const runner = coreRunner();

export function Identifying(): ReactNode {
  const machine = useCompiledMachine();
  const task = useCallback<LongJob<Studied<IdentificationStudy>>>(
    (api, seconds) => api.identification(machine, seconds),
    [machine],
  );
  const speak = new SetSpeaker(machine.names);
  return (
    <StudyView job={useLongJob(runner, task)} subject="A distinguishing test">
      {(study) => (
        <div className="side-by-side grow">
          <div className="analysis scroll" tabIndex={0}>
            <Banner tone={study.test.kind === 'found' ? 'good' : 'warning'}>
              <Prose text={explainIdentification(speak, study)} />
            </Banner>
            <ExhibitView exhibit={relatedProperties(speak, study)} />
          </div>
          {study.test.kind === 'found' && (
            <TreeFigureView
              figure={distinguishingFigure(speak, study.test.tree, 'Distinguishing test')}
              isOutline
            />
          )}
        </div>
      )}
    </StudyView>
  );
}

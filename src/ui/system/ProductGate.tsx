import { useMemo, type ReactNode } from 'react';
import { completeWithLoops } from '../../core/machine/remedies';
import { Remedy } from '../remedies/Remedies';
import { Banner } from '../shared/controls/Banner';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import { LONGER, type Running } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { compiled, editMachine, useMachine } from '../stores/document';
import { buildProduct, cancelProduct, useProduct, type Unbuilt } from '../stores/product';
import { useShine } from '../stores/spotlight';
import { explainUnbuilt, placeOf } from './unbuilt';

/** Work on a system needs its product. Until there is one, this says why not. */
export function ProductGate({ children }: { children: ReactNode }): ReactNode {
  const { built, outcome, seconds } = useProduct();
  const isSystem = useMachine().components !== undefined;
  const job: Running<unknown> = {
    outcome,
    seconds,
    cancel: cancelProduct,
    retry: (longer) => void buildProduct(seconds * (longer ? LONGER : 1)),
  };
  const isWaiting = isSystem && (!built || !outcome);
  const unbuilt = outcome?.status === 'done' && 'flaw' in outcome.value ? outcome.value : undefined;
  return (
    <>
      {isWaiting && (
        <div className={`work-head ${built ? 'if-slow' : ''}`}>
          {unbuilt ? (
            <Flaw unbuilt={unbuilt} job={job} />
          ) : (
            <JobBanner job={job} doing="Building the product…" />
          )}
        </div>
      )}
      {(!isSystem || built) && (
        <div className="stack grow" inert={isWaiting}>
          {children}
        </div>
      )}
    </>
  );
}

function Flaw({ unbuilt, job }: { unbuilt: Unbuilt; job: Running<unknown> }): ReactNode {
  const drawn = compiled(useMachine());
  const { flaw } = unbuilt;
  useShine(useMemo(() => ({ ...placeOf(drawn, unbuilt), isLocal: true }), [drawn, unbuilt]));
  return (
    <Banner tone="warning" actions={flaw.kind === 'too-large' && <LongerButton job={job} />}>
      <Prose text={explainUnbuilt(drawn, unbuilt)} />
      {flaw.kind === 'local' && flaw.witness.kind === 'missing' && (
        <Remedy label="Complete with loops" onClick={() => editMachine(completeWithLoops)}>
          The state then ignores the input, and gives no output.
        </Remedy>
      )}
    </Banner>
  );
}

import { Suspense, type ReactNode } from 'react';
import { JobBanner } from '../shared/jobs/JobBanner';
import { LONGER, type Running } from '../shared/jobs/use-long-job';
import { lazyComponent } from '../shared/lazy-component';
import { useMachine } from '../stores/document';
import { buildProduct, cancelProduct, useProduct } from '../stores/product';

const FlawBanner = lazyComponent(() => import('./FlawBanner'), 'FlawBanner');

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
            <Suspense>
              <FlawBanner unbuilt={unbuilt} job={job} />
            </Suspense>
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

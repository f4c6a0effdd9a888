import { useMemo } from 'react';
import { withoutStrays } from '../../core/machine/components';
import type { Machine } from '../../core/machine/model';
import type { Text } from '../../explain/text';
import { coreRunner } from '../../workers/runners';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { compiled } from '../stores/document';
import { productOfDrawing, type Built, type Unbuilt } from '../stores/product';
import { explainUnbuilt } from '../system/unbuilt';

const runner = coreRunner();

/** What an implementation does, seen from outside: itself, or the product of its components. */
export function useObservable(drawn: Machine | undefined): { observable?: Machine; flaw?: Text } {
  const job = useMemo(
    (): CoreJob<Built | Unbuilt> | undefined =>
      drawn?.components && ((api) => productOfDrawing(api, drawn, 'implementation')),
    [drawn],
  );
  const outcome = useCoreJob(runner, job);
  if (!drawn?.components) return { observable: drawn };
  if (outcome?.status !== 'done') return {};
  const { value } = outcome;
  if ('machine' in value) return { observable: value.machine };
  return {
    flaw: explainUnbuilt(compiled(withoutStrays(drawn)), value),
  };
}

import { useEffect, useRef } from 'react';
import type { ImplementationSource } from '../../workers/experiment/connect';
import { useDocument } from '../stores/document';
import { awaitedPlace } from '../stores/place';

/**
 * A link holds no results, so one to a step of an experiment has the experiment carried out again.
 * A script waits for the reader's consent, and a person for their device.
 */
export function useLinkedStep(
  source: ImplementationSource | undefined,
  resume: (source: ImplementationSource, step: number) => void,
): void {
  const documentId = useDocument(({ id }) => id);
  const resumed = useRef<string>(undefined);
  useEffect(() => {
    const { step } = awaitedPlace();
    if (step === undefined || resumed.current === documentId) return;
    if (!source || source.kind === 'script' || source.kind === 'person') return;
    resumed.current = documentId;
    resume(source, step);
  });
}

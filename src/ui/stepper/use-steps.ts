import { useMemo, useState } from 'react';
import type { Telling, Walkthrough } from '../../explain/step';
import { awaitedPlace, useShownPlace } from '../stores/place';

interface Steps<Step extends Telling> {
  readonly walkthrough: Walkthrough<Step>;
  readonly index: number;
  readonly step: Step;
  readonly onStep: (index: number) => void;
}

/** What a `Stepper` takes. It begins at the step that a link asked for, else at the first. */
export function useSteps<Step extends Telling>(walkthrough: Walkthrough<Step>): Steps<Step> {
  const [index, onStep] = useState(() =>
    Math.min(awaitedPlace().step ?? 0, walkthrough.stepCount - 1),
  );
  useShownPlace({ step: index });
  const step = useMemo(() => walkthrough.step(index), [walkthrough, index]);
  return { walkthrough, index, step, onStep };
}

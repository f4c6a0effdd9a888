import type { Machine } from '../../core/machine/model';
import {
  changesBetween,
  matchedByName,
  type Changes,
  type Revision,
} from '../../core/retest/changes';
import { memoised } from '../shared/memoised';
import { compiled, currentContent, useDocument, useMachine } from './document';
import { useProduct } from './product';

const changesSince = memoised((old: Machine) =>
  memoised((machine: Machine) => changesBetween(old, machine)),
);

/** Suites follow the settings, so those count as new too. */
export function setBaseline(baseline: Machine | undefined): void {
  useDocument.setState(({ settings }) => ({ baseline, settings: { ...settings } }));
}

export function useBaseline(): Machine | undefined {
  return useDocument(({ baseline }) => baseline);
}

/** How the drawing differs from the baseline. */
export function useChanges(): Changes | undefined {
  const [baseline, machine] = [useBaseline(), useMachine()];
  return baseline && changesSince(baseline)(machine);
}

/** How the tested machine differs. The states of two products are matched by name. */
export function currentRevision(): Revision | undefined {
  const { built } = useProduct.getState();
  const machine = built?.machine ?? currentContent().machine;
  const old = built
    ? built.baseline && matchedByName(built.baseline, machine)
    : useDocument.getState().baseline;
  return old && { old: compiled(old), changes: changesSince(old)(machine) };
}

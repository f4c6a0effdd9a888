import { create } from 'zustand';
import type { Leg } from '../../core/suite/script';
import type { TreeNode } from '../../core/suite/tree';
import type { Generated } from '../../workers/jobs/generate';
import { awaitedPlace } from '../stores/place';
import { clearSelection } from '../stores/selection';

export type SuiteTab = 'script' | 'tree' | 'tests' | 'blocks' | 'study';

/** Where the user is in a generated suite. */
interface Playback {
  readonly tab: SuiteTab;
  /** That of the last suite. */
  readonly method?: string;
  /** The step of the construction; absent until the user starts stepping. */
  readonly step?: number;
  /** The test that is being stepped through, in place of the construction. */
  readonly test?: { readonly index: number; readonly step: number };
  readonly selectedNode?: TreeNode;
  /** What is picked in the script: its first leg's number, and its legs. */
  readonly stretch?: { readonly start: number; readonly legs: readonly Leg[] };
  readonly showsConvergentGraph: boolean;
}

const NOTHING_PICKED = { selectedNode: undefined, stretch: undefined };

export const usePlayback = create<Playback>(() => ({
  tab: 'tree',
  // A phone has no room for it beside the machine.
  showsConvergentGraph: matchMedia('(min-width: 768px)').matches,
}));

/** For a new suite; for none, if generating came to nothing. A tour opens as a strip. */
export function resetPlayback(result?: Generated): void {
  const { step, test: index } = awaitedPlace();
  const exists = index !== undefined && index < (result?.tests.length ?? 0);
  const test = exists ? { index, step: step ?? 0 } : undefined;
  usePlayback.setState(({ tab, method }) => {
    const { suite } = result ?? {};
    const isNewTour = suite?.tour !== undefined && suite.method !== method && !test;
    return {
      ...NOTHING_PICKED,
      step: test ? undefined : step,
      test,
      tab: isNewTour ? 'script' : tab,
      method: suite?.method ?? method,
    };
  });
}

export function goToStep(step: number): void {
  clearSelection();
  usePlayback.setState(({ test, tab }) => ({
    ...NOTHING_PICKED,
    ...(test ? { test: { ...test, step } } : { step }),
    tab: tab === 'script' && !test ? tab : 'tree',
  }));
}

export function stepThroughTest(index: number): void {
  usePlayback.setState({ test: { index, step: 0 } });
  goToStep(0);
}

export function leaveTest(): void {
  usePlayback.setState({ test: undefined });
}

export function selectNode(selectedNode: TreeNode | undefined): void {
  clearSelection();
  usePlayback.setState({ ...NOTHING_PICKED, selectedNode });
}

export function selectStretch(stretch: Playback['stretch']): void {
  clearSelection();
  usePlayback.setState({ ...NOTHING_PICKED, stretch });
}

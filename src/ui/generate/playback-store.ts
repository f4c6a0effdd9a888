import { create } from 'zustand';
import type { TreeNode } from '../../core/suite/tree';
import { awaitedPlace } from '../stores/place';
import { clearSelection } from '../stores/selection';

export type SuiteTab = 'tree' | 'tests' | 'blocks';

/** Where the user is in a generated suite. */
interface Playback {
  readonly tab: SuiteTab;
  /** The step of the construction; absent until the user starts stepping. */
  readonly step?: number;
  /** The test that is being stepped through, in place of the construction. */
  readonly test?: { readonly index: number; readonly step: number };
  readonly selectedNode?: TreeNode;
  readonly showsConvergentGraph: boolean;
}

export const usePlayback = create<Playback>(() => ({
  tab: 'tree', // A phone has no room for it beside the machine.
  showsConvergentGraph: matchMedia('(min-width: 768px)').matches,
}));

/** For a new suite of so many tests; for none, if generating came to nothing. */
export function resetPlayback(testCount: number): void {
  const { step, test: index } = awaitedPlace();
  const test = index !== undefined && index < testCount ? { index, step: step ?? 0 } : undefined;
  usePlayback.setState({ step: test ? undefined : step, test, selectedNode: undefined });
}

export function goToStep(step: number): void {
  clearSelection();
  usePlayback.setState(({ test }) => ({
    ...(test ? { test: { ...test, step } } : { step }),
    tab: 'tree',
    selectedNode: undefined,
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
  usePlayback.setState({ selectedNode });
}

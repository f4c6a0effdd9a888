import { create } from 'zustand';
import type { TreeNode } from '../../core/suite/tree';
import type { Viewpoint } from '../../formats/document/document';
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

export const usePlayback = create<Playback>(() => ({ tab: 'tree', showsConvergentGraph: true }));

type Place = Pick<Viewpoint, 'step' | 'test'>;

let awaited: Place | undefined;

export function playbackPlace(): Place {
  const { step, test } = usePlayback.getState();
  return test ? { test: test.index, step: test.step } : { step };
}

/** Makes the next suite open at this place, as a link asks. */
export function resumePlaybackAt(place: Place): void {
  awaited = place;
}

/** For a new suite of so many tests; for none, if generating came to nothing. */
export function resetPlayback(testCount: number): void {
  const { step, test: index } = awaited ?? {};
  if (testCount > 0) awaited = undefined;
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

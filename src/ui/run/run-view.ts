import { create } from 'zustand';
import { onOtherDocument } from '../stores/document';
import { GENERATED } from '../stores/suites';

export type RunTab = 'implementation' | 'tree' | 'tests' | 'steps' | 'next';

interface RunView {
  readonly suite: string;
  readonly tab: RunTab;
  /** The test that is stepped through. */
  readonly test?: number;
}

const FIRST_VIEW: RunView = { suite: GENERATED, tab: 'implementation' };

export const useRunView = create<RunView>(() => FIRST_VIEW);

onOtherDocument(() => useRunView.setState(FIRST_VIEW, true));

import { create } from 'zustand';
import { onOtherDocument } from '../stores/document';

export type DiagnoseTab = 'implementation' | 'result' | 'steps' | 'next';

/** Stands for the tests that the strategy makes itself. No suite's name begins with a line break. */
export const OWN_TESTS = '\nown';

interface DiagnoseView {
  readonly suite: string;
  readonly tab: DiagnoseTab;
  readonly step: number;
}

const FIRST_VIEW: DiagnoseView = { suite: OWN_TESTS, tab: 'implementation', step: 0 };

export const useDiagnoseView = create<DiagnoseView>(() => FIRST_VIEW);

onOtherDocument(() => useDiagnoseView.setState(FIRST_VIEW, true));

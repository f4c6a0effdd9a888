import { create } from 'zustand';

export const MACHINE_TABS = ['graph', 'text', 'table', 'components'] as const;
export const WORK_TABS = ['analyse', 'generate', 'check', 'run', 'diagnose', 'compare'] as const;
export const ANALYSE_TABS = [
  'properties',
  'simulate',
  'separate',
  'identify',
  'pairs',
  'choices',
  'minimise',
  'compare',
] as const;
export const CHECK_TABS = ['evidence', 'passing', 'select', 'score', 'reuse'] as const;
export const COMPARE_TABS = ['methods', 'experiments', 'pruning'] as const;

interface View {
  readonly machineTab: (typeof MACHINE_TABS)[number];
  readonly workTab: (typeof WORK_TABS)[number];
  readonly analyseTab: (typeof ANALYSE_TABS)[number];
  readonly compareTab: (typeof COMPARE_TABS)[number];
  readonly dialog?: 'baseline' | 'documents' | 'new' | 'share' | 'shortcuts';
}

/** Which tabs are in front, and which dialog is open. */
export const useView = create<View>(() => ({
  machineTab: 'graph',
  workTab: 'generate',
  analyseTab: 'properties',
  compareTab: 'methods',
}));

export function openDialog(dialog: View['dialog']): void {
  useView.setState({ dialog });
}

import { create } from 'zustand';
import { clamp } from '../shared/clamp';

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
export const CHECK_TABS = [
  'evidence',
  'so-far',
  'pair',
  'passing',
  'select',
  'score',
  'reuse',
] as const;
export const COMPARE_TABS = ['methods', 'experiments', 'pruning'] as const;

interface View {
  readonly machineTab: (typeof MACHINE_TABS)[number];
  readonly workTab: (typeof WORK_TABS)[number];
  readonly analyseTab: (typeof ANALYSE_TABS)[number];
  readonly compareTab: (typeof COMPARE_TABS)[number];
  /** Presenting and embedding leave only the machine, the tree and the narration. */
  readonly display: 'full' | 'present' | 'embed';
  readonly dialog?:
    | 'baseline'
    | 'ci'
    | 'documents'
    | 'gallery'
    | 'glossary'
    | 'homework'
    | 'lessons'
    | 'new'
    | 'share'
    | 'shortcuts'
    | 'worksheet';
}

/** Which tabs are in front, and which dialog is open. */
export const useView = create<View>(() => ({
  machineTab: 'graph',
  workTab: 'generate',
  analyseTab: 'properties',
  compareTab: 'methods',
  display: new URLSearchParams(location.search).has('embed') ? 'embed' : 'full',
}));

export function openDialog(dialog: View['dialog']): void {
  useView.setState({ dialog });
}

/** How much larger than usual the canvases draw. */
export function magnification(): number {
  return useView.getState().display === 'present' ? clamp(innerWidth / 1000, 1.2, 2) : 1;
}

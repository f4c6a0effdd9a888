import { create } from 'zustand';
import { onOtherDocument, useDocument } from '../stores/document';
import { useView } from '../stores/view';

export const NONDETERMINISM_PAGES = {
  kinds: 'Kinds of choice',
  observable: 'Make observable',
  reach: 'Reaching states',
  identify: 'Distinguishing test',
} as const;

export type NondeterminismPage = keyof typeof NONDETERMINISM_PAGES;

interface NondeterminismView {
  readonly page: NondeterminismPage;
  /** The input, by name, that stands for a silent step. */
  readonly silent?: string;
}

export const useNondeterminismView = create<NondeterminismView>(() => ({ page: 'kinds' }));

onOtherDocument(() => useNondeterminismView.setState({ page: 'kinds' }, true));

export function openNondeterminism(page: NondeterminismPage): void {
  useNondeterminismView.setState({ page });
  useView.setState({ workTab: 'analyse', analyseTab: 'choices' });
}

/** Undefined if that input has gone since. */
export function useSilentInput(): string | undefined {
  const silent = useNondeterminismView((view) => view.silent);
  return useDocument(({ history }) =>
    history.present.machine.inputs.find((input) => input === silent),
  );
}

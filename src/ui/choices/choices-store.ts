import { create } from 'zustand';
import { useDocument } from '../stores/document';
import { useView } from '../stores/view';

export const CHOICES_PAGES = {
  kinds: 'Kinds of choice',
  observable: 'Make observable',
  reach: 'Reaching states',
  identify: 'Distinguishing test',
} as const;

export type ChoicesPage = keyof typeof CHOICES_PAGES;

interface ChoicesView {
  readonly page: ChoicesPage;
  /** The input, by name, that stands for a silent step. */
  readonly silent?: string;
}

export const useChoicesView = create<ChoicesView>(() => ({ page: 'kinds' }));

useDocument.subscribe((now, before) => {
  if (now.id !== before.id) useChoicesView.setState({ page: 'kinds' }, true);
});

export function openChoicesPage(page: ChoicesPage): void {
  useChoicesView.setState({ page });
  useView.setState({ workTab: 'analyse', analyseTab: 'choices' });
}

/** Undefined if that input has gone since. */
export function useSilentInput(): string | undefined {
  const silent = useChoicesView((view) => view.silent);
  return useDocument(({ history }) =>
    history.present.machine.inputs.find((input) => input === silent),
  );
}

import { create } from 'zustand';
import { retest } from '../../core/retest/retest';
import { useBaseline } from '../stores/baseline';
import { useDocument } from '../stores/document';
import { GENERATED, OWN_SUITE } from '../stores/suites';
import { useView, type CHECK_TABS } from '../stores/view';

export type CheckTab = (typeof CHECK_TABS)[number];

interface CheckView {
  readonly documentId?: string;
  readonly suite?: string;
  readonly tab: CheckTab;
  readonly isEditing: boolean;
  /** Whether only what has changed since the baseline is taken to be in doubt. */
  readonly trustsRest?: boolean;
}

export const useCheckView = create<CheckView>(() => ({ tab: 'evidence', isEditing: true }));

/** The list of tests folds away, to give the view its room. */
export function showView(tab: CheckTab): void {
  useCheckView.setState({ tab, isEditing: false });
}

export function chooseSuite(suite: string): void {
  useCheckView.setState({ documentId: useDocument.getState().id, suite });
}

/** The name of the suite in hand: the one chosen for this document, else its first. */
export function useChosenSuite(): string {
  const [id, first] = [
    useDocument((open) => open.id),
    useDocument(({ suites }) => suites.at(0)?.name),
  ];
  return (
    useCheckView((view) => (view.documentId === id ? view.suite : undefined)) ?? first ?? OWN_SUITE
  );
}

export function useTrustsRest(): boolean {
  const hasBaseline = useBaseline() !== undefined;
  return useCheckView(({ trustsRest = false }) => trustsRest) && hasBaseline;
}

export function checkGenerated(): void {
  chooseSuite(GENERATED);
  useCheckView.setState({ trustsRest: useDocument.getState().settings.method === retest.id });
  showView('evidence');
  useView.setState({ workTab: 'check' });
}

export function editSuite(suite: string): void {
  chooseSuite(suite);
  useCheckView.setState({ tab: 'evidence', isEditing: true });
  useView.setState({ workTab: 'check' });
}

useDocument.subscribe(({ id }, before) => {
  if (id !== before.id)
    useCheckView.setState({ tab: 'evidence', isEditing: true, trustsRest: false });
});

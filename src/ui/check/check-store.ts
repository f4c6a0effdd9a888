import { create } from 'zustand';
import { retest } from '../../core/retest/retest';
import { useBaseline } from '../stores/baseline';
import { onOtherDocument, useDocument } from '../stores/document';
import { GENERATED, OWN_SUITE } from '../stores/suites';
import { useView, type CHECK_TABS } from '../stores/view';

export type CheckTab = (typeof CHECK_TABS)[number];

interface CheckView {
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
  useCheckView.setState({ suite });
}

/** The name of the suite in hand: the one chosen for this document, else its first. */
export function useChosenSuite(): string {
  const first = useDocument(({ suites }) => suites.at(0)?.name);
  return useCheckView(({ suite }) => suite) ?? first ?? OWN_SUITE;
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

onOtherDocument(() =>
  useCheckView.setState({ suite: undefined, tab: 'evidence', isEditing: true, trustsRest: false }),
);

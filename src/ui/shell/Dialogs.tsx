import { createElement, Suspense, type ReactNode } from 'react';
import { lazyComponent } from '../shared/lazy-component';
import { useView } from '../stores/view';

const DIALOGS = {
  baseline: lazyComponent(() => import('../baseline/BaselineChoices'), 'BaselineDialog'),
  documents: lazyComponent(() => import('../documents/DocumentsDialog'), 'DocumentsDialog'),
  new: lazyComponent(() => import('../documents/NewDialog'), 'NewDialog'),
  share: lazyComponent(() => import('../documents/ShareDialog'), 'ShareDialog'),
  shortcuts: lazyComponent(() => import('../editing/ShortcutsDialog'), 'ShortcutsDialog'),
};

export function Dialogs(): ReactNode {
  const name = useView(({ dialog }) => dialog);
  return <Suspense>{name && createElement(DIALOGS[name])}</Suspense>;
}

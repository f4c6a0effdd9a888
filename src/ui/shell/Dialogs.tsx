import { createElement, Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from '../shared/controls/ErrorBoundary';
import { lazyComponent } from '../shared/lazy-component';
import { useView } from '../stores/view';

const DIALOGS = {
  baseline: lazyComponent(() => import('../baseline/BaselineChoices'), 'BaselineDialog'),
  ci: lazyComponent(() => import('../generate/CiDialog'), 'CiDialog'),
  documents: lazyComponent(() => import('../documents/DocumentsDialog'), 'DocumentsDialog'),
  gallery: lazyComponent(() => import('../gallery/GalleryDialog'), 'GalleryDialog'),
  glossary: lazyComponent(() => import('../lessons/GlossaryDialog'), 'GlossaryDialog'),
  homework: lazyComponent(() => import('../homework/HomeworkDialog'), 'HomeworkDialog'),
  lessons: lazyComponent(() => import('../lessons/LessonsDialog'), 'LessonsDialog'),
  worksheet: lazyComponent(() => import('../homework/WorksheetDialog'), 'WorksheetDialog'),
  new: lazyComponent(() => import('../documents/NewDialog'), 'NewDialog'),
  share: lazyComponent(() => import('../documents/ShareDialog'), 'ShareDialog'),
  shortcuts: lazyComponent(() => import('../editing/ShortcutsDialog'), 'ShortcutsDialog'),
};

export function Dialogs(): ReactNode {
  const name = useView(({ dialog }) => dialog);
  return (
    <ErrorBoundary key={name}>
      <Suspense>{name && createElement(DIALOGS[name])}</Suspense>
    </ErrorBoundary>
  );
}

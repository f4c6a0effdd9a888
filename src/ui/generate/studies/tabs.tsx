import type { ComponentType } from 'react';
import type { Suite } from '../../../core/generate/generate';
import type { Tab } from '../../shared/controls/TabbedView';
import { lazyComponent } from '../../shared/lazy-component';

/** Some methods have a further tab, which holds them against their paper's claims. */
const STUDIES: Partial<Record<string, [label: string, View: ComponentType<{ suite: Suite }>]>> = {
  uio: ['Ways to check', lazyComponent(() => import('./SizeStudies'), 'WaysToCheck')],
  partial: ['Weaker stages', lazyComponent(() => import('./SizeStudies'), 'Stages')],
  sc: ['Other stages', lazyComponent(() => import('./SizeStudies'), 'Stages')],
  dd: ['Against Wp', lazyComponent(() => import('./SizeStudies'), 'AgainstWp')],
  'uio-tour': ['Is it complete?', lazyComponent(() => import('./Propositions'), 'Propositions')],
  beta: ['Coverage', lazyComponent(() => import('./HierarchyCoverage'), 'HierarchyCoverage')],
};

export function studyTab(suite: Suite): Tab<'study'>[] {
  const study = STUDIES[suite.method];
  if (!study) return [];
  const [label, View] = study;
  return [{ id: 'study', label, content: <View suite={suite} /> }];
}

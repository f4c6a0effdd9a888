import type { Viewpoint } from '../../formats/document/document';
import { chooseSuite, showView, useCheckView } from '../check/check-store';
import { useDiagnoseView } from '../diagnose/diagnose-view';
import { useIdentify } from '../identify/identify-store';
import { useRunView } from '../run/run-view';
import { awaitPlace, placeOnShow } from '../stores/place';
import {
  ANALYSE_TABS,
  CHECK_TABS,
  COMPARE_TABS,
  MACHINE_TABS,
  useView,
  WORK_TABS,
} from '../stores/view';

export function goTo(view: Viewpoint): void {
  useView.setState({
    machineTab: MACHINE_TABS.find((tab) => tab === view.machineTab) ?? 'graph',
    workTab: WORK_TABS.find((tab) => tab === view.workTab) ?? 'generate',
    analyseTab: ANALYSE_TABS.find((tab) => tab === view.innerTab) ?? 'properties',
    compareTab: COMPARE_TABS.find((tab) => tab === view.innerTab) ?? 'methods',
  });
  if (view.workTab === 'check')
    showView(CHECK_TABS.find((tab) => tab === view.innerTab) ?? 'evidence');
  if (view.workTab === 'run') useRunView.setState({ test: view.test });
  if (view.suite !== undefined) takeSuite(view.suite, view.workTab);
  useCheckView.setState({ trustsRest: view.trustsRest });
  if (view.identify) useIdentify.setState(view.identify);
  awaitPlace(view);
}

function takeSuite(suite: string, workTab?: string): void {
  if (workTab === 'run') useRunView.setState({ suite });
  else if (workTab === 'diagnose') useDiagnoseView.setState({ suite });
  else chooseSuite(suite);
}

export function viewpoint(): Viewpoint {
  const { machineTab, workTab, analyseTab, compareTab } = useView.getState();
  const checking = useCheckView.getState();
  const inner = {
    analyse: {
      innerTab: analyseTab,
      identify: analyseTab === 'identify' ? useIdentify.getState() : undefined,
    },
    check: { innerTab: checking.tab, suite: checking.suite, trustsRest: checking.trustsRest },
    generate: {},
    run: { suite: useRunView.getState().suite, test: useRunView.getState().test },
    diagnose: { suite: useDiagnoseView.getState().suite },
    compare: { innerTab: compareTab },
  };
  return { machineTab, workTab, ...placeOnShow(), ...inner[workTab] };
}

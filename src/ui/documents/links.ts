import { NO_LAYOUT, type Viewpoint } from '../../formats/document/document';
import { isLink, packLink } from '../../formats/document/link';
import { serialiseDocument } from '../../formats/document/serialise';
import { chooseSuite, showView, useCheckView } from '../check/check-store';
import { useIdentify } from '../identify/identify-store';
import { currentDocument, useDocument } from '../stores/document';
import { notify } from '../stores/notices';
import { awaitPlace, placeOnShow } from '../stores/place';
import { ANALYSE_TABS, CHECK_TABS, MACHINE_TABS, useView, WORK_TABS } from '../stores/view';
import { createDocument } from './library';
import { readInTurn } from './restoring';

/** A link to the open document, as it is being looked at. */
export async function shareLink(): Promise<string> {
  const document = currentDocument();
  // An automatic layout comes out the same again, and would make up most of the link.
  const layout = document.layout.isAutomatic ? NO_LAYOUT : document.layout;
  const text = serialiseDocument({ ...document, layout }, viewpoint());
  return location.href.replace(/#.*/s, '') + (await packLink(text));
}

/** Opens the link in the address bar, if there is one. Says whether a document came of it. */
export async function openLink(): Promise<boolean> {
  const fragment = location.hash;
  if (!isLink(fragment)) return false;
  const result = await readInTurn((api) => api.readLink(fragment));
  if ('error' in result) {
    notify('open', { tone: 'error', title: 'Could not open the link', details: [result.error] });
  } else {
    await createDocument(result.document, () => goTo(result.view ?? {}));
  }
  // Or each reload would make one more document.
  history.replaceState(null, '', location.pathname + location.search);
  return !('error' in result);
}

function goTo(view: Viewpoint): void {
  useView.setState({
    machineTab: MACHINE_TABS.find((tab) => tab === view.machineTab) ?? 'graph',
    workTab: WORK_TABS.find((tab) => tab === view.workTab) ?? 'generate',
    analyseTab: ANALYSE_TABS.find((tab) => tab === view.innerTab) ?? 'properties',
  });
  if (view.workTab === 'check')
    showView(CHECK_TABS.find((tab) => tab === view.innerTab) ?? 'evidence');
  if (view.suite !== undefined) chooseSuite(view.suite);
  if (view.identify) useIdentify.setState(view.identify);
  awaitPlace(view);
}

function viewpoint(): Viewpoint {
  const { machineTab, workTab, analyseTab } = useView.getState();
  const checking = useCheckView.getState();
  const suite = checking.documentId === useDocument.getState().id ? checking.suite : undefined;
  const inner = {
    analyse: {
      innerTab: analyseTab,
      identify: analyseTab === 'identify' ? useIdentify.getState() : undefined,
    },
    check: { innerTab: checking.tab, suite },
    generate: {},
    run: {},
    diagnose: {},
  };
  return { machineTab, workTab, ...inner[workTab], ...placeOnShow() };
}

import { SUITE_WRITERS, type SuiteWriter } from '../../formats/suites';
import type { Generated } from '../../workers/generate-job';
import { download, gather } from '../shared/download';
import type { MenuItem } from '../shared/Menu';
import { useDocument } from '../stores/document';
import { notify, notifyIfSlow } from '../stores/notices';

const TOPIC = 'export';

export function exportItems(result: Generated): MenuItem[] {
  return SUITE_WRITERS.map((writer) => ({
    label: writer.name,
    run: () => void exportSuite(result, writer),
  }));
}

async function exportSuite({ suite, generationMs }: Generated, writer: SuiteWriter): Promise<void> {
  const name = `${useDocument.getState().name}-${suite.method}-${suite.maxStates}-states`;
  const wanted = new AbortController();
  try {
    const writing = gather(writer.write({ ...suite, generationMs }), wanted.signal);
    const file = await notifyIfSlow(TOPIC, 'Writing the suite…', () => wanted.abort(), writing);
    if (file) download(name, writer.extension, file);
  } catch (error) {
    const details = [
      `${String(error)}. The command "fsm-workbench generate" writes suites of any size.`,
    ];
    notify(TOPIC, { tone: 'error', title: 'The suite could not be written', details });
  }
}

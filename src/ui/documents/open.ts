import { newDocument } from '../../formats/document/document';
import { counted } from '../../explain/text';
import type { Example } from '../../learn/examples';
import type { ReadResult } from '../../workers/read-job';
import { coreRunner } from '../../workers/runners';
import { notify, notifyIfSlow } from '../stores/notices';
import { createDocument, restoreBackup } from './library';
import { arrived, orError, type Arrived } from './restoring';

const TOPIC = 'open';
const runner = coreRunner();

export function openExample(example: Example): Promise<void> {
  runner.cancel();
  notify(TOPIC, undefined);
  return createDocument(newDocument(example.name, example));
}

export async function openFile(file: File): Promise<void> {
  await open(file, file.name, file.name.replace(/(.)(\.fsm(?=\.json))?\.[^.]*$/, '$1'));
}

export async function openText(text: string): Promise<void> {
  await open(new Blob([text]), 'the pasted text', 'Pasted machine');
}

async function open(source: Blob, description: string, name: string): Promise<void> {
  const read = await readSource(source, description, name);
  if (!read) return;
  if ('backup' in read) {
    const details = await restoreBackup(read.backup);
    const title = `Added ${counted(read.backup.length - details.length, 'document')} from the backup`;
    return notify(TOPIC, { tone: details.length > 0 ? 'error' : 'info', title, details });
  }
  await createDocument(read.document);
  if (read.notes.length > 0)
    notify(TOPIC, { tone: 'info', title: `Opened ${description}`, details: read.notes });
}

/** Reads a file without opening it. A failure is reported to the user, and gives nothing. */
export async function readSource(
  source: Blob,
  description: string,
  name: string,
): Promise<Arrived | { readonly backup: readonly string[] } | undefined> {
  const reading = runner.run<ReadResult>((api) => api.read(source, name));
  const outcome = await notifyIfSlow(
    TOPIC,
    `Opening ${description}…`,
    () => runner.cancel(),
    reading,
  );
  if (outcome.status === 'cancelled') return undefined;
  const result = orError(outcome);
  if (!('error' in result)) return 'backup' in result ? result : arrived(result);
  notify(TOPIC, { tone: 'error', title: `Could not open ${description}`, details: [result.error] });
  return undefined;
}

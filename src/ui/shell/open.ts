import type { Example } from '../../learn/examples';
import type { ReadResult } from '../../workers/read-job';
import { coreRunner } from '../../workers/runners';
import { openDocument } from '../stores/document';
import { crashMessage, notify } from '../stores/notices';

const TOPIC = 'open';
const SLOW_MS = 300;
const runner = coreRunner();

export function openExample(example: Example): void {
  runner.cancel();
  notify(TOPIC, undefined);
  openDocument(example.name, example);
}

export function openFile(file: File): Promise<void> {
  return open(file, file.name, file.name.replace(/(.)\.[^.]*$/, '$1'));
}

export function openText(text: string): Promise<void> {
  return open(new Blob([text]), 'the pasted text', 'Pasted machine');
}

async function open(source: Blob, description: string, name: string): Promise<void> {
  const action = { label: 'Cancel', run: () => runner.cancel() };
  const timer = setTimeout(
    () => notify(TOPIC, { tone: 'info', title: `Opening ${description}…`, action }),
    SLOW_MS,
  );
  const outcome = await runner.run<ReadResult>((api) => api.read(source));
  clearTimeout(timer);
  notify(TOPIC, undefined);

  const fail = (reason: string): void =>
    notify(TOPIC, { tone: 'error', title: `Could not open ${description}`, details: [reason] });
  if (outcome.status === 'cancelled') return;
  if (outcome.status === 'crashed') return fail(crashMessage(outcome.message));
  if ('error' in outcome.value) return fail(outcome.value.error);
  openDocument(name, outcome.value);
  const { notes: details } = outcome.value;
  if (details.length > 0) notify(TOPIC, { tone: 'info', title: `Opened ${description}`, details });
}

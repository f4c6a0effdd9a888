import { counted } from '../../explain/text';
import { newDocument } from '../../formats/document/document';
import { homeworkFormatIn } from '../../formats/homework-markers';
import type { Example } from '../../learn/example';
import type { ReadResult, Unreadable } from '../../workers/jobs/read';
import { coreRunner } from '../../workers/runners';
import { notify } from '../stores/notices';
import { createDocument, restoreBackup } from './library';
import { arrived, readAsking, type Arrived } from './restoring';
import { goTo } from './viewpoint';

const TOPIC = 'open';

const runner = coreRunner();

export function openExample(example: Example): Promise<void> {
  runner.cancel();
  notify(TOPIC, undefined);
  const { name, extras, view } = example;
  return createDocument({ ...newDocument(name, example), ...extras }, view && (() => goTo(view)));
}

export async function openFile(file: File): Promise<void> {
  if (await homeworkFormatIn(file)) return openHomework([file]);
  return open({
    content: file,
    description: file.name,
    name: file.name.replace(/(.)(\.fsm(?=\.json))?\.[^.]*$/, '$1'),
  });
}

/** Homework is taken as a whole. Of anything else, the first file is opened. */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return notify(TOPIC, { tone: 'error', title: 'The folder is empty' });
  const hasHomework = (await Promise.all(files.map(homeworkFormatIn))).some(Boolean);
  return hasHomework ? openHomework(files) : openFile(files[0]);
}

async function openHomework(files: readonly File[]): Promise<void> {
  return (await import('../homework/opening')).openHomeworkFiles(files);
}

export function openText(text: string): Promise<void> {
  return open({
    content: new Blob([text]),
    description: 'the pasted text',
    name: 'Pasted machine',
  });
}

interface Source {
  readonly content: Blob;
  readonly description: string;
  /** For the document, unless the file has a name in it. */
  readonly name: string;
}

type Read = Arrived | { readonly backup: readonly string[] };

function open(source: Source): Promise<void> {
  return readSource(source, async (read) => {
    if ('document' in read) return createDocument(read.document);
    const details = await restoreBackup(read.backup);
    const title = `Added ${counted(read.backup.length - details.length, 'document')} from the backup`;
    notify(TOPIC, { tone: details.length > 0 ? 'error' : 'info', title, details });
  });
}

/** Reads a file and hands it on. The user is told what was guessed. */
export function readSource(
  { content, description, name }: Source,
  accept: (read: Read) => Promise<void> | void,
): Promise<void> {
  return readAsking<Exclude<ReadResult, Unreadable>>({
    runner,
    doing: 'Opening',
    description,
    read: (api, answers) => api.read(content, name, answers),
    accept(result) {
      if ('backup' in result) return accept(result);
      if (result.notes.length > 0)
        notify(TOPIC, { tone: 'info', title: `Opened ${description}`, details: result.notes });
      return accept(arrived(result));
    },
  });
}

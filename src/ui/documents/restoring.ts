import type { Remote } from 'comlink';
import type { Viewpoint, WorkbenchDocument } from '../../formats/document/document';
import type { Answers } from '../../formats/read-error';
import type { CoreApi } from '../../workers/core.worker';
import type { Opened, Unreadable } from '../../workers/jobs/read';
import { coreRunner } from '../../workers/runners';
import { JobRunner, type Outcome } from '../../workers/runtime/job-runner';
import { unpack } from '../../workers/runtime/packed';
import { compiled } from '../stores/document';
import { crashMessage, notify, notifyIfSlow } from '../stores/notices';

export interface Arrived {
  readonly document: WorkbenchDocument;
  readonly view?: Viewpoint;
  readonly notes: readonly string[];
}

export function arrived({ document, packed, view, notes }: Opened): Arrived {
  const machine = unpack(packed);
  compiled.remember(machine, packed.compiled);
  return { document: { ...document, machine }, view, notes };
}

export function orError<Value>(outcome: Outcome<Value>): Value | Unreadable {
  if (outcome.status === 'done') return outcome.value;
  return {
    error: outcome.status === 'crashed' ? crashMessage(outcome.message) : 'it was cancelled',
  };
}

const queue = coreRunner();

/** Reads in a worker. Reads take turns, so that none cancels another. */
export async function readInTurn(
  job: (api: Remote<CoreApi>) => Promise<Opened | Unreadable>,
): Promise<Arrived | Unreadable> {
  const result = orError(await queue.enqueue(job));
  return 'error' in result ? result : arrived(result);
}

export function restore(text: string): Promise<Arrived | Unreadable> {
  return readInTurn((api) => api.restore(text));
}

interface Reading<Value> {
  readonly runner: JobRunner<CoreApi>;
  readonly doing: string;
  readonly description: string;
  readonly read: (api: Remote<CoreApi>, answers: Answers) => Promise<Value | Unreadable>;
  readonly accept: (value: Value) => Promise<void> | void;
}

/** Reads a user's file. They can cancel, are asked what is ambiguous, and are told why it failed. */
export async function readAsking<Value extends object>(
  reading: Reading<Value>,
  answers: Answers = [],
): Promise<void> {
  const { runner, doing, description, read, accept } = reading;
  const work = runner.run((api) => read(api, answers));
  const outcome = await notifyIfSlow(
    'open',
    `${doing} ${description}…`,
    () => runner.cancel(),
    work,
  );
  if (outcome.status === 'cancelled') return;
  const result = orError(outcome);
  if (!('error' in result)) return accept(result);
  const { error, choices } = result;
  const actions = choices?.map(({ id, label }) => ({
    label,
    run: () => void readAsking(reading, [...answers, id]),
  }));
  const title = choices ? `How should ${description} be read?` : `Could not open ${description}`;
  notify('open', { tone: choices ? 'info' : 'error', title, details: [error], actions });
}

import type { Remote } from 'comlink';
import type { Viewpoint, WorkbenchDocument } from '../../formats/document/document';
import type { CoreApi } from '../../workers/core.worker';
import type { Opened, Unreadable } from '../../workers/jobs/read';
import { coreRunner } from '../../workers/runners';
import type { Outcome } from '../../workers/runtime/job-runner';
import { unpack } from '../../workers/runtime/packed';
import { compiled } from '../stores/document';
import { crashMessage } from '../stores/notices';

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

const runner = coreRunner();

/** Reads in a worker. Reads take turns, so that none cancels another. */
export async function readInTurn(
  job: (api: Remote<CoreApi>) => Promise<Opened | Unreadable>,
): Promise<Arrived | Unreadable> {
  const result = orError(await runner.enqueue(job));
  return 'error' in result ? result : arrived(result);
}

export function restore(text: string): Promise<Arrived | Unreadable> {
  return readInTurn((api) => api.restore(text));
}

import { proxy } from 'comlink';
import { create } from 'zustand';
import type { SizeEstimate } from '../../core/generate/method';
import type { Refusal } from '../../core/generate/refusal';
import type { Found } from '../../core/generate/shortest/best';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Settings } from '../../formats/document/document';
import type { Generated, GenerateProgress, GenerateResult } from '../../workers/jobs/generate';
import { coreRunner } from '../../workers/runners';
import type { Outcome } from '../../workers/runtime/job-runner';
import { requestOf } from '../stores/bound';
import { useDocument } from '../stores/document';
import { keepFound } from '../stores/found';
import { resetPlayback } from './playback-store';

export type GenerationStatus =
  | { readonly kind: 'working'; readonly progress?: GenerateProgress }
  | { readonly kind: 'ready' }
  | { readonly kind: 'refused'; readonly refusal: Refusal }
  | { readonly kind: 'needs-consent'; readonly estimate: SizeEstimate }
  | { readonly kind: 'cancelled' }
  | { readonly kind: 'crashed'; readonly message: string };

interface Generation {
  /** What the status and the result are about. */
  readonly documentId?: string;
  readonly machine?: CompiledMachine;
  readonly settings?: Settings;
  readonly status: GenerationStatus;
  /** While another suite for the same document is being made, the last one stays, marked stale. */
  readonly result?: Generated;
  /** Counts the results, so that views can start afresh for each. */
  readonly serial: number;
}

export const useGeneration = create<Generation>(() => ({ status: { kind: 'working' }, serial: 0 }));

/** A larger tree takes enough time and memory to ask first. */
const ASK_ABOVE_NODES = 4_000_000;
const EDIT_PAUSE_MS = 120;
const runner = coreRunner();
let latestAttempt: object | undefined;

/** Generates, unless that has been done for this machine and these settings. */
export function ensureGenerated(machine: CompiledMachine, settings: Settings): void {
  const last = useGeneration.getState();
  if (last.machine !== machine || last.settings !== settings)
    void startGenerating(machine, settings);
}

export async function startGenerating(
  machine: CompiledMachine,
  settings: Settings,
  askAbove = ASK_ABOVE_NODES,
): Promise<void> {
  const attempt = (latestAttempt = {});
  const isCurrent = (): boolean =>
    attempt === latestAttempt && useGeneration.getState().status.kind === 'working';
  let found: Found | undefined;
  const report = proxy((progress: GenerateProgress) => {
    if (!isCurrent()) return;
    found = progress.found ?? found;
    useGeneration.setState({ status: { kind: 'working', progress: { ...progress, found } } });
  });
  const last = useGeneration.getState();
  const documentId = useDocument.getState().id;
  const isSameDocument = last.documentId === documentId;
  const result = isSameDocument ? last.result : undefined;
  useGeneration.setState({ documentId, machine, settings, result, status: { kind: 'working' } });
  // Edits come in bursts, and each would end a busy worker.
  if (isSameDocument && last.machine !== machine)
    await new Promise((go) => setTimeout(go, EDIT_PAUSE_MS));
  if (!isCurrent()) return;
  const outcome = await runner.run<GenerateResult>((api) =>
    api.generate(machine, requestOf(machine, settings), askAbove, report),
  );
  if (!isCurrent()) return;
  const generated =
    outcome.status === 'done' && 'suite' in outcome.value ? outcome.value : undefined;
  keepFound(machine, settings, generated?.found);
  resetPlayback(generated);
  useGeneration.setState(({ serial }) => ({
    result: undefined,
    ...settled(outcome),
    serial: serial + 1,
  }));
}

function settled(outcome: Outcome<GenerateResult>): Pick<Generation, 'status' | 'result'> {
  if (outcome.status === 'cancelled') return { status: { kind: 'cancelled' } };
  if (outcome.status === 'crashed')
    return { status: { kind: 'crashed', message: outcome.message } };
  const { value } = outcome;
  if ('refusal' in value) return { status: { kind: 'refused', refusal: value.refusal } };
  if ('needsConsent' in value)
    return { status: { kind: 'needs-consent', estimate: value.needsConsent } };
  return { status: { kind: 'ready' }, result: value };
}

export function cancelGenerating(): void {
  runner.cancel();
}

/** The best so far is proved, in a fresh worker, and becomes the suite. */
export function stopSearching(found: Found): void {
  const { machine, settings } = useGeneration.getState();
  if (!machine || !settings) return;
  keepFound(machine, settings, found);
  void startGenerating(machine, settings, Infinity);
}

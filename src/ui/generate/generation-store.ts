import { proxy } from 'comlink';
import { create } from 'zustand';
import { AUTO } from '../../core/generate/catalogue';
import type { MethodOptions, SizeEstimate } from '../../core/generate/method';
import type { Refusal } from '../../core/generate/plan';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Generated, GenerateProgress, GenerateResult } from '../../workers/generate-job';
import type { Outcome } from '../../workers/job-runner';
import { coreRunner } from '../../workers/runners';
import { resetPlayback } from './playback-store';

export interface GenerateSettings {
  readonly method: string;
  readonly extra: number;
  readonly options: MethodOptions;
}

export const useGenerateSettings = create<GenerateSettings>(() => ({
  method: AUTO,
  extra: 1,
  options: {},
}));

export type GenerationStatus =
  | { readonly kind: 'working'; readonly progress?: GenerateProgress }
  | { readonly kind: 'ready' }
  | { readonly kind: 'refused'; readonly refusal: Refusal }
  | { readonly kind: 'needs-consent'; readonly estimate: SizeEstimate }
  | { readonly kind: 'cancelled' }
  | { readonly kind: 'crashed'; readonly message: string };

interface Generation {
  /** What the status and the result are about. */
  readonly machine?: CompiledMachine;
  readonly settings?: GenerateSettings;
  readonly status: GenerationStatus;
  /** While another suite for the same machine is being made, the last one stays in view. */
  readonly result?: Generated;
  /** Counts the results, so that views can start afresh for each. */
  readonly serial: number;
}

export const useGeneration = create<Generation>(() => ({ status: { kind: 'working' }, serial: 0 }));

/** A larger tree takes enough time and memory to ask first. */
const ASK_ABOVE_NODES = 4_000_000;
const runner = coreRunner();

/** Generates, unless that has been done for this machine and these settings. */
export function ensureGenerated(machine: CompiledMachine, settings: GenerateSettings): void {
  const last = useGeneration.getState();
  if (last.machine !== machine || last.settings !== settings)
    void startGenerating(machine, settings);
}

export async function startGenerating(
  machine: CompiledMachine,
  settings: GenerateSettings,
  askAbove = ASK_ABOVE_NODES,
): Promise<void> {
  const isCurrent = (): boolean => {
    const now = useGeneration.getState();
    return now.machine === machine && now.settings === settings && now.status.kind === 'working';
  };
  const report = proxy((progress: GenerateProgress) => {
    if (isCurrent()) useGeneration.setState({ status: { kind: 'working', progress } });
  });
  useGeneration.setState((last) => {
    const result = last.machine === machine ? last.result : undefined;
    return { machine, settings, result, status: { kind: 'working' } };
  });
  const outcome = await runner.run<GenerateResult>((api) =>
    api.generate(machine, settings, askAbove, report),
  );
  if (!isCurrent()) return;
  resetPlayback();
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

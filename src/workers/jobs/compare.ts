import { mutationScore } from '../../core/check/score/score';
import {
  machineFor,
  type Design,
  type Trial,
  type TrialResult,
} from '../../core/compare/experiment';
import { measuresOf, type Measures } from '../../core/compare/measures';
import { generate, type Suite } from '../../core/generate/generate';
import type { GenerateRequest } from '../../core/generate/plan';
import type { Refused } from '../../core/generate/refusal';
import type { CompiledMachine } from '../../core/machine/compile';
import { explainRefusal } from '../../explain/generation';
import type { Text } from '../../explain/text';
import { budgetOf } from '../runtime/time-budget';

const MOST_NODES = 4_000_000;
const MOST_NODES_SHOWN = 500_000;
const SECONDS_FOR_SCORE = 3;

export interface Entry extends Measures, Pick<Suite, 'guarantee'> {
  /** Absent if no mutant was faulty, or the time ran out. */
  readonly score?: number;
  /** Absent if it is too large to keep beside the others. */
  readonly shown?: Pick<Suite, 'tree' | 'specification'>;
}

function timed(
  machine: CompiledMachine,
  request: GenerateRequest,
): { suite: Suite; measures: Measures } | Refused {
  const started = performance.now();
  const suite = generate(machine, { ...request, nodeLimit: MOST_NODES });
  return 'refusal' in suite
    ? suite
    : { suite, measures: measuresOf(suite, performance.now() - started) };
}

export function entryJob(
  machine: CompiledMachine,
  request: GenerateRequest,
): Entry | { readonly reason: Text } {
  const made = timed(machine, request);
  if ('refusal' in made) return { reason: explainRefusal(machine, request.method, made.refusal) };
  const { suite, measures } = made;
  const { guarantee, tree, specification, extra } = suite;
  const { killed, survived, isFinished } = mutationScore(
    suite,
    { kind: extra === 0 ? 'single' : 'sample' },
    budgetOf(SECONDS_FOR_SCORE),
  );
  const score = isFinished && killed + survived > 0 ? killed / (killed + survived) : undefined;
  return {
    ...measures,
    guarantee,
    score,
    shown: tree.size <= MOST_NODES_SHOWN ? { tree, specification } : undefined,
  };
}

/** The search gets a tenth of its usual effort, as there are many machines. */
export function experimentJob(design: Design, trial: Trial): TrialResult {
  const machine = machineFor(design, trial);
  const options = { sequences: design.isPairwise ? 'pairwise' : 'compact', effort: '10' };
  const measures = design.methods.map((method) => {
    const made = timed(machine, { method, extra: trial.extra, options });
    return [method, 'refusal' in made ? undefined : made.measures] as const;
  });
  return { ...trial, measures: Object.fromEntries(measures) };
}

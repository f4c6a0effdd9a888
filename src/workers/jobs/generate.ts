import { range } from '../../core/collections';
import { countingMethodFor, STANDALONE_METHODS } from '../../core/generate/catalogue';
import type { EndingKind } from '../../core/generate/facts';
import { buildSuite, generate, rivalSize, type Suite } from '../../core/generate/generate';
import type { SizeEstimate } from '../../core/generate/method';
import { planSuite, type GenerateRequest, type Plan } from '../../core/generate/plan';
import type { Refused } from '../../core/generate/refusal';
import type { Found, SearchNews } from '../../core/generate/shortest/best';
import { endingFor } from '../../core/generate/stages';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Identifiers } from '../../core/machine/words';
import type { TreeSize } from '../../core/recorder';
import { provedAfter } from '../../core/suite/convergence';
import { leavesOf, testsIn, wordOf } from '../../core/suite/paths';
import { throttled } from '../runtime/throttled';

export interface GenerateProgress {
  /** State counting has none. Its fraction is of the limit. */
  readonly estimate?: SizeEstimate;
  readonly fraction: number;
  /** Of a search: the length so far, and the suite itself whenever it is a new one. */
  readonly length?: number;
  readonly firstLength?: number;
  readonly found?: Found;
}

/** A suite with all that its views need. */
export interface Generated {
  readonly suite: Suite;
  readonly generationMs: number;
  /** The last node of each test. */
  readonly tests: Int32Array;
  readonly provedAfter?: Int32Array;
  /** For a re-test: the size of Auto's suite for the whole machine. */
  readonly best?: TreeSize;
  /** What a search ended with. */
  readonly found?: Found;
  readonly endings: readonly { readonly kind: EndingKind; readonly byState: Identifiers }[];
}

export type GenerateResult = Generated | Refused | { readonly needsConsent: SizeEstimate };

/** A suite estimated at more than `askAbove` nodes is not built: its estimate is returned. */
export function generateJob(
  machine: CompiledMachine,
  request: GenerateRequest,
  askAbove: number,
  report: (progress: GenerateProgress) => void,
): GenerateResult {
  const started = performance.now();
  if (
    countingMethodFor(machine, request.method) ||
    STANDALONE_METHODS.some(({ id }) => id === request.method)
  ) {
    const suite = generate(machine, request, {
      record: true,
      onProgress: throttled((fraction: number) => report({ fraction })),
    });
    if ('refusal' in suite) return suite;
    return {
      suite,
      generationMs: performance.now() - started,
      tests: Int32Array.from(testsIn(suite)),
      endings: [],
      best: rivalSize(machine, suite),
    };
  }
  const plan = planSuite(machine, request);
  if ('refusal' in plan) return plan;
  const { estimate } = plan;
  if (estimate.nodes > askAbove) return { needsConsent: estimate };

  const onProgress = throttled((fraction: number) => report({ estimate, fraction }));
  onProgress(0);
  const suite = buildSuite(plan, { record: true, onProgress, onSearch: searchReporter(report) });
  return 'refusal' in suite ? suite : forViews(plan, suite, performance.now() - started);
}

/** Larger suites take the page too long to receive, so a search for one cannot be stopped early. */
const LONGEST_SENT = 500_000;

function searchReporter(report: (progress: GenerateProgress) => void): (news: SearchNews) => void {
  let sent = Infinity;
  let firstLength: number | undefined;
  return throttled(({ fraction, length, found }: SearchNews) => {
    firstLength ??= length;
    report({
      fraction,
      length,
      firstLength,
      found: length < sent && length <= LONGEST_SENT ? found() : undefined,
    });
    sent = length;
  });
}

function forViews({ method, task }: Plan, suite: Suite, generationMs: number): Generated {
  const states = range(task.mealy.stateCount);
  return {
    suite,
    generationMs,
    tests: Int32Array.from(testsIn(suite)),
    provedAfter: suite.verified
      ? provedAfter(task.mealy, suite.tree, suite.verified)
      : suite.search?.proof?.provedAfter,
    found: foundIn(suite),
    endings: method.endings.map((kind) => ({
      kind,
      byState: suite.identifiers ?? states.map((state) => endingFor(task, kind, state)),
    })),
  };
}

function foundIn({ search, tree, size }: Suite): Found | undefined {
  if (!search?.proof || size.inputs > LONGEST_SENT) return undefined;
  return {
    history: search.history,
    tests: Array.from(leavesOf(tree), (leaf) => wordOf(tree, leaf)),
  };
}

/** The length of a suite, before it is built. */
export function estimateJob(
  machine: CompiledMachine,
  request: GenerateRequest,
): { length: number; isTooLarge: boolean } | undefined {
  const plan = planSuite(machine, request);
  if (!('refusal' in plan)) return { length: plan.estimate.length, isTooLarge: false };
  return plan.refusal.kind === 'too-large'
    ? { length: plan.refusal.estimate.length, isTooLarge: true }
    : undefined;
}

/** `run` with an adaptive method, or with a stored test that is a tree. */
import {
  branchesOf,
  planAdaptive,
  runAdaptive,
  type AdaptivePlan,
  type AdaptiveRun,
} from '../core/execute/adaptive/adaptive';
import type { AdaptiveMethod } from '../core/execute/adaptive/method';
import type { CompiledMachine } from '../core/machine/compile';
import {
  ADAPTIVE_TITLES,
  breachedRun,
  explainAdaptive,
  explainSaving,
} from '../explain/execute/adaptive';
import { explainRefusal } from '../explain/generation';
import { plainText } from '../explain/text';
import { junitReport, type JunitSuite } from '../formats/junit';
import { writeBranch } from '../formats/suites/tree-test';
import { writeRun, writeWord } from '../formats/symbols';
import { adviceOn } from './advice';
import { Failure } from './failure';
import { requestOf, type MethodFlags } from './generate';
import type { Subject } from './implementation';
import * as io from './io';

export interface AdaptiveFlags extends io.OutputOptions {
  readonly shard?: unknown;
  readonly junit?: string;
  readonly saveTree?: string;
}

const EXITS: Record<AdaptiveRun['verdict'], number> = {
  conforms: 0,
  covered: 0,
  passed: 0,
  fail: 1,
  'beyond-bound': 3,
  'over-budget': 3,
  interrupted: 3,
};

export async function adaptivePlanFor(
  machine: CompiledMachine,
  model: string,
  method: AdaptiveMethod,
  flags: MethodFlags,
): Promise<AdaptivePlan> {
  const plan = planAdaptive(machine, method, await requestOf(method, flags));
  if (!('refusal' in plan)) return plan;
  throw new Failure(
    `${io.displayName(model)}: ${plainText(explainRefusal(machine, method.id, plan.refusal))}${adviceOn(plan.refusal)}`,
  );
}

export async function runPlan(
  plan: AdaptivePlan,
  subject: Subject,
  model: string,
  flags: AdaptiveFlags,
): Promise<void> {
  if (flags.shard)
    throw new Failure(
      '--shard cannot split an adaptive test, whose inputs depend on earlier answers',
    );
  const [show, started] = [io.terminalStatus(), performance.now()];
  const run = await subject.conduct(
    runAdaptive(plan, show && (({ inputs }) => show(`Running: ${inputs} inputs`))),
  );
  show?.('');
  await io.emit(flags.json ? io.jsonLines(jsonOf(run)) : linesOf(run), flags);
  if (flags.saveTree !== undefined)
    await io.emit(Array.from(branchesOf(run), writeBranch), { output: flags.saveTree });
  if (flags.junit !== undefined)
    await io.emit(
      junitReport(junitSuite(run, io.displayName(model), (performance.now() - started) / 1000)),
      { output: flags.junit },
    );
  if (run.incident && !nextTestOf(run)) throw new Failure(plainText(explainAdaptive(run)));
  process.exitCode = EXITS[run.verdict];
}

function nextTestOf({ incident, machine }: AdaptiveRun): string[] | undefined {
  return incident?.trouble.kind === 'unanswered'
    ? incident.inputs.map((input) => machine.names.inputs[input])
    : undefined;
}

function jsonOf(run: AdaptiveRun): object {
  const { method, verdict, maxStates, cost, size, baseline, breach } = run;
  const [next, preset] = [nextTestOf(run), baseline?.size];
  return {
    verdict: EXITS[verdict] === 0 ? 'pass' : 'fail',
    claim: verdict,
    method,
    maxStates,
    tests: size.tests,
    cost,
    presetCost: preset && { resets: preset.tests, inputs: preset.inputs },
    error: run.incident && !next ? plainText(explainAdaptive(run)) : undefined,
    nextTests: next && [next],
    failures: breach ? [breachedRun(run, breach)] : [],
  };
}

function* linesOf(run: AdaptiveRun): Generator<string> {
  const [failure, next] = [run.breach && breachedRun(run, run.breach), nextTestOf(run)];
  yield `${ADAPTIVE_TITLES[run.verdict]}. ${plainText(explainAdaptive(run))}\n`;
  if (failure) yield `  ${writeRun(failure.inputs, failure.observed)}\n`;
  yield `${plainText(explainSaving(run))}\n`;
  if (next) yield `Run this next:\n${writeWord(next)}\n`;
}

function junitSuite(run: AdaptiveRun, name: string, seconds: number): JunitSuite {
  const kind = EXITS[run.verdict] === 0 ? undefined : run.verdict === 'fail' ? 'failure' : 'error';
  return {
    name,
    seconds,
    counts: {
      tests: 1,
      failures: Number(kind === 'failure'),
      errors: Number(kind === 'error'),
      skipped: 0,
    },
    cases: [
      { name: run.method, outcome: kind && { kind, message: plainText(explainAdaptive(run)) } },
    ],
  };
}

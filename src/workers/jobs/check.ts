import { Meter, type Budget } from '../../core/budget';
import { check, type Verdict } from '../../core/check/check';
import { coverageOf, type Coverage } from '../../core/check/coverage';
import { copyTree, emptyProblem, withTree, type Problem } from '../../core/check/problem';
import { classify, type Classification } from '../../core/check/reduction/classify';
import { checkReduction, type ReductionVerdict } from '../../core/check/reduction/reduction';
import { NONE } from '../../core/collections';
import type { Suite } from '../../core/generate/generate';
import type { GenerateRequest } from '../../core/generate/plan';
import { unmetPrecondition } from '../../core/generate/refusal';
import type { CompiledMachine, Names } from '../../core/machine/compile';
import type { Revision } from '../../core/retest/changes';
import { checkRetest, type RetestVerdict } from '../../core/retest/check';
import { modifiedCells, retest, revisionRefusal } from '../../core/retest/retest';
import { explainCheckRefusal } from '../../explain/check/verdict';
import { explainRefusal } from '../../explain/generation';
import { isTreeTest } from '../../formats/suites/tree-test';
import { budgetOf, type Report } from '../runtime/time-budget';
import { declined, type Declined } from './declined';
import {
  generatedSuite,
  readLines,
  treeTestFrom,
  type LineProblem,
  type SuiteSource,
} from './suite-source';

export interface Checked {
  /** It holds only the tests without an error. */
  readonly problem: Problem;
  readonly errors: readonly LineProblem[];
  /** Tests that add nothing, since another one begins with all their inputs. */
  readonly absorbed: number;
  readonly verdict: Verdict;
  readonly coverage: Coverage;
}

/** For a nondeterministic machine, or a bound below the states of a partial one. */
export interface ReductionChecked extends Pick<Checked, 'problem' | 'errors' | 'absorbed'> {
  readonly reduction: ReductionVerdict;
  /** If only the modified transitions were taken to be in doubt. */
  readonly retest?: RetestVerdict;
}

export interface Classified {
  readonly classification: Classification;
  readonly names: Names;
  readonly maxStates: number;
}

export type CheckResult = Checked | ReductionChecked | Classified | Declined;

/** With `revision`, the suite is judged on the assumption that nothing else was touched. */
export function checkJob(
  machine: CompiledMachine,
  source: SuiteSource,
  seconds: number,
  report: Report,
  revision?: Revision,
): CheckResult {
  const unfit =
    revision &&
    (unmetPrecondition(machine, retest) ?? revisionRefusal(machine, revision, new Meter()));
  if (unfit) return declined(explainRefusal(machine, retest.id, unfit), unfit);
  if ('text' in source && isTreeTest(source.text))
    return classified(machine, source, budgetOf(seconds, report));
  const posed =
    'text' in source ? typedProblem(machine, source) : generatedProblem(machine, source);
  if ('reason' in posed) return posed;
  const { problem } = posed;
  if (revision) {
    const own = onOwnStates(machine, problem);
    const verdict = checkRetest(
      own,
      modifiedCells(machine, revision.changes),
      budgetOf(seconds, report),
    );
    return { ...posed, problem: own, reduction: verdict.reduction, retest: verdict };
  }
  const options = { ...budgetOf(seconds, report), counting: 'text' in source ? undefined : source };
  if (problem.specification.possibilities)
    return { ...posed, reduction: checkReduction(problem, options) };
  return { ...posed, verdict: check(problem, options), coverage: coverageOf(problem) };
}

/** For a machine whose states can all be reached and told apart. */
function onOwnStates(machine: CompiledMachine, { tree }: Problem): Problem {
  const empty = emptyProblem(machine) as Problem;
  return withTree(empty, copyTree({ ...empty, tree }).copy);
}

type Typed = Extract<SuiteSource, { text: string }>;

function classified(
  compiled: CompiledMachine,
  source: Typed,
  budget: Budget,
): Classified | Declined {
  const stored = treeTestFrom(compiled, source.text);
  if ('reason' in stored) return stored;
  const { machine, test } = stored;
  const { maxStates = machine.nfsm.stateCount + (source.extra ?? 0) } = source;
  return {
    classification: classify(machine, test, maxStates, budget),
    names: machine.names,
    maxStates,
  };
}

type Posed = Pick<Checked, 'problem' | 'errors' | 'absorbed'> | Declined;

/** A method may promise nothing for extra states, but its suite can still be judged against them. */
function generatedProblem(machine: CompiledMachine, request: GenerateRequest): Posed {
  const suite = generatedSuite(machine, request);
  if ('reason' in suite) return suite;
  const { extra = 0 } = request;
  const problem = suite.counting
    ? countedProblem(machine, suite)
    : { ...suite, extra, maxStates: suite.specification.mealy.stateCount + extra };
  return { problem, errors: [], absorbed: 0 };
}

/** Where the prover applies, it gets the tests over the machine's own states. */
function countedProblem(
  machine: CompiledMachine,
  { specification, extra, maxStates, tree, size }: Suite,
): Problem {
  const empty = emptyProblem(machine, { maxStates });
  if ('refusal' in empty || empty.specification.possibilities)
    return { specification, extra, maxStates, tree, size };
  return withTree(empty, copyTree({ ...empty, tree }).copy);
}

function typedProblem(machine: CompiledMachine, { text, ...bound }: Typed): Posed {
  const empty = emptyProblem(machine, bound);
  if ('refusal' in empty)
    return declined(explainCheckRefusal(machine, empty.refusal), empty.refusal);
  const { builder, errors } = readLines(empty, text);
  const { problem, ends } = builder.finish();
  const absorbed = ends.filter((end) => end !== NONE).length - problem.size.tests;
  return { problem, errors, absorbed };
}

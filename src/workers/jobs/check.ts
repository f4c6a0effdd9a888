import { Meter, type Budget } from '../../core/budget';
import { check, type Verdict } from '../../core/check/check';
import { completeSuite, type Completion } from '../../core/check/complete';
import { coverageOf, type Coverage } from '../../core/check/coverage';
import { standardCover } from '../../core/check/covers';
import {
  passingMachines,
  type Census,
  type PassingCount,
  type PassingMachine,
} from '../../core/check/passing';
import { copyTree, emptyProblem, withTree, type Problem } from '../../core/check/problem';
import { proofOf } from '../../core/check/proof';
import { proveWith } from '../../core/check/prover';
import { classify, type Classification } from '../../core/check/reduction/classify';
import { checkReduction, type ReductionVerdict } from '../../core/check/reduction/reduction';
import { mutationScore, type MutationScore, type ScoreRequest } from '../../core/check/score';
import { select, type Selection, type Unselected } from '../../core/check/select';
import { severalWitnesses } from '../../core/check/several';
import type { Witness } from '../../core/check/witness';
import { NONE } from '../../core/collections';
import type { Suite } from '../../core/generate/generate';
import { unmetPrecondition, type GenerateRequest } from '../../core/generate/plan';
import type { CompiledMachine, Names } from '../../core/machine/compile';
import type { Revision } from '../../core/retest/changes';
import { checkRetest, type RetestVerdict } from '../../core/retest/check';
import { modifiedCells, retest, revisionRefusal } from '../../core/retest/retest';
import { explainCheckRefusal } from '../../explain/check/verdict';
import { explainRefusal } from '../../explain/generation';
import { decode } from '../../formats/decode';
import type { Answers } from '../../formats/read-error';
import { isLineByLine, readSuite } from '../../formats/suites/read';
import { TestLines } from '../../formats/suites/read-text';
import { isTreeTest } from '../../formats/suites/tree-test';
import { writeRun, writeWord } from '../../formats/symbols';
import { throttled } from '../runtime/throttled';
import { budgetOf, type Report } from '../runtime/time-budget';
import { orUnreadable, type Unreadable } from './read';
import {
  declined,
  generatedSuite,
  readLines,
  type Declined,
  type LineProblem,
  type SuiteSource,
} from './suite-source';
import { treeTestFrom } from './tree-tests';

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

export type ReadSuiteResult =
  { readonly text: string; readonly notes: readonly string[] } | Unreadable;

/** A suite in any format, as one test to a line. */
export function readSuiteJob(
  source: Blob,
  inputs: readonly string[],
  answers: Answers,
): Promise<ReadSuiteResult> {
  return orUnreadable(async () => {
    const bytes = new Uint8Array(await source.arrayBuffer());
    // Plain lines stay as they are, so that comments are kept and each error shows on its row.
    const decoded = decode(bytes);
    if (isLineByLine(decoded.text, new TestLines({ inputs }))) return decoded;
    const { tests, notes } = readSuite(bytes, { inputs, answers });
    const lines = tests.map(({ inputs, outputs }) =>
      outputs ? writeRun(inputs, outputs) : writeWord(inputs),
    );
    return { text: lines.map((line) => `${line}\n`).join(''), notes };
  });
}

/** Which of the first `nodeCount` nodes the rules prove to be their state, from those nodes alone. */
export function provedNodesJob(whole: Problem, nodeCount: number): Uint8Array {
  const problem = withTree(
    whole,
    copyTree(whole, new Uint8Array(whole.tree.size).fill(1, 0, nodeCount)).copy,
  );
  const cover = standardCover(problem);
  const outcome = cover && proveWith(problem, cover, new Meter());
  if (!outcome) return Uint8Array.of(1);
  return Uint8Array.from(proofOf(outcome).provedAfter, (count) => Number(count >= 0));
}

const MOST_WITNESSES = 12;

export function witnessesJob(problem: Problem, seconds: number): Witness[] {
  return severalWitnesses(problem, MOST_WITNESSES, budgetOf(seconds));
}

export function completeJob(problem: Problem, seconds: number, report: Report): Completion {
  return completeSuite(problem, budgetOf(seconds, report));
}

export function selectJob(
  problem: Problem,
  seconds: number,
  report: Report,
): Selection | Unselected {
  return select(problem, budgetOf(seconds, report));
}

export function scoreJob(
  problem: Problem,
  request: ScoreRequest,
  seconds: number,
  report: Report,
): MutationScore {
  return mutationScore(problem, request, budgetOf(seconds, report));
}

export type CensusNews = { readonly machine: PassingMachine } | { readonly count: PassingCount };

const GALLERY_SIZE = 100;

export function censusJob(
  problem: Problem,
  seconds: number,
  tell: (news: CensusNews) => void,
): Census {
  return passingMachines(problem, {
    ...budgetOf(seconds),
    record: true,
    shown: GALLERY_SIZE,
    onMachine: (machine) => tell({ machine }),
    onCount: throttled((count: PassingCount) => tell({ count })),
  });
}

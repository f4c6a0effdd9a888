import { NONE } from '../collections';
import { responseTo, type Output } from '../machine/mealy';
import { firstDifference } from '../machine/words';
import { judge } from '../nfsm/nfsm';
import { withChoices } from '../nfsm/possibilities';
import { wordOf } from '../suite/paths';
import type { Specification } from '../suite/specification';
import type { Tree, TreeNode } from '../suite/tree';
import type { Experiment } from './experiment';
import { Interruption, isUnanswered, Tester, type Cost, type Incident } from './tester';

/** Tests in the order in which they are to run. */
export interface TestList {
  readonly specification: Specification;
  readonly tree: Tree;
  /** The last node of each test. */
  readonly ends: Int32Array;
}

/** Of `count` shards, counted from 1. Tests are dealt out in turn, which evens out their lengths. */
export interface Shard {
  readonly number: number;
  readonly count: number;
}

export interface Failure {
  /** Its index in the list. */
  readonly test: number;
  /** Fewer than the test has inputs, if the answers ended early. */
  readonly observed: readonly Output[];
}

export interface RunReport {
  /** The tests before this index have been dealt with. */
  readonly reached: number;
  readonly passed: number;
  readonly failures: readonly Failure[];
  /** What the tests that passed were answered, if the specification leaves a choice. */
  readonly passes: readonly Failure[];
  /** Whether the implementation has shown that it is not deterministic. */
  readonly hasVaried: boolean;
  /** The tests to which there was no answer to be had. */
  readonly unanswered: readonly number[];
  readonly cost: Cost;
  /** The specification's outputs, and then any others that were seen. */
  readonly outputs: readonly string[];
  readonly incident?: Incident;
}

export interface RunSettings {
  readonly shard?: Shard;
  /** Called before each test. The report is not a copy. */
  readonly onTest?: (report: RunReport, test: number) => void;
}

export function isInShard(test: number, shard?: Shard): boolean {
  return !shard || test % shard.count === shard.number - 1;
}

/** Each test runs to its end, so that a failure shows all its symptoms. */
export function* runTests(tests: TestList, { shard, onTest }: RunSettings): Experiment<RunReport> {
  const { mealy, names } = tests.specification;
  const tester = new Tester(mealy, names);
  tester.mayVary = withChoices(tests.specification) !== undefined;
  const log = new RunLog(tests, tester);
  for (const [test, end] of tests.ends.entries()) {
    if (!isInShard(test, shard)) continue;
    onTest?.(log.report(test), test);
    try {
      const observed = yield* tester.execute(wordOf(tests.tree, end));
      if (!log.noteFailure(test, observed)) log.notePass(test, observed);
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      const incident = { ...error.incident, test: test + 1 };
      const hasFailed = log.noteFailure(test, incident.outputs);
      if (!isUnanswered(error)) return { ...log.report(test), incident };
      if (!hasFailed) log.unanswered.push(test);
    }
  }
  return log.report(tests.ends.length);
}

class RunLog {
  private passed = 0;
  readonly unanswered: number[] = [];
  private readonly failures: Failure[] = [];
  private readonly passes: Failure[] = [];

  constructor(
    private readonly tests: TestList,
    private readonly tester: Tester,
  ) {}

  noteFailure(test: number, observed: readonly Output[]): boolean {
    const expected = expectedAt(this.tests, this.tests.ends[test], observed);
    const hasFailed = firstDifference(observed, expected) !== NONE;
    if (hasFailed) this.failures.push({ test, observed });
    return hasFailed;
  }

  notePass(test: number, observed: readonly Output[]): void {
    this.passed++;
    if (this.tester.mayVary) this.passes.push({ test, observed });
  }

  report(reached: number): RunReport {
    const { passed, passes, failures, unanswered, tester } = this;
    return {
      reached,
      passed,
      failures,
      passes,
      hasVaried: tester.hasVaried,
      unanswered,
      cost: tester.cost,
      outputs: tester.names.outputs,
    };
  }
}

/** Of several allowed responses, the one that keeps to what was observed for as long as it can. */
export function expectedAt(
  { specification, tree }: TestList,
  end: TreeNode,
  observed: readonly Output[] = [],
): readonly Output[] {
  const { mealy } = specification;
  const [nfsm, word] = [withChoices(specification), wordOf(tree, end)];
  return nfsm ? judge(nfsm, word, observed).response : responseTo(mealy, mealy.initial, word);
}

/** For a test that has run. */
export function resultOf(
  tests: TestList,
  { failures, passes }: RunReport,
  test: number,
): Failure & { readonly hasFailed: boolean } {
  const failure = failures.find((one) => one.test === test);
  return {
    test,
    observed:
      (failure ?? passes.find((one) => one.test === test))?.observed ??
      expectedAt(tests, tests.ends[test]),
    hasFailed: failure !== undefined,
  };
}

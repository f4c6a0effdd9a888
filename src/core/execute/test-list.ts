import { SuiteBuilder, type TestError } from '../check/named-tests';
import { NONE } from '../collections';
import type { Suite } from '../generate/generate';
import type { Word } from '../machine/mealy';
import { testsIn, wordOf } from '../suite/paths';
import type { RecordedRun } from './implementations';
import type { TestList } from './run';

export function testListOf(suite: Pick<Suite, 'specification' | 'tree' | 'order'>): TestList {
  const { specification, tree } = suite;
  return { specification, tree, ends: Int32Array.from(testsIn(suite)) };
}

/** The tests that a builder took, in their order. */
export function testListFrom(builder: SuiteBuilder): TestList {
  const { problem, ends } = builder.finish();
  return testListOf({ ...problem, order: Int32Array.from(ends.filter((end) => end !== NONE)) });
}

export function wordsOf({ tree, ends }: TestList): Word[] {
  return Array.from(ends, (end) => wordOf(tree, end));
}

/** Every recorded run is judged, so those that are not tests of the suite follow its own. */
export function withRecorded(tests: TestList, runs: readonly RecordedRun[]): TestList | TestError {
  const { specification } = tests;
  const states = specification.mealy.stateCount;
  const builder = new SuiteBuilder({ specification, extra: 0, maxStates: states });
  for (const word of wordsOf(tests))
    builder.add({ inputs: word.map((input) => specification.names.inputs[input]) });
  for (const { inputs, line } of runs) {
    const error = builder.add({ inputs, line });
    if (error) return error;
  }
  const all = testListFrom(builder);
  const own = new Set(all.ends.subarray(0, tests.ends.length));
  return {
    ...all,
    ends: all.ends.filter((end, index) => index < tests.ends.length || !own.delete(end)),
  };
}

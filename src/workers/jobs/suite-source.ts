/** The suite that a job is to work on: a document's text, or a generated one. */
import { SuiteBuilder } from '../../core/check/named-tests';
import { emptyProblem, type Bound, type Problem } from '../../core/check/problem';
import { specificationForTrees } from '../../core/execute/adaptive/adaptive';
import type { TestList } from '../../core/execute/run';
import { testListFrom, testListOf } from '../../core/execute/test-list';
import type { TreeTest } from '../../core/execute/tree-test';
import { countingMethodFor } from '../../core/generate/catalogue';
import { generate, type Suite } from '../../core/generate/generate';
import type { Guarantee } from '../../core/generate/method';
import type { GenerateRequest } from '../../core/generate/plan';
import type { CompiledMachine } from '../../core/machine/compile';
import type { NamedNfsm } from '../../core/nfsm/nfsm';
import {
  explainCheckRefusal,
  explainTestError,
  explainTreeRefusal,
} from '../../explain/check/verdict';
import { explainRefusal } from '../../explain/generation';
import { say, type Text } from '../../explain/text';
import { ReadError } from '../../formats/read-error';
import { TestLines } from '../../formats/suites/read-text';
import { isTreeTest, readTreeTest } from '../../formats/suites/tree-test';
import { declined, orDeclined, type Declined } from './declined';

export type SuiteSource = ({ readonly text: string } & Bound) | GenerateRequest;

export interface Listed {
  readonly tests: TestList;
  /** For a generated suite. */
  readonly promise?: { readonly guarantee: Guarantee; readonly maxStates: number };
}

export interface LineProblem {
  readonly line: number;
  readonly text: Text;
}

/** The app does not build a larger suite just to check or run it. */
const MOST_GENERATED_NODES = 10_000_000;

/** A method that promises nothing for extra states still gives its suite. */
export function generatedSuite(
  machine: CompiledMachine,
  request: GenerateRequest,
): Suite | Declined {
  const nodeLimit = countingMethodFor(machine, request.method) ? undefined : MOST_GENERATED_NODES;
  const suite = generate(machine, { ...request, nodeLimit });
  if (!('refusal' in suite)) return suite;
  const { refusal } = suite;
  if (refusal.kind === 'no-extra-states') return generatedSuite(machine, { ...request, extra: 0 });
  return declined(explainRefusal(machine, request.method, refusal), refusal);
}

/** Every line stands alone, so that all errors show at once and the good lines still count. */
export function readLines(
  empty: Problem,
  text: string,
): { builder: SuiteBuilder; errors: LineProblem[] } {
  const reader = new TestLines({ inputs: empty.specification.names.inputs });
  const builder = new SuiteBuilder(empty);
  const errors = text.split('\n').flatMap((content, index): LineProblem[] => {
    const line = index + 1;
    try {
      const flaws = [...reader.read(content, line)].flatMap((test) => builder.add(test) ?? []);
      return flaws.map((flaw) => ({ line, text: explainTestError(empty, flaw) }));
    } catch (error) {
      if (error instanceof ReadError) return [{ line, text: [`${error.reason}.`] }];
      throw error;
    }
  });
  return { builder, errors };
}

export function testsFrom(machine: CompiledMachine, source: SuiteSource): Listed | Declined {
  if (!('text' in source)) {
    const suite = generatedSuite(machine, source);
    if ('reason' in suite) return suite;
    return {
      tests: testListOf(suite),
      promise: { guarantee: suite.guarantee, maxStates: suite.maxStates },
    };
  }
  if (isTreeTest(source.text))
    return { reason: say`This suite is a test that is a tree, which only Run and Check take.` };
  const empty = emptyProblem(machine, {}, 'run');
  if ('refusal' in empty)
    return declined(explainCheckRefusal(machine, empty.refusal, 'Running'), empty.refusal);
  const { builder, errors } = readLines(empty, source.text);
  const error = errors.at(0);
  if (error)
    return { reason: say`Line ${error.line} of the suite: ${error.text} Mend it under Check.` };
  const tests = testListFrom(builder);
  return tests.ends.length > 0
    ? { tests }
    : { reason: say`This suite has no tests yet. Add some under Check.` };
}

/** A test that is a tree, from a document's text. */
export function treeTestFrom(
  compiled: CompiledMachine,
  text: string,
): { machine: NamedNfsm; test: TreeTest } | Declined {
  const machine = specificationForTrees(compiled);
  if ('refusal' in machine)
    return declined(explainTreeRefusal(compiled, machine.refusal), machine.refusal);
  return orDeclined('This test', () => ({ machine, test: readTreeTest(text, machine) }));
}

/** A test that is a tree, as text: a line of input/output pairs for each leaf, and then its verdict. */
import { treeTestOf, type Branch, type TreeTest } from '../../core/execute/tree-test';
import type { NamedNfsm } from '../../core/nfsm/nfsm';
import { linesOf } from '../decode';
import { errorOnLine, excerpt } from '../read-error';
import { writeRun } from '../symbols';
import { TestLines } from './read-text';

const VERDICT = /\s=>\s*(pass|fail)\s*(?:#.*)?$/;

export function writeBranch({ inputs, outputs, verdict }: Branch): string {
  return `${writeRun(inputs, outputs)} => ${verdict}\n`;
}

export function isTreeTest(text: string): boolean {
  return (
    text.includes('=>') &&
    text.split('\n').some((line) => !/^\s*#/.test(line) && VERDICT.test(line))
  );
}

/** Throws a ReadError. */
export function readTreeTest(text: string, machine: NamedNfsm): TreeTest {
  const reader = new TestLines({ inputs: machine.names.inputs });
  const branches = [...linesOf(text)].flatMap(({ text: content, line }) => {
    if (/^\s*(#|$)/.test(content)) return [];
    const verdict = VERDICT.exec(content);
    if (!verdict)
      throw errorOnLine(line, 'each line of a test that is a tree ends in "=> pass" or "=> fail"');
    const { inputs, outputs } = reader.testOn(content.slice(0, verdict.index), line);
    if (!outputs) throw errorOnLine(line, 'write each step of a branch as input/output');
    return { inputs, outputs, verdict: verdict[1] as Branch['verdict'], line };
  });
  const test = treeTestOf(machine, branches);
  if ('nodes' in test) return test;
  const { inputs, line } = branches[test.branch];
  const place = `${excerpt(inputs[test.position])} (input ${test.position + 1})`;
  throw errorOnLine(
    line,
    test.kind === 'after-fail'
      ? `at ${place}, one line fails and another goes on`
      : `the machine has no transition for ${place} there`,
  );
}

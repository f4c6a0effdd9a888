import { visit } from 'jsonc-parser';
import * as v from 'valibot';
import { LIMITS } from '../../core/limits';
import { JsonDocument } from '../json/document';
import { TOO_DEEP } from '../limits';
import { errorAt } from '../read-error';
import { checked, type NamedTest } from './test';

const symbols = v.array(v.pipe(v.string(), v.trim()));
const bareTest = v.pipe(
  symbols,
  v.transform((inputs) => ({ inputs })),
);
const answers = v.optional(symbols);
const fullTest = v.pipe(
  v.object({ inputs: symbols, outputs: answers, observed: answers, expected: answers }),
  v.transform(({ inputs, outputs, observed, expected }) => {
    const given = outputs ?? observed ?? expected;
    return { inputs, ...(given && { outputs: given }) };
  }),
);
const tests = v.array(v.lazy((test) => (Array.isArray(test) ? bareTest : fullTest)));

/** What `generate` writes, the same under "runs", or the bare list. */
export function readJsonTests(text: string, alphabet: ReadonlySet<string>): NamedTest[] {
  const json = new JsonDocument(text);
  const isList = /^\s*\[/.test(text);
  const hasRuns = !isList && json.as(v.object({ runs: v.optional(v.unknown()) })).runs;
  const key = hasRuns ? 'runs' : 'tests';
  const list = isList ? json.as(tests) : json.as(v.object({ [key]: tests }))[key];
  const lines = linesOfItems(text, isList ? undefined : key);
  return list.map((test, index) => checked({ ...test, line: lines[index] }, alphabet));
}

function linesOfItems(text: string, key?: string): number[] {
  const lines: number[] = [];
  const itemDepth = key ? 3 : 2;
  let depth = 0;
  let isInList = !key;
  const enter = (offset: number, _length: number, line: number): void => {
    if (++depth > LIMITS.nesting) throw errorAt(text, offset, TOO_DEEP);
    if (isInList && depth === itemDepth) lines.push(line + 1);
  };
  const leave = (): void => void depth--;
  visit(text, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty: (name) => {
      if (depth === 1) isInList = name === key;
    },
  });
  return lines;
}

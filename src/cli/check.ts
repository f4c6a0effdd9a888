import { check, type Verdict } from '../core/check/check';
import type { Problem } from '../core/check/problem';
import { compile } from '../core/machine/compile';
import {
  explainDifferences,
  explainVerdict,
  exposingRuns,
  VERDICT_TITLES,
} from '../explain/check/verdict';
import { plainText } from '../explain/text';
import { writeSymbol } from '../formats/symbols';
import { verdictJson } from '../library/reports';
import { judgeReduction, judgeTree, type Judgement } from './check-reduction';
import * as io from './io';
import {
  loadProblem,
  loadTree,
  openSuite,
  suiteCommand,
  withinBudget,
  type SuiteOptions,
} from './suite-input';

export const VERDICT_EXITS = { complete: 0, incomplete: 1, unknown: 3 } as const;

export const checkCommand = suiteCommand(
  'check',
  'prove a suite complete, or find a faulty machine that passes',
  'tcp.dot suite.txt --extra 1',
).action(run);

async function run(model: string, suite: string, options: SuiteOptions): Promise<void> {
  io.readStandardInputOnce(model, suite);
  const machine = compile((await io.loadMachine(model, options)).machine);
  const file = await openSuite(suite);
  const {
    verdict,
    json,
    lines,
    isSound = true,
  } = file.isTree
    ? judgeTree(await loadTree(machine, model, file), options)
    : judge(await loadProblem(machine, model, file, options), options);
  await io.emit(options.json ? io.jsonLines(json) : lines, options);
  // A test that is a tree must be sound too.
  const isInDoubt = isSound === null && verdict === 'complete';
  process.exitCode =
    VERDICT_EXITS[isSound === false ? 'incomplete' : isInDoubt ? 'unknown' : verdict];
}

function judge(problem: Problem, options: SuiteOptions): Judgement {
  if (problem.specification.possibilities) return judgeReduction(problem, options);
  const result = withinBudget(options, (budget) => check(problem, budget));
  return {
    verdict: result.verdict,
    json: verdictJson(problem, result),
    lines: verdictLines(problem, result),
  };
}

export function verdictLines(problem: Problem, result: Verdict): string[] {
  const headline = `${VERDICT_TITLES[result.verdict]}. ${plainText(explainVerdict(problem, result))}\n`;
  if (result.verdict === 'unknown') return [headline, '--budget gives the search more time.\n'];
  if (result.verdict === 'complete') return [headline];
  const differences = explainDifferences(problem, result.witness).map(
    (text) => `  ${plainText(text)}\n`,
  );
  const rows = exposingRuns(problem, result.witness).rows.map(({ label, symbols }) => [
    `  ${plainText(label)}`,
    ...symbols.map(writeSymbol),
  ]);
  return [
    headline,
    ...differences,
    'The shortest test that exposes it:\n',
    ...io.columnLines(rows),
  ];
}

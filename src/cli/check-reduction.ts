/** `check` for nondeterministic machines, and for tests that are trees. */
import type { Problem } from '../core/check/problem';
import { classify } from '../core/check/reduction/classify';
import { checkReduction } from '../core/check/reduction/reduction';
import type { Specimen } from '../core/check/reduction/specimen';
import { machineToNames } from '../core/machine/model';
import {
  explainClassification,
  explainReductionVerdict,
  specimenRuns,
} from '../explain/check/reduction';
import { VERDICT_TITLES } from '../explain/check/verdict';
import { plainText } from '../explain/text';
import { writeRun, writeSymbol } from '../formats/symbols';
import { reductionJson, specimenJson } from '../library/reports';
import * as io from './io';
import { withinBudget, type StoredTree, type SuiteOptions } from './suite-input';

export interface Judgement {
  readonly verdict: keyof typeof VERDICT_TITLES;
  /** For a test that is a tree. */
  readonly isSound?: boolean | null;
  readonly json: object;
  readonly lines: readonly string[];
}

export function judgeReduction(problem: Problem, options: SuiteOptions): Judgement {
  const result = withinBudget(options, (budget) => checkReduction(problem, budget));
  const { verdict } = result;
  const specimen = verdict === 'incomplete' ? result.specimen : undefined;
  return {
    verdict,
    json: reductionJson(problem, result),
    lines: [
      `${VERDICT_TITLES[verdict]}. ${plainText(explainReductionVerdict(problem, result))}\n`,
      ...specimenLines(specimen),
    ],
  };
}

/** The verdict is on completeness. An unsound test is a finding too. */
export function judgeTree({ machine, test }: StoredTree, options: SuiteOptions): Judgement {
  const { maxStates = machine.nfsm.stateCount + (options.extra ?? 0) } = options;
  const result = withinBudget(options, (budget) =>
    classify(machine, test, Math.max(1, maxStates), budget),
  );
  const { sound, complete, adaptsAfter } = result;
  const verdict = complete.holds === null ? 'unknown' : complete.holds ? 'complete' : 'incomplete';
  return {
    verdict,
    isSound: sound.holds,
    json: {
      verdict,
      maxStates,
      adaptive: adaptsAfter !== undefined,
      sound: sound.holds,
      ...(complete.holds === false && specimenJson(complete.specimen)),
    },
    lines: explainClassification(machine.names, result, maxStates).flatMap((one) => [
      `${one.title}. ${plainText(one.text)}\n`,
      ...specimenLines(one.specimen),
    ]),
  };
}

function specimenLines(specimen?: Specimen): string[] {
  if (!specimen) return [];
  const transitions = machineToNames(specimen.machine).transitions.map(
    ({ from, input, output, to }) => [
      `  ${writeSymbol(from)}`,
      writeRun([input], [output]),
      writeSymbol(to),
    ],
  );
  const rows = specimenRuns(specimen).rows.map(({ label, symbols }) => [
    `  ${plainText(label)}`,
    ...symbols.map(writeSymbol),
  ]);
  return [
    ...io.columnLines(transitions),
    'The shortest test that shows it:\n',
    ...io.columnLines(rows),
  ];
}

import type { Diagnosis } from '../core/diagnose/diagnose';
import type { Hypothesis } from '../core/diagnose/fitting';
import { speakerFor } from '../explain/diagnose/speaker';
import {
  explainAssumptions,
  explainCost,
  explainDiagnosis,
  titleOf,
} from '../explain/diagnose/verdict';
import { counted, joined, plainText } from '../explain/text';
import { writeWord } from '../formats/symbols';

const DIAGNOSES_PRINTED = 25;

export function* diagnosisLines(diagnosis: Diagnosis): Generator<string> {
  const { groups, nextTests } = diagnosis;
  const speak = speakerFor(diagnosis);
  const told = (hypothesis: Hypothesis): string =>
    plainText(
      joined(
        hypothesis.map((fault) => speak.fault(fault)),
        ' ',
      ),
    );
  const lines = groups.flatMap((group, index) =>
    group.map(
      (one, place) =>
        `  ${place > 0 ? 'or, which no test can tell from it: ' : groups.length > 1 ? `${index + 1}. ` : ''}${told(one)}\n`,
    ),
  );
  yield `${titleOf(diagnosis)}.\n`;
  yield* lines.slice(0, DIAGNOSES_PRINTED);
  if (lines.length > DIAGNOSES_PRINTED)
    yield `  --json lists the ${counted(lines.length - DIAGNOSES_PRINTED, 'other')}.\n`;
  yield `${plainText(explainDiagnosis(diagnosis))}\n${plainText(explainCost(diagnosis))}\n`;
  const assumptions = explainAssumptions(diagnosis);
  if (assumptions.length > 0) yield 'Assumptions:\n';
  for (const assumption of assumptions) yield `  ${plainText(assumption)}\n`;
  if (nextTests.length > 0) yield 'Run these next, and add them to the record:\n';
  for (const test of nextTests) yield `${writeWord(speak.inputNames(test))}\n`;
}

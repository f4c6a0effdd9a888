import type { Diagnosis } from '../core/diagnose/diagnose';
import type { Hypothesis } from '../core/diagnose/fitting';
import { entryAt, namedFault, type Fault } from '../core/machine/faults';
import { transitionAt } from '../core/machine/mealy';
import { speakerFor } from '../explain/diagnose/speaker';
import {
  explainAssumptions,
  explainCost,
  explainDiagnosis,
  titleOf,
} from '../explain/diagnose/verdict';
import { explainIncident } from '../explain/execute/incident';
import { counted, joined, plainText } from '../explain/text';
import { writeWord } from '../formats/symbols';

const DIAGNOSES_PRINTED = 25;

export function diagnosisJson(diagnosis: Diagnosis): object {
  const { verdict, strategy, names, groups, confirmedUpToStates, cost, incident, nextTests } =
    diagnosis;
  const diagnoses = groups
    .flatMap((group, index) => group.map((hypothesis) => ({ hypothesis, group: index + 1 })))
    .sort((a, b) => a.hypothesis.length - b.hypothesis.length)
    .map(({ hypothesis, group }) => ({
      faults: hypothesis.map((fault) => faultJson(diagnosis, fault)),
      group,
    }));
  return {
    verdict,
    strategy,
    diagnoses,
    cutShort: diagnosis.isCutShort ?? false,
    confirmedUpToStates,
    cost,
    assumptions: explainAssumptions(diagnosis).map(plainText),
    nextTests:
      nextTests.length > 0
        ? nextTests.map((test) => test.map((input) => names.inputs[input]))
        : undefined,
    error: incident && plainText(explainIncident(names.inputs, incident)),
  };
}

/** Where a state may have several transitions for an input, `was` tells which one is meant. */
function faultJson({ mealy, names, transitions, components }: Diagnosis, fault: Fault): object {
  const { output, to } = namedFault(mealy, names, entryAt(mealy, fault.cell));
  return {
    ...namedFault(mealy, names, fault),
    was: transitions && { output, to },
    component: components?.[transitionAt(mealy, fault.cell).state],
  };
}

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

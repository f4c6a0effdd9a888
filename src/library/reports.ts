/** Results by name, as the library returns them and as the command prints them with `--json`. */
import type { Verdict } from '../core/check/check';
import type { Problem } from '../core/check/problem';
import type { ReductionVerdict } from '../core/check/reduction/reduction';
import type { Specimen } from '../core/check/reduction/specimen';
import { documentOf } from '../core/check/refute/witness';
import type { Diagnosis } from '../core/diagnose/diagnose';
import type { RunReport, Shard, TestList } from '../core/execute/run';
import { rivalSize, type Suite } from '../core/generate/generate';
import type { CompiledMachine } from '../core/machine/compile';
import { entryAt, namedFault, type Fault } from '../core/machine/faults';
import { transitionAt } from '../core/machine/mealy';
import { fullBound, type System } from '../core/system/system';
import { explainAssumptions } from '../explain/diagnose/verdict';
import { explainIncident } from '../explain/execute/incident';
import { nameFailure } from '../explain/execute/run';
import { explainGuarantee, remarksOn } from '../explain/generation';
import { explainAddedStates } from '../explain/system';
import { plainText } from '../explain/text';
import type { MachineFile } from '../formats/format';
import { jsonWriter } from '../formats/json/write';
import type {
  CheckResult,
  DiagnoseResult,
  FailedTest,
  Fault as NamedFault,
  Machine,
  RunResult,
} from './types';

export function machineJson(file: MachineFile): Machine {
  return JSON.parse(jsonWriter.write(file)) as Machine;
}

/** What was done to the machine, and what the suite does not guarantee. */
export function notesOnSuite(machine: CompiledMachine, suite: Suite): string[] {
  const remarks = remarksOn(machine, suite, rivalSize(machine, suite));
  return [...remarks, ...(suite.guarantee === 'complete' ? [] : [explainGuarantee(suite)])].map(
    plainText,
  );
}

/** A fault in a component can give the product more states than the suite allows for. */
export function noteOnSystem(
  machine: CompiledMachine,
  suite: Suite,
  system?: System,
): string | undefined {
  const isShort = system && !suite.local && suite.maxStates < fullBound(system);
  return isShort ? plainText(explainAddedStates(system, machine.names.states.length)) : undefined;
}

export function verdictJson(
  { specification: { names }, maxStates }: Problem,
  result: Verdict,
): CheckResult {
  switch (result.verdict) {
    case 'complete':
      return { verdict: 'complete', maxStates, by: result.by };
    case 'incomplete': {
      const witness = machineJson({ machine: documentOf(result.witness) });
      const exposingTest = result.witness.exposingTest.map((input) => names.inputs[input]);
      return { verdict: 'incomplete', maxStates, witness, exposingTest };
    }
    case 'unknown': {
      const unproved = result.unproved.map(({ state, input }) => ({
        from: names.states[state],
        input: names.inputs[input],
      }));
      return { verdict: 'unknown', maxStates, unproved };
    }
  }
}

export function reductionJson({ maxStates }: Problem, result: ReductionVerdict): CheckResult {
  if (result.verdict !== 'incomplete') return { ...result, maxStates };
  return { verdict: 'incomplete', maxStates, ...specimenJson(result.specimen) };
}

export function specimenJson(specimen: Specimen): {
  witness: Machine;
  exposingTest: readonly string[];
} {
  return { witness: machineJson(specimen), exposingTest: specimen.inputs };
}

export interface Ran {
  readonly tests: TestList;
  readonly report: RunReport;
  /** Of this shard. */
  readonly total: number;
  readonly shard?: Shard;
}

export function runSummary({ tests, report, total }: Ran): Omit<RunResult, 'failures'> {
  const { passed, failures, cost, incident } = report;
  return {
    verdict: passed === total ? 'pass' : 'fail',
    tests: total,
    passed,
    failed: failures.length,
    cost,
    error: incident && plainText(explainIncident(tests.specification.names.inputs, incident)),
  };
}

export function* failuresJson({ tests, report }: Ran): Generator<FailedTest> {
  for (const failure of report.failures)
    yield { test: failure.test + 1, ...nameFailure(tests, report.outputs, failure) };
}

export function diagnosisJson(diagnosis: Diagnosis): DiagnoseResult & { nextTests?: string[][] } {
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
function faultJson({ mealy, names, transitions, components }: Diagnosis, fault: Fault): NamedFault {
  const { output, to } = namedFault(mealy, names, entryAt(mealy, fault.cell));
  return {
    ...namedFault(mealy, names, fault),
    was: transitions && { output, to },
    component: components?.[transitionAt(mealy, fault.cell).state],
  };
}

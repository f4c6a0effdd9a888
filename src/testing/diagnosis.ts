import { range } from '../core/collections';
import { diagnose, type DiagnoseSettings, type Diagnosis } from '../core/diagnose/diagnose';
import type { DiagnosisFact } from '../core/diagnose/facts';
import type { Hypothesis } from '../core/diagnose/fitting';
import { planDiagnosis, type DiagnoseRequest } from '../core/diagnose/plan';
import { conduct, type Implementation } from '../core/execute/experiment';
import {
  machineImplementation,
  recordedImplementation,
  type RecordedRun,
} from '../core/execute/implementations';
import type { Run } from '../core/execute/observations';
import { compile, decompile, toMealy, type CompiledMachine } from '../core/machine/compile';
import { namedFault, withFaults } from '../core/machine/faults';
import { responseTo, transitionAt, type Mealy, type Word } from '../core/machine/mealy';
import { readRuns } from '../formats/suites/read';
import { fixtureText } from './fixtures';

type Request = Partial<DiagnoseRequest> & DiagnoseSettings;

async function diagnoseWith(
  machine: CompiledMachine,
  implementation: Implementation,
  request: Request = {},
): Promise<Diagnosis> {
  const plan = planDiagnosis(machine, { strategy: 'auto', ...request });
  if ('refusal' in plan) throw new Error(`Refused: ${plan.refusal.kind}`);
  return conduct(diagnose(plan, request), implementation);
}

export function diagnoseMachine(
  machine: CompiledMachine,
  actual: CompiledMachine,
  request: Request = {},
): Promise<Diagnosis> {
  return diagnoseWith(machine, machineImplementation(actual), { known: actual, ...request });
}

export function diagnoseRecord(
  machine: CompiledMachine,
  runs: readonly RecordedRun[],
  request: Request = {},
): Promise<Diagnosis> {
  const recorded = runs.map(({ inputs }) =>
    inputs.map((name) => machine.names.inputs.indexOf(name)),
  );
  return diagnoseWith(
    machine,
    recordedImplementation(runs, request.strategy === 'nondeterministic') as Implementation,
    {
      recorded,
      ...request,
    },
  );
}

export function fixtureRuns(name: string, { names }: CompiledMachine): readonly RecordedRun[] {
  return readRuns(fixtureText(name), names).tests;
}

/** Tables in the numbering of a machine, with its names. Further states and outputs get new ones. */
export function alike({ names }: CompiledMachine, mealy: Mealy): CompiledMachine {
  const states = range(mealy.stateCount).map((state) => names.states[state] ?? `extra${state}`);
  return compile(decompile(mealy, { ...names, states, outputs: [...names.outputs, 'new'] }));
}

export function runsOn(mealy: Mealy, tests: readonly Word[]): Run[] {
  return tests.map((inputs) => ({ inputs, outputs: responseTo(mealy, mealy.initial, inputs) }));
}

export function recordOf({ names }: CompiledMachine, runs: readonly Run[]): RecordedRun[] {
  return runs.map(({ inputs, outputs }, index) => ({
    inputs: inputs.map((input) => names.inputs[input]),
    outputs: outputs.map((output) => names.outputs[output] ?? 'new'),
    line: index + 1,
  }));
}

export function diagnosedMachine({ mealy, groups }: Diagnosis): Mealy {
  return withFaults(mealy, groups[0][0]);
}

/** As "s0 a/x s1", one for each fault. */
export function faultsNamed({ mealy, names }: Diagnosis, hypothesis: Hypothesis): string[] {
  return hypothesis
    .map((fault) => namedFault(mealy, names, fault))
    .map(({ from, input, output, to }) => `${from} ${input}/${output} ${to}`);
}

/** As "s0 a". */
export function cellNamed(machine: CompiledMachine, cell: number): string {
  const { state, input } = transitionAt(toMealy(machine), cell);
  return `${machine.names.states[state]} ${machine.names.inputs[input]}`;
}

export function factsOf<Kind extends DiagnosisFact['kind']>(
  { journal }: Diagnosis,
  kind: Kind,
): Extract<DiagnosisFact, { kind: Kind }>[] {
  return journal.entries
    .map(({ fact }) => fact.event)
    .filter((event): event is Extract<DiagnosisFact, { kind: Kind }> => event.kind === kind);
}

import { machineToNames, type Machine } from '../../core/machine/model';
import {
  DEFAULT_SETUP,
  type DiagnosisSetup,
  type ImplementationSetup,
  type Setup,
} from '../../formats/document/setup';
import { useDocument } from './document';
import { useView } from './view';

export function currentSetup(): Setup {
  return useDocument.getState().setup ?? DEFAULT_SETUP;
}

export function useSetup(): Setup {
  return useDocument(({ setup }) => setup ?? DEFAULT_SETUP);
}

export function changeSetup(change: Partial<Setup>): void {
  useDocument.setState({ setup: { ...currentSetup(), ...change } });
}

export function changeImplementation(change: Partial<ImplementationSetup>): void {
  changeSetup({ implementation: { ...currentSetup().implementation, ...change } });
}

export function changeDiagnosis(change: Partial<DiagnosisSetup>): void {
  changeSetup({ diagnosis: { ...currentSetup().diagnosis, ...change } });
}

export function implementWith(name: string, machine: Machine): void {
  changeImplementation({ kind: 'machine', other: { name, machine: machineToNames(machine) } });
}

export function addRecordedRuns(lines: string): void {
  const { runs } = currentSetup().implementation;
  const separator = runs === '' || runs.endsWith('\n') ? '' : '\n';
  changeImplementation({ kind: 'recorded', runs: `${runs}${separator}${lines}` });
}

export function runTestsOn(name: string, machine: Machine): void {
  implementWith(name, machine);
  useView.setState({ workTab: 'run' });
}

import { useMemo } from 'react';
import { create } from 'zustand';
import { withChanges } from '../../core/machine/edit';
import { machineFromNames, type Machine } from '../../core/machine/model';
import type { ImplementationSetup, PlantedFault } from '../../formats/document/setup';
import { starterScript } from '../../formats/script';
import type { ImplementationSource } from '../../workers/experiment-jobs';
import { coreRunner } from '../../workers/runners';
import { memoised } from '../shared/memoised';
import { useCoreJob, type CoreJob } from '../shared/use-job';
import { compiled, useMachine } from '../stores/document';
import { useSetup } from './setup-store';

/** The implementation that the document describes. */
export interface Subject {
  /** Absent while there is nothing to run yet. */
  readonly source?: ImplementationSource;
  /** If it is a machine, and no secret. */
  readonly visible?: Machine;
  readonly isSecret: boolean;
  /** Whether it cannot be made, because the machine is not complete and deterministic. */
  readonly isImpossible?: boolean;
}

const runner = coreRunner();
const otherMachine = memoised(machineFromNames);

/** The mystery whose faults are on show. Any other one is a secret again. */
const useRevealed = create<{ mystery?: ImplementationSetup['mystery'] }>(() => ({}));

export function reveal(mystery: ImplementationSetup['mystery']): void {
  useRevealed.setState({ mystery });
}

export function useSubject(): Subject {
  const machine = useMachine();
  const { kind, mystery, planted, other, script, runs } = useSetup().implementation;
  const isSecret = useRevealed((revealed) => kind === 'mystery' && revealed.mystery !== mystery);
  const drawn = useMysteryFaults(machine, kind === 'mystery' ? mystery : undefined);
  const faults = kind === 'planted' ? planted : (drawn ?? undefined);
  const actual = useMemo(() => {
    if (kind === 'machine') return other && otherMachine(other.machine);
    return faults && withChanges(machine, faults);
  }, [kind, other, machine, faults]);
  const source = useMemo((): ImplementationSource | undefined => {
    if (kind === 'script') return { kind, code: script ?? starterScript(machine) };
    if (kind === 'recorded') return { kind, runs };
    if (kind === 'person') return { kind, runs: '' };
    return actual && { kind: 'machine', machine: compiled(actual) };
  }, [kind, script, runs, machine, actual]);
  return { source, isSecret, visible: isSecret ? undefined : actual, isImpossible: drawn === null };
}

function useMysteryFaults(
  machine: Machine,
  mystery?: ImplementationSetup['mystery'],
): PlantedFault[] | null | undefined {
  const job = useMemo(
    (): CoreJob<PlantedFault[] | null> | undefined =>
      mystery &&
      (async (api) => {
        const faults = await api.mystery(compiled(machine), mystery);
        const idOf = (state: number): number => machine.states[state].id;
        return (
          faults &&
          faults.map((fault) => ({ ...fault, from: idOf(fault.from), to: idOf(fault.to) }))
        );
      }),
    [machine, mystery],
  );
  const outcome = useCoreJob(runner, job);
  return outcome?.status === 'done' ? outcome.value : undefined;
}

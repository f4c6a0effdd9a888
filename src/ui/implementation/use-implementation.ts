import { useMemo } from 'react';
import { create } from 'zustand';
import { withChanges } from '../../core/machine/edit';
import { machineFromNames, type Machine } from '../../core/machine/model';
import { checkProperty } from '../../core/machine/properties';
import { completeWithLoops } from '../../core/machine/remedies';
import { oneChoiceEach } from '../../core/nfsm/mutate';
import type { Text } from '../../explain/text';
import type { Choosing, ImplementationSetup, PlantedFault } from '../../formats/document/setup';
import { starterScript } from '../../formats/script';
import type { ImplementationSource } from '../../workers/experiment/connect';
import { coreRunner } from '../../workers/runners';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { memoised } from '../shared/memoised';
import { compiled, useMachine } from '../stores/document';
import { useBuilt } from '../stores/product';
import { useSetup } from '../stores/setup';
import { useTested } from '../stores/tested';
import { useObservable } from './use-observable';

/** The implementation that the document describes. */
export interface Subject {
  /** Absent while there is nothing to run yet. */
  readonly source?: ImplementationSource;
  /** If it is a machine, and no secret. */
  readonly visible?: Machine;
  /** The same, or the product if it has components. */
  readonly observable?: Machine;
  /** Why its components have no product. */
  readonly flaw?: Text;
  readonly isSecret: boolean;
  /** If it is a machine that has choices: how it makes them. */
  readonly choosing?: Choosing;
}

const runner = coreRunner();
const otherMachine = memoised(machineFromNames);

/** The mystery whose faults are on show. Any other one is a secret again. */
const useRevealed = create<{ mystery?: ImplementationSetup['mystery'] }>(() => ({}));

export function reveal(mystery: ImplementationSetup['mystery']): void {
  useRevealed.setState({ mystery });
}

/** Unless the user has said otherwise, a machine that has choices makes them in the `usual` way. */
export function useSubject(usual: Choosing): Subject {
  const [machine, tested] = [useMachine(), useTested()];
  const {
    kind,
    mystery,
    planted,
    other,
    script,
    runs,
    choosing = usual,
  } = useSetup().implementation;
  const isSecret = useRevealed((revealed) => kind === 'mystery' && revealed.mystery !== mystery);
  const drawn = useMysteryFaults(machine, kind === 'mystery' ? mystery : undefined);
  const faults = kind === 'planted' ? planted : (drawn ?? undefined);
  const whole = useMemo(() => {
    if (kind === 'machine') return other && otherMachine(other.machine);
    return faults && withChanges(machine, faults);
  }, [kind, other, machine, faults]);
  const hasChoices = useMemo(
    () => whole !== undefined && !checkProperty(compiled(whole), 'deterministic').holds,
    [whole],
  );
  const { seed } = mystery;
  const actual = useMemo(
    () =>
      whole && hasChoices && choosing === 'once'
        ? settled(whole, kind === 'machine' ? whole : machine, seed)
        : whole,
    [whole, hasChoices, choosing, kind, machine, seed],
  );
  const { observable, flaw } = useObservable(actual);
  const source = useMemo((): ImplementationSource | undefined => {
    if (kind === 'script') return { kind, code: script ?? starterScript(tested) };
    if (kind === 'recorded') return { kind, runs };
    if (kind === 'person') return { kind, runs: '' };
    // A fault can lead a copy of a partial machine to an input that it lacks, which it then ignores.
    return (
      observable && {
        kind: 'machine',
        machine: compiled(kind === 'machine' ? observable : completeWithLoops(observable)),
        seed,
      }
    );
  }, [kind, script, runs, tested, observable, seed]);
  return {
    source,
    isSecret,
    flaw,
    ...(!isSecret && { visible: actual, observable }),
    choosing: hasChoices ? choosing : undefined,
  };
}

/** The copy with one transition for each state and input. */
function settled(copy: Machine, original: Machine, seed: number): Machine {
  const kept = oneChoiceEach(
    compiled(copy),
    (index) => copy.transitions[index] !== original.transitions[index],
    seed,
  );
  return { ...copy, transitions: copy.transitions.filter((_, index) => kept.has(index)) };
}

function useMysteryFaults(
  machine: Machine,
  mystery?: ImplementationSetup['mystery'],
): PlantedFault[] | null | undefined {
  const system = useBuilt()?.system;
  const job = useMemo(
    (): CoreJob<PlantedFault[] | null> | undefined =>
      mystery &&
      (async (api) => {
        const faults = system
          ? await api.localMystery(system, mystery)
          : await api.mystery(compiled(machine), mystery);
        return (
          faults &&
          faults.map(({ transition, output, to }) => {
            const was = machine.transitions[transition];
            return { from: was.from, input: was.input, output, to: machine.states[to].id, was };
          })
        );
      }),
    [machine, system, mystery],
  );
  const outcome = useCoreJob(runner, job);
  return outcome?.status === 'done' ? outcome.value : undefined;
}

import { useEffect } from 'react';
import { create } from 'zustand';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Properties } from '../../core/machine/properties';
import { coreRunner } from '../../workers/runners';
import { useCompiledMachine } from '../stores/tested';

import { crashMessage, notify } from '../stores/notices';

export interface Assessment {
  readonly machine: CompiledMachine;
  readonly properties: Properties;
}

const useLatest = create<{ assessment?: Assessment }>(() => ({}));
const runner = coreRunner();
let requested: CompiledMachine | undefined;

async function assess(machine: CompiledMachine): Promise<void> {
  if (requested === machine) return;
  requested = machine;
  const outcome = await runner.run((api) => api.properties(machine));
  if (outcome.status === 'done')
    useLatest.setState({ assessment: { machine, properties: outcome.value } });
  if (outcome.status !== 'crashed') return;
  requested = undefined;
  const actions = [{ label: 'Try again', run: () => void assess(machine) }];
  notify('properties', {
    tone: 'error',
    title: 'The properties are out of date',
    details: [crashMessage(outcome.message)],
    actions,
  });
}

/** The properties of the open machine. Just after an edit they are still those of the one before. */
export function useAssessment(): Assessment | undefined {
  const machine = useCompiledMachine();
  useEffect(() => void assess(machine), [machine]);
  return useLatest(({ assessment }) => assessment);
}

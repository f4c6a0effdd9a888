import type { Implementation } from '../../core/execute/experiment';
import {
  machineImplementation,
  recordedImplementation,
  type RecordedRun,
} from '../../core/execute/implementations';
import type { CompiledMachine } from '../../core/machine/compile';
import { explainContradiction, explainUnusable } from '../../explain/execute/incident';
import { readRuns } from '../../formats/suites/read';
import { orDeclined, type Declined } from '../jobs/declined';
import type { SuiteSource } from '../jobs/suite-source';
import { Person, type Ask } from './person';

export type ImplementationSource =
  | { readonly kind: 'machine'; readonly machine: CompiledMachine; readonly seed?: number }
  | { readonly kind: 'script'; readonly code: string }
  | { readonly kind: 'recorded'; readonly runs: string }
  /** `runs` are those that the person has made already. */
  | { readonly kind: 'person'; readonly runs: string };

export interface Order {
  readonly machine: CompiledMachine;
  readonly implementation: ImplementationSource;
  readonly suite?: SuiteSource;
}

interface Subject {
  readonly implementation: Implementation;
  readonly runs?: readonly RecordedRun[];
}

/** The implementation that an order describes, ready to answer. */
export async function connect(
  { machine: { names }, implementation: source }: Order,
  mayVary: boolean,
  ask: Ask,
): Promise<Subject | Declined> {
  if (source.kind === 'machine') {
    const reason = explainUnusable(source.machine, mayVary);
    return reason
      ? { reason }
      : { implementation: machineImplementation(source.machine, source.seed) };
  }
  if (source.kind === 'script') {
    const { scriptImplementation } = await import('./script');
    return { implementation: await scriptImplementation(source.code) };
  }
  const runs = orDeclined(
    'The recorded runs',
    () => readRuns(source.runs, { inputs: names.inputs }).tests,
  );
  if ('reason' in runs) return runs;
  if (source.kind === 'person') {
    const person = new Person(ask, runs);
    return { implementation: person, runs: runs.length > 0 ? runs : undefined };
  }
  const record = recordedImplementation(runs, mayVary);
  return 'position' in record
    ? { reason: explainContradiction(record) }
    : { implementation: record, runs };
}

import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { CompiledMachine } from '../../core/machine/compile';
import type { Difference } from '../../core/machine/difference';
import { RELATIONS, type Relation } from '../../core/nfsm/relations';
import {
  differingRuns,
  explainDifference,
  productFigure,
  type Compared,
} from '../../explain/difference';
import { coreRunner } from '../../workers/runners';
import { MachinePicker } from '../documents/MachinePicker';
import { Banner } from '../shared/controls/Banner';
import { Select } from '../shared/controls/Select';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { shortened } from '../shared/prose/labels';
import { Prose } from '../shared/prose/Prose';
import { RunsView } from '../stepper/ExhibitView';
import { TreeFigureView } from '../stepper/TreeFigureView';
import { useShine, type Spotlight } from '../stores/spotlight';
import { spotlightOnRun, transitionsAnswering } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';

const runner = coreRunner();

const QUESTIONS: Record<Relation, string> = {
  equivalence: 'the same traces as this one (equivalence)',
  'quasi-equivalence': 'the same answers, where this one is defined (quasi-equivalence)',
  reduction: 'only answers that this one allows (reduction)',
};

export function CompareMachines(): ReactNode {
  const [other, setOther] = useState<Compared>();
  const [relation, setRelation] = useState<Relation>('equivalence');
  return (
    <div className="analysis comparison scroll grow">
      <MachinePicker onPick={setOther}>Compare this machine with</MachinePicker>
      <label className="field">
        Does it have
        <Select
          aria-label="Relation"
          value={relation}
          options={RELATIONS.map((id) => [id, QUESTIONS[id]])}
          onChange={setRelation}
        />
      </label>
      {other ? (
        <Comparison other={other} relation={relation} />
      ) : (
        <p className="muted">If it does not, you get a shortest test that shows it.</p>
      )}
    </div>
  );
}

function Comparison({ other, relation }: { other: Compared; relation: Relation }): ReactNode {
  const machine = useCompiledMachine();
  const task = useCallback<LongJob<Difference>>(
    (api, seconds) => api.difference(machine, other.machine, relation, seconds),
    [machine, other, relation],
  );
  const job = useLongJob(runner, task);
  const difference = valueOf(job);
  useShine(
    useMemo(() => difference && spotlightOnDifference(machine, difference), [machine, difference]),
  );
  if (!difference) return <JobBanner job={job} doing="Comparing…" />;

  const sides = [{ name: 'this machine', machine }, other];
  const holds =
    difference.kind === 'equivalent' ||
    (difference.kind === 'related' && !difference.product.failure);
  return (
    <>
      <h3>Compared with {other.name}</h3>
      <Banner
        tone={holds ? 'good' : 'warning'}
        actions={difference.kind === 'unknown' && <LongerButton job={job} />}
      >
        <Prose text={explainDifference(difference, sides)} />
      </Banner>
      {difference.kind === 'different' && (
        <RunsView
          runs={differingRuns(
            difference.inputs,
            sides.map(({ name }, side) => ({
              label: [shortened(name, 24)],
              symbols: difference.outputs[side],
            })),
          )}
        />
      )}
      {difference.kind === 'related' && (
        <TreeFigureView figure={productFigure(difference, sides)} isOutline />
      )}
    </>
  );
}

function spotlightOnDifference(
  machine: CompiledMachine,
  difference: Difference,
): Spotlight | undefined {
  const lit = (inputs: readonly string[], outputs: readonly string[]): Spotlight =>
    spotlightOnRun(machine, transitionsAnswering(machine, inputs, outputs), inputs.length - 1);
  if (difference.kind === 'different') return lit(difference.inputs, difference.outputs[0]);
  if (difference.kind !== 'related' || !difference.product.counterexample) return undefined;
  const [{ inputs, outputs }, { symbols }] = [difference.product.counterexample, difference];
  return lit(
    inputs.map((input) => symbols.inputs[input]),
    outputs.map((output) => symbols.outputs[output]),
  );
}

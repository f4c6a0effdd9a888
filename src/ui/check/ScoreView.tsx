import { useCallback, useState, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import type { MutationScore, ScoreRequest } from '../../core/check/score/score';
import type { Mutant } from '../../core/check/score/mutants';
import { explainScore, FAULT_CLASS_NAMES, scoreOf } from '../../explain/check/measures';
import { figure } from '../../explain/text';
import { coreRunner } from '../../workers/runners';
import { Banner } from '../shared/controls/Banner';
import { LabelledNumber } from '../shared/controls/NumberField';
import { optionsOf, Select } from '../shared/controls/Select';
import { TableHead } from '../shared/controls/TableHead';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { Survivor, Survivors } from './Survivors';

const runner = coreRunner();
const MUTANTS = { single: 'All single faults', sample: 'A sample of ten fault classes' };

/** The children stand above the score. */
export function ScoreView({
  problem,
  suite,
  children,
}: {
  problem: Problem;
  suite: string;
  children?: ReactNode;
}): ReactNode {
  const isOfReductions = problem.specification.possibilities !== undefined;
  const [kind, setKind] = useState<ScoreRequest['kind']>('single');
  const [seed, setSeed] = useState(1);
  const [survivor, setSurvivor] = useState<Mutant>();
  const task = useCallback<LongJob<MutationScore>>(
    (api, seconds, report) => api.score(problem, { kind, seed }, seconds, report),
    [problem, kind, seed],
  );
  const job = useLongJob(runner, task);
  const score = valueOf(job);
  if (survivor)
    return <Survivor {...{ problem, survivor, suite }} onBack={() => setSurvivor(undefined)} />;
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      {children}
      <div className="row">
        <label className="field">
          <span className="muted">Mutants</span>
          <Select value={kind} options={optionsOf(MUTANTS)} onChange={setKind} />
        </label>
        {kind === 'sample' && (
          <LabelledNumber label="Seed" value={seed} min={0} max={2 ** 31 - 1} onChange={setSeed} />
        )}
      </div>
      <JobBanner job={job} doing="Running the tests on mutants…" />
      {score && (
        <>
          <Banner tone="info" actions={!score.isFinished && <LongerButton job={job} />}>
            <Prose text={explainScore(score, isOfReductions)} />
          </Banner>
          <ScoreTable score={score} harmless={isOfReductions ? 'Conforming' : 'Equivalent'} />
          <Survivors problem={problem} score={score} onOpen={setSurvivor} />
        </>
      )}
    </div>
  );
}

function ScoreTable({ score, harmless }: { score: MutationScore; harmless: string }): ReactNode {
  return (
    <table className="data-table small">
      <TableHead columns={['What is wrong', 'Killed', 'Survived', harmless, 'Score']} />
      <tbody>
        {score.classes.map((tally) => (
          <tr key={tally.faultClass}>
            <td>{FAULT_CLASS_NAMES[tally.faultClass]}</td>
            {[tally.killed, tally.survived, tally.equivalent].map((count, column) => (
              <td key={column}>{figure(count)}</td>
            ))}
            <td>{scoreOf(tally)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

import { useMemo, useState, type ReactNode } from 'react';
import type { Mutant } from '../../core/check/mutants';
import type { Problem } from '../../core/check/problem';
import type { Specimen } from '../../core/check/reduction/specimen';
import type { MutationScore, ScoreRequest } from '../../core/check/score';
import type { Witness } from '../../core/check/witness';
import { transitionAt } from '../../core/machine/mealy';
import { explainScore, FAULT_CLASS_NAMES, scoreOf } from '../../explain/check/measures';
import { Speaker } from '../../explain/check/speaker';
import { figure, listOf, say, sequence, type Text } from '../../explain/text';
import { coreRunner } from '../../workers/runners';
import { Banner } from '../shared/controls/Banner';
import { NumberField } from '../shared/controls/NumberField';
import { JobBanner, LongerButton } from '../shared/jobs/JobBanner';
import { JobView } from '../shared/jobs/JobView';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { SpecimenView } from './SpecimenView';
import { WitnessView } from './WitnessView';

const [runner, witnessRunner] = [coreRunner(), coreRunner()];
const SURVIVORS_LISTED = 40;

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
  const [{ kind, seed }, setRequest] = useState({
    kind: 'single' as ScoreRequest['kind'],
    seed: 1,
  });
  const [survivor, setSurvivor] = useState<Mutant>();
  const task = useMemo(
    (): LongJob<MutationScore> => (api, seconds, report) =>
      api.score(problem, { kind, seed }, seconds, report),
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
          <select
            value={kind}
            onChange={({ target }) =>
              setRequest({ seed, kind: target.value as ScoreRequest['kind'] })
            }
          >
            <option value="single">All single faults</option>
            <option value="sample">A sample of ten fault classes</option>
          </select>
        </label>
        {kind === 'sample' && (
          <span className="field muted">
            Seed{' '}
            <NumberField
              label="Seed"
              value={seed}
              min={0}
              max={2 ** 31 - 1}
              onChange={(next) => setRequest({ kind, seed: next })}
            />
          </span>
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
      <thead>
        <tr>
          {['What is wrong', 'Killed', 'Survived', harmless, 'Score'].map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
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

function Survivors({
  problem,
  score,
  onOpen,
}: {
  problem: Problem;
  score: MutationScore;
  onOpen: (mutant: Mutant) => void;
}): ReactNode {
  const speak = new Speaker(problem);
  const { names } = speak;
  const mealy = score.survivors.at(0)?.base ?? speak.mealy;
  const describe = ({ cell, target, output }: Mutant['changes'][number]): Text => {
    if (cell >= mealy.next.length) return ['a transition of an extra state'];
    const to = target < mealy.stateCount ? speak.state(target) : 'an extra state';
    const answer = sequence([names.outputs[output] ?? 'something else']);
    return say`${speak.transition(transitionAt(mealy, cell))} answers ${answer} and goes to ${to}`;
  };
  const places = ({ changes }: Mutant): Text => listOf(changes.map(describe));
  return score.survivors.slice(0, SURVIVORS_LISTED).map((mutant, index) => (
    <div key={index} className="row small">
      <button aria-label={`Open survivor ${index + 1}`} onClick={() => onOpen(mutant)}>
        Open
      </button>
      <span className="grow">
        Survivor {index + 1}, {FAULT_CLASS_NAMES[mutant.faultClass]}:{' '}
        <Prose text={places(mutant)} />
      </span>
    </div>
  ));
}

function Survivor(props: {
  problem: Problem;
  survivor: Mutant;
  suite: string;
  onBack: () => void;
}): ReactNode {
  const { problem, survivor, suite, onBack } = props;
  const job = useMemo(
    (): CoreJob<Witness | Specimen> => (api) =>
      survivor.base
        ? api.survivorSpecimen(problem, survivor)
        : api.survivorWitness(problem, survivor),
    [problem, survivor],
  );
  const back = <button onClick={onBack}>Back to the score</button>;
  return (
    <JobView outcome={useCoreJob(witnessRunner, job)}>
      {(found) =>
        'allowed' in found ? (
          <SpecimenView specimen={found} suite={suite}>
            {back}
          </SpecimenView>
        ) : (
          <WitnessView {...{ problem, suite }} witness={found}>
            {back}
          </WitnessView>
        )
      }
    </JobView>
  );
}

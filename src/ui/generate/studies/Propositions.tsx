import { useCallback, useMemo, type ReactNode } from 'react';
import type { Suite } from '../../../core/generate/generate';
import { nextState, type Transition } from '../../../core/machine/mealy';
import { explainVerdict, VERDICT_TITLES } from '../../../explain/check/verdict';
import { Scene } from '../../../explain/construction/scene';
import { counted, say } from '../../../explain/text';
import { propositionsOf } from '../../../explain/tour';
import type { CheckResult } from '../../../workers/jobs/check';
import { coreRunner } from '../../../workers/runners';
import { checkGenerated } from '../../check/check-store';
import { VERDICT_TONES } from '../../check/verdict-tones';
import { DeclinedBanner } from '../../remedies/DeclinedBanner';
import { Banner } from '../../shared/controls/Banner';
import { JobBanner, LongerButton } from '../../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../../shared/jobs/use-long-job';
import { Definition } from '../../shared/prose/Definition';
import { Prose } from '../../shared/prose/Prose';
import { changeSettings, useSettings } from '../../stores/document';
import { useShine } from '../../stores/spotlight';
import { spotlightOnLit } from '../../stores/spotlight-on';
import { useCompiledMachine } from '../../stores/tested';

const runner = coreRunner();
const GROUPS_LISTED = 30;

/** The conditions under which the paper calls a tour complete, beside the exact verdict. */
export function Propositions({ suite }: { suite: Suite }): ReactNode {
  const { convergence } = suite;
  if (!convergence) return null;
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      <ExactVerdict />
      <p>
        Anido and Cavalli claim that the tour is complete without extra states if one of these
        holds. That is not so in general: two faulty transitions can each lead the tour past the
        other. The safe modes under More options are complete.
      </p>
      <table className="data-table small">
        <tbody>
          {propositionsOf(convergence).map(({ condition, holds }, index) => (
            <tr key={condition}>
              <th>Proposition {index + 1}</th>
              <td>{condition}</td>
              <td>{holds ? '✓ holds' : '✗ does not hold'}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <ConvergingGroups suite={suite} groups={convergence.groups} />
    </div>
  );
}

function ExactVerdict(): ReactNode {
  const [machine, settings] = [useCompiledMachine(), useSettings()];
  const task = useCallback<LongJob<CheckResult>>(
    (api, seconds, report) => api.check(machine, { ...settings, extra: 0 }, seconds, report),
    [machine, settings],
  );
  const job = useLongJob(runner, task);
  const result = valueOf(job);
  if (!result) return <JobBanner job={job} doing="Checking…" />;
  if ('reason' in result) return <DeclinedBanner reason={result.reason} />;
  if (!('verdict' in result)) return null;
  const { verdict } = result.verdict;
  const open = (): void => {
    changeSettings({ extra: 0 });
    checkGenerated();
  };
  const see = (
    <button onClick={open}>See the {verdict === 'complete' ? 'proof' : 'faulty machine'}</button>
  );
  return (
    <Banner
      tone={VERDICT_TONES[verdict]}
      actions={verdict === 'unknown' ? <LongerButton job={job} /> : see}
    >
      <strong>The exact check says: {VERDICT_TITLES[verdict]}.</strong>{' '}
      <Prose text={explainVerdict(result.problem, result.verdict)} />
    </Banner>
  );
}

function ConvergingGroups({
  suite,
  groups,
}: {
  suite: Suite;
  groups: readonly (readonly Transition[])[];
}): ReactNode {
  const machine = useCompiledMachine();
  const scene = useMemo(() => new Scene(suite), [suite]);
  useShine(
    useMemo(() => {
      const states = groups.map(([{ state, input }]) => nextState(scene.mealy, state, input));
      const lit = { states, stressed: groups.flat(), path: [] };
      const caption = 'The converging transitions are lit.';
      return groups.length > 0
        ? { ...spotlightOnLit(machine, suite.specification, lit), follows: false, caption }
        : undefined;
    }, [machine, suite, scene, groups]),
  );
  return (
    <>
      <h3>
        {counted(groups.length, 'group')} of{' '}
        <Definition term="converging transitions">converging transitions</Definition>
      </h3>
      {groups.slice(0, GROUPS_LISTED).map((group, index) => {
        const [{ state, input }] = group;
        const text = say`From ${scene.allOf(group.map((one) => one.state))}, ${scene.word([input])}
          answers ${scene.response(state, [input])} and leads to
          ${scene.state(nextState(scene.mealy, state, input))}.`;
        return (
          <p key={index} className="small">
            <Prose text={text} />
          </p>
        );
      })}
      {groups.length > GROUPS_LISTED && (
        <p className="muted">and {groups.length - GROUPS_LISTED} more</p>
      )}
    </>
  );
}

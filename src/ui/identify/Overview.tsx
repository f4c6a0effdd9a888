import { useMemo, type ReactNode } from 'react';
import { groupBy, NONE } from '../../core/collections';
import type { ChosenSequence } from '../../core/identify/choices';
import type { NamedMealy } from '../../core/identify/reading';
import { adaptiveFinding, presetFinding, surveyFinding } from '../../explain/identify/findings';
import { cappedList, Narrator } from '../../explain/identify/narrator';
import { explainSurveyed } from '../../explain/identify/overview';
import type * as Study from '../../explain/identify/studies';
import { sequence } from '../../explain/text';
import { Paged } from '../shared/controls/Paged';
import { valueOf } from '../shared/jobs/use-long-job';
import { Prose, StateName } from '../shared/prose/Prose';
import { ChoiceErrors } from './ChoiceErrors';
import { useChoices } from './choices';
import { openPage, type Page } from './identify-store';
import type { MachineJobs } from './jobs';
import { Verdict } from './Verdict';

export function Overview({
  jobs,
  specification,
}: {
  jobs: MachineJobs;
  specification: NamedMealy;
}): ReactNode {
  const survey = valueOf(jobs.survey);
  const obstacle = valueOf(jobs.adaptive)?.obstacle;
  return (
    <div className="overview scroll grow">
      <h3>One sequence for all states</h3>
      {specification.mealy.next.includes(NONE) && (
        <p className="small muted">
          It must apply in every state, so for these two results the machine is completed with
          silent self-loops. They can tell more than the specified transitions below.
        </p>
      )}
      <Verdict job={jobs.adaptive} findingOf={adaptiveFinding}>
        <button onClick={() => openPage(obstacle ? 'splitting' : 'adaptive')}>
          {obstacle ? 'See why' : 'See its tree'}
        </button>
      </Verdict>
      <Verdict job={jobs.preset} findingOf={presetFinding}>
        <button onClick={() => openPage('preset')}>See the search</button>
      </Verdict>
      <h3>A sequence for each state</h3>
      <Verdict job={jobs.survey} findingOf={surveyFinding} />
      <ChoiceErrors specification={specification} />
      {survey && <StateTable survey={survey} />}
    </div>
  );
}

function StateTable({ survey }: { survey: Study.Survey }): ReactNode {
  const speak = useMemo(() => new Narrator(survey), [survey]);
  const { identifiers, preambles } = useChoices();
  const [ownIdentifiers, ownPreambles] = [identifiers, preambles].map((list) =>
    groupBy(list, ({ state }) => state),
  );
  const row = (state: number): ReactNode => {
    const name = survey.names.states[state];
    const surveyed = survey.states[state];
    const opener = (page: Page, label: string): ReactNode => (
      <button aria-label={`${label} for ${name}`} onClick={() => openPage(page, name)}>
        {label}
      </button>
    );
    return (
      <tr key={state}>
        <th scope="row">
          <StateName name={name} />
        </th>
        <td>
          <Prose text={explainSurveyed(speak, state, surveyed)} />
          <Own label="Your identifier" sequences={ownIdentifiers.get(name)} />
          <Own label="Your preamble" sequences={ownPreambles.get(name)} />
        </td>
        <td>
          <span className="row small">
            {surveyed.uio.kind !== 'found' && opener('partial', 'Partial UIOs')}
            {opener('uio', 'Search')}
            {opener('choose', 'Choose')}
          </span>
        </td>
      </tr>
    );
  };
  return (
    <Paged count={survey.states.length}>
      {(states) => (
        <table className="data-table uio-table">
          <thead>
            <tr>
              <th>State</th>
              <th colSpan={2}>Shortest UIO, as input / output</th>
            </tr>
          </thead>
          <tbody>{states.map(row)}</tbody>
        </table>
      )}
    </Paged>
  );
}

function Own({
  label,
  sequences,
}: {
  label: string;
  sequences?: readonly ChosenSequence[];
}): ReactNode {
  if (!sequences) return null;
  return (
    <p className="small">
      {label}: <Prose text={cappedList(sequences, ({ inputs }) => sequence(inputs), ' · ')} />
    </p>
  );
}

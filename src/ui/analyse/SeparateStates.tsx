import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { State } from '../../core/machine/mealy';
import type { StateId } from '../../core/machine/model';
import { differingRuns } from '../../explain/difference';
import { counted, say, sequence, stateNamed, term } from '../../explain/text';
import type { Separation } from '../../workers/jobs/analyse';
import { coreRunner } from '../../workers/runners';
import { Remedy } from '../remedies/Remedies';
import { UnmetBanner } from '../remedies/UnmetBanner';
import { Banner } from '../shared/controls/Banner';
import { Select } from '../shared/controls/Select';
import { JobView } from '../shared/jobs/JobView';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { Prose } from '../shared/prose/Prose';
import { RunsView } from '../stepper/ExhibitView';
import { clearSelection, useSelection } from '../stores/selection';
import { useShine } from '../stores/spotlight';
import { transitionsAlong } from '../stores/spotlight-on';
import { useCompiledMachine, useTested } from '../stores/tested';
import { useView } from '../stores/view';

const runner = coreRunner();

export function SeparateStates(): ReactNode {
  const { states } = useTested();
  const machine = useCompiledMachine();
  const selected = useSelection((selection) => selection.states);
  const [chosen, setChosen] = useState<readonly StateId[]>([]);
  if (selected.length === 2 && selected !== chosen) setChosen(selected);
  const [first, second] = [0, 1].map((place) => {
    const index = states.findIndex(({ id }) => id === chosen[place]);
    return index >= 0 ? index : Math.min(place, states.length - 1);
  });
  const job = useCallback<CoreJob<Separation>>(
    (api) => api.separate(machine, first, second),
    [machine, first, second],
  );
  const outcome = useCoreJob(runner, job);

  const picker = (label: string, place: number): ReactNode => (
    <Select
      aria-label={label}
      value={[first, second][place]}
      options={[...machine.names.states.entries()]}
      onChange={(state) => {
        clearSelection();
        setChosen([first, second].with(place, state).map((index) => states[index].id));
      }}
    />
  );
  return (
    <div className="analysis scroll grow">
      <div className="row">
        Tell {picker('First state', 0)} from {picker('Second state', 1)}
        <span className="muted">or select two states in the graph.</span>
      </div>
      <JobView outcome={outcome}>
        {(result) =>
          'unmet' in result ? (
            <UnmetBanner subject="Separating states" unmet={result.unmet}>
              <Remedy
                label="See the table of pairs"
                onClick={() => useView.setState({ analyseTab: 'pairs' })}
              >
                Takes the machine as it is.
              </Remedy>
            </UnmetBanner>
          ) : (
            <Separated first={first} second={second} {...result} />
          )
        }
      </JobView>
    </div>
  );
}

type SeparatedProps = Exclude<Separation, { unmet: unknown }> & { first: State; second: State };

function Separated({ first, second, word, outputs }: SeparatedProps): ReactNode {
  const machine = useCompiledMachine();
  const { names } = machine;
  useShine(
    useMemo(() => {
      const stressed = [first, second].flatMap((state) => transitionsAlong(machine, state, word));
      return { states: [first, second], stressed, follows: true };
    }, [machine, first, second, word]),
  );
  const [one, other] = [first, second].map((state) => stateNamed(names.states[state]));
  if (word.length === 0) {
    const text =
      first === second
        ? say`Pick two different states.`
        : say`No sequence separates ${one} from ${other}: they are equivalent.`;
    return (
      <Banner tone="info">
        <Prose text={text} />
      </Banner>
    );
  }
  const inputs = word.map((input) => names.inputs[input]);
  const answers = [one, other].map((label, side) => ({
    label: [label],
    symbols: outputs[side].map((o) => names.outputs[o]),
  }));
  return (
    <>
      <Banner tone="good">
        <Prose
          text={say`${one} and ${other} answer differently to ${sequence(inputs)}. With
            ${counted(word.length, 'input')}, it is a shortest ${term('separating sequence')}.`}
        />
      </Banner>
      <RunsView runs={differingRuns(inputs, answers)} />
    </>
  );
}

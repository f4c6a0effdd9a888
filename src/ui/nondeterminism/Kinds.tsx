import { useCallback, useMemo, type ReactNode } from 'react';
import type { Choice, NondeterminismKind } from '../../core/nfsm/nondeterminism';
import { SetSpeaker } from '../../explain/nfsm/speaker';
import { bigFigure, counted, joined, say, strong, term } from '../../explain/text';
import type { Choices } from '../../workers/jobs/nfsm';
import { coreRunner } from '../../workers/runners';
import { Banner } from '../shared/controls/Banner';
import { Paged } from '../shared/controls/Paged';
import { TableHead } from '../shared/controls/TableHead';
import { JobView } from '../shared/jobs/JobView';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { Prose } from '../shared/prose/Prose';
import { KIND_SIGNS, useShine } from '../stores/spotlight';
import { useCompiledMachine } from '../stores/tested';
import { openNondeterminism, useSilentInput } from './nondeterminism-store';
import { Submachines } from './Submachines';

const runner = coreRunner();

const MEANINGS: Record<NondeterminismKind, string> = {
  distinguishable: 'One input, several outputs: the answer shows what was chosen.',
  indistinguishable: 'One input and output, several targets: nothing shows what was chosen.',
  internal: 'A silent step, which needs no input.',
};

export function Kinds(): ReactNode {
  const [machine, silent] = [useCompiledMachine(), useSilentInput()];
  const job = useCallback<CoreJob<Choices>>(
    (api) => api.choices(machine, silent),
    [machine, silent],
  );
  return <JobView outcome={useCoreJob(runner, job)}>{(found) => <Found {...found} />}</JobView>;
}

function kindOf({ kinds, moves }: Choice, output: number): NondeterminismKind {
  if (kinds.includes('internal')) return 'internal';
  return moves.filter((move) => move.output === output).length > 1
    ? 'indistinguishable'
    : 'distinguishable';
}

function Found({ choices, submachines }: Choices): ReactNode {
  useShine(
    useMemo(() => {
      const kinds = choices.flatMap((choice) =>
        choice.moves.map(({ transition, output }) => [transition, kindOf(choice, output)] as const),
      );
      return { kinds: new Map(kinds) };
    }, [choices]),
  );
  if (choices.length === 0) {
    return (
      <div className="analysis">
        <Banner tone="good">
          The machine never has a choice: no state has two transitions for one input.
        </Banner>
      </div>
    );
  }
  const present = (Object.keys(MEANINGS) as NondeterminismKind[]).filter((kind) =>
    choices.some(({ kinds }) => kinds.includes(kind)),
  );
  const isHidden = present.some((kind) => kind !== 'distinguishable');
  return (
    <Paged count={choices.length}>
      {(indices) => (
        <div className="analysis">
          <Banner
            tone={isHidden ? 'warning' : 'info'}
            actions={
              isHidden && (
                <button onClick={() => openNondeterminism('observable')}>Make observable</button>
              )
            }
          >
            <Prose
              text={say`The machine has a choice in ${strong(counted(choices.length, 'place'))}, and so ${strong(bigFigure(submachines))} deterministic ${term('submachine', submachines === 1n ? 'submachine' : 'submachines')}.`}
            />
            {isHidden &&
              ' Some choices cannot be seen from outside, and the test methods need to see them all.'}
          </Banner>
          {present.map((kind) => (
            <p key={kind} className="small">
              <KindName kind={kind} /> {MEANINGS[kind]}
            </p>
          ))}
          <table className="data-table small">
            <TableHead columns={['State and input', 'Alternatives', 'Kind']} />
            <tbody>
              {indices.map((index) => (
                <ChoiceRow key={index} choice={choices[index]} />
              ))}
            </tbody>
          </table>
          <Submachines choices={choices} count={submachines} />
        </div>
      )}
    </Paged>
  );
}

function KindName({ kind }: { kind: NondeterminismKind }): ReactNode {
  return (
    <span className={`kind ${kind}`}>
      {KIND_SIGNS[kind]} {kind}
    </span>
  );
}

function ChoiceRow({ choice }: { choice: Choice }): ReactNode {
  const speak = new SetSpeaker(useCompiledMachine().names);
  return (
    <tr>
      <td>
        <Prose text={say`${speak.state(choice.state)} ${speak.word([choice.input])}`} />
      </td>
      <td>
        <Prose
          text={joined(
            choice.moves.map(
              ({ output, target }) => say`${speak.outputs([output])} → ${speak.state(target)}`,
            ),
            ' or ',
          )}
        />
      </td>
      <td>
        {choice.kinds.map((kind) => (
          <KindName key={kind} kind={kind} />
        ))}
      </td>
    </tr>
  );
}

import { useCallback, useMemo, useState, type FormEvent, type ReactNode } from 'react';
import type { Machine } from '../../core/machine/model';
import type { Task } from '../../formats/homework';
import type { Marking, Sheet } from '../../learn/exercises/exercise';
import { counterpartByName } from '../graph/counterpart';
import { CounterpartGraph } from '../graph/CounterpartGraph';
import { MachineFigure } from '../graph/MachineFigure';
import { Banner } from '../shared/controls/Banner';
import { Loading } from '../shared/controls/ErrorBoundary';
import { useLearning, type Learn } from '../shared/jobs/learn-jobs';
import { Prose, Unabridged } from '../shared/prose/Prose';
import { ExhibitView } from '../stepper/ExhibitView';
import { useMachine } from '../stores/document';
import './exercises.css';
import { Help } from './Help';
import { HuntField } from './HuntField';
import { restoreMachine, useLentMachine } from './lent-machine';
import { WordsField } from './WordsField';

interface ExerciseViewProps {
  readonly task: Task;
  readonly answer: string;
  readonly onAnswer: (answer: string) => void;
  /** Homework gets the first hint, and no solution. */
  readonly isHomework?: boolean;
  readonly children?: ReactNode;
}

/** Give it a `key` for each task. */
export function ExerciseView(props: ExerciseViewProps): ReactNode {
  const [task] = useState(props.task);
  const sheet = useLearning(
    useCallback(async (api: Learn) => (await api.sheets([task]))[0], [task]),
  );
  if (!sheet) return <Loading />;
  return (
    <div className="exercise analysis scroll grow">
      <Unabridged value>
        {'reason' in sheet ? (
          <Banner tone="error">
            <Prose text={sheet.reason} />
          </Banner>
        ) : (
          <Exercise {...props} task={task} sheet={sheet} />
        )}
      </Unabridged>
      {props.children}
    </div>
  );
}

function Exercise({
  task,
  sheet,
  answer,
  onAnswer,
  isHomework,
}: ExerciseViewProps & { sheet: Sheet }): ReactNode {
  const { form, machine, mutant, exhibit } = sheet;
  const isAltered = useLentMachine(sheet, answer, onAnswer);
  const [submitted, setSubmitted] = useState<string>();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    setSubmitted(answer);
  };
  const restore = (label: string): ReactNode => (
    <button type="button" onClick={() => restoreMachine(sheet)}>
      {label}
    </button>
  );
  return (
    <>
      <p className="question">
        <Prose text={sheet.prompt} />
      </p>
      {exhibit && <ExhibitView exhibit={exhibit} />}
      {mutant && <OtherMachine machine={mutant} />}
      {isAltered && form !== 'machine' && (
        <Banner tone="warning" actions={restore('Put it back')}>
          You have changed the machine. The exercise is about the one that was given.
        </Banner>
      )}
      {isAltered && form === 'machine' && machine && (
        <details>
          <summary>The machine that was given</summary>
          <MachineFigure machine={machine} />
        </details>
      )}
      {form === 'hunt' && machine && <HuntField {...{ task, machine, answer, onAnswer }} />}
      <form className="stack" onSubmit={submit}>
        {form === 'machine' && (
          <p className="muted">
            Your answer is the machine in the editor. Draw it, or type it under Text.
          </p>
        )}
        {(form === 'word' || form === 'words') && machine && (
          <WordsField
            label="Your answer"
            inputs={machine.inputs}
            isList={form === 'words'}
            text={answer}
            onChange={onAnswer}
          />
        )}
        <div className="row">
          <button className="primary">Check my answer</button>
          {form === 'machine' && restore('Start again')}
        </div>
      </form>
      <div role="status">
        {submitted !== undefined && (
          <Feedback task={task} answer={submitted} isStale={submitted !== answer} />
        )}
      </div>
      <Help
        hints={isHomework ? sheet.hints.slice(0, 1) : sheet.hints}
        worked={isHomework ? undefined : sheet}
      />
    </>
  );
}

function Feedback({
  task,
  answer,
  isStale,
}: {
  task: Task;
  answer: string;
  isStale: boolean;
}): ReactNode {
  const marking = useLearning(
    useCallback((api: Learn): Promise<Marking> => api.mark(task, answer), [task, answer]),
  );
  if (!marking) return <p className="muted">Marking…</p>;
  const tone = marking.isRight ? 'good' : 'error';
  const verdict = marking.isRight ? '✓ Right.' : '✗ Not yet.';
  return (
    <div className="feedback stack">
      <Banner tone={isStale ? 'info' : tone}>
        <strong>{isStale ? 'About your earlier answer:' : verdict}</strong>{' '}
        <Prose text={marking.text} />
      </Banner>
      {marking.exhibit && <ExhibitView exhibit={marking.exhibit} />}
      {marking.machine && <OtherMachine machine={marking.machine} />}
    </div>
  );
}

function OtherMachine({ machine }: { machine: Machine }): ReactNode {
  const open = useMachine();
  return (
    <div className="other-machine stack">
      <CounterpartGraph
        counterpart={useMemo(() => counterpartByName(machine, open), [machine, open])}
      />
    </div>
  );
}

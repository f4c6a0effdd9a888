import { useState, type FormEvent, type ReactNode } from 'react';
import { distinct } from '../../core/collections';
import { figure } from '../../explain/text';
import type { Question } from '../../workers/experiment/person';
import { shortened } from '../shared/prose/labels';
import { Sequence } from '../shared/prose/Prose';
import { RunsView } from '../stepper/ExhibitView';
import { useCompiledMachine } from '../stores/tested';
import type { Session } from './session';

const MOST_BUTTONS = 12;

/** Says which input to apply, and takes the output. It does not say which output is expected. */
export function PersonPrompt<Results>({
  session,
  children,
}: {
  session: Session<Results>;
  children: ReactNode;
}): ReactNode {
  const { question, answers, turn } = session.useState();
  // The last question stays in view until the next has come, so that nothing jumps and the focus stays.
  const [shown, setShown] = useState(question);
  if (question && question !== shown) setShown(question);
  const specified = useCompiledMachine().names.outputs;
  const outputs = distinct([...specified, ...answers.map(({ output }) => output)]);
  return (
    <section className="person-prompt stack" aria-label="At the device" aria-busy={!question}>
      {shown ? (
        <Instruction question={shown} isRepeat={turn === 'took-back'} />
      ) : (
        <p>Working out the first test…</p>
      )}
      <AnswerField
        outputs={outputs}
        onAnswer={(output) => question && session.answer(output)}
        isReady={question !== undefined}
      />
      <div className="row small">
        <button disabled={answers.length === 0} onClick={() => session.takeBack()}>
          Take back
        </button>
        <button disabled={!question} onClick={() => session.stopAsking()}>
          Stop here
        </button>
        {!question && <button onClick={() => session.cancel()}>Cancel</button>}
        <span className="grow muted">{children}</span>
      </div>
    </section>
  );
}

function Instruction({ question, isRepeat }: { question: Question; isRepeat: boolean }): ReactNode {
  const { test, inputs, answers } = question;
  const place = answers.length;
  const rows = [
    { label: [test > 0 ? `test ${figure(test)}` : 'no reset'], symbols: inputs },
    { label: ['answered'], symbols: answers },
  ];
  return (
    <>
      <p className="instruction" aria-live="polite">
        {place === 0 && test > 0 ? (
          <>
            <strong>Reset the device</strong>, and then apply
          </>
        ) : (
          'Now apply'
        )}{' '}
        <Sequence symbols={[inputs[place]]} />. What does it answer?
      </p>
      {isRepeat && place > 0 && test > 0 && (
        <p className="small muted">
          If the device has moved on since, reset it and repeat the inputs before this one.
        </p>
      )}
      <RunsView runs={{ kind: 'runs', rows, caret: place + 1 }} />
    </>
  );
}

function AnswerField(props: {
  outputs: readonly string[];
  onAnswer: (output: string) => void;
  isReady: boolean;
}): ReactNode {
  const { outputs, onAnswer, isReady } = props;
  const [typed, setTyped] = useState('');
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!isReady || typed.trim() === '') return;
    onAnswer(typed.trim());
    setTyped('');
  };
  const offered =
    outputs.length <= MOST_BUTTONS ? outputs : outputs.filter((output) => output === '');
  return (
    <form className="row" onSubmit={submit}>
      {offered.map((output) => (
        <button
          key={output}
          type="button"
          className="symbol"
          title={output}
          aria-disabled={!isReady}
          onClick={() => onAnswer(output)}
        >
          {output === '' ? 'no output' : shortened(output, 28)}
        </button>
      ))}
      <input
        className="grow"
        aria-label="Output"
        placeholder={offered.length === outputs.length ? 'Another output' : 'The output'}
        list="known-outputs"
        autoFocus
        autoComplete="off"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <datalist id="known-outputs">
        {offered.length < outputs.length &&
          outputs.map((output) => <option key={output} value={output} />)}
      </datalist>
      <button className="primary" disabled={typed.trim() === ''}>
        Enter
      </button>
    </form>
  );
}

import { useCallback, useState, type FormEvent, type ReactNode } from 'react';
import type { Machine, NamedTransition } from '../../core/machine/model';
import type { Text } from '../../explain/text';
import { machineOfLines, parseLines } from '../../formats/arrow/parse';
import { transitionLine } from '../../formats/arrow/write';
import type { Task } from '../../formats/homework';
import { huntAnswer, huntParts } from '../../learn/exercises/hunt-answer';
import { learning, useLearning, type Learn } from '../shared/jobs/learn-jobs';
import { Prose } from '../shared/prose/Prose';
import { ExhibitView } from '../stepper/ExhibitView';
import { compiled } from '../stores/document';
import { WordsField } from './WordsField';

interface HuntFieldProps {
  readonly task: Task;
  readonly machine: Machine;
  readonly answer: string;
  readonly onAnswer: (answer: string) => void;
}

/** Runs tests on the hidden copy, and names its fault. A test that has been run stays in the answer. */
export function HuntField({ task, machine, answer, onAnswer }: HuntFieldProps): ReactNode {
  const { tests, fault } = huntParts(answer);
  const [typed, setTyped] = useState('');
  const [complaint, setComplaint] = useState<Text>();
  const done = tests.join('\n');
  const probed = useLearning(useCallback((api: Learn) => api.probe(task, done), [task, done]));
  const run = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    const outcome = await learning.enqueue((api) => api.probe(task, typed));
    if (outcome.status !== 'done') return;
    setComplaint(outcome.value.complaint);
    if (outcome.value.runs.length === 0) return;
    onAnswer(huntAnswer({ tests: [...tests, typed], fault }));
    setTyped('');
  };
  return (
    <>
      <form className="stack" onSubmit={(event) => void run(event)}>
        <WordsField label="A test" inputs={machine.inputs} text={typed} onChange={setTyped} />
        {complaint && (
          <p className="complaint" role="alert">
            <Prose text={complaint} />
          </p>
        )}
        <div className="row">
          <button disabled={typed.trim() === ''}>Run it on the copy</button>
          <span className="grow muted">{probed && `Inputs used: ${probed.inputs}`}</span>
          <button
            type="button"
            className="quiet"
            disabled={answer === ''}
            onClick={() => onAnswer('')}
          >
            Start again
          </button>
        </div>
      </form>
      <div className="probes row" aria-live="polite">
        {probed?.runs.map((runs, index) => (
          <ExhibitView key={index} exhibit={runs} />
        ))}
      </div>
      <FaultFields
        machine={machine}
        line={fault}
        onChange={(line) => onAnswer(huntAnswer({ tests, fault: line }))}
      />
    </>
  );
}

function FaultFields({
  machine,
  line,
  onChange,
}: {
  machine: Machine;
  line: string;
  onChange: (line: string) => void;
}): ReactNode {
  const { states, inputs, outputs } = compiled(machine).names;
  const [parts, setParts] = useState<Partial<NamedTransition>>(
    () => machineOfLines(parseLines(line)).transitions.at(0) ?? {},
  );
  const change = (changed: Partial<NamedTransition>): void => {
    setParts(changed);
    if (Object.keys(changed).length === 4) onChange(transitionLine(changed as NamedTransition));
  };
  const field = (
    part: keyof NamedTransition,
    label: string,
    names: readonly string[],
  ): ReactNode => (
    <label className="field">
      {label}
      <select
        value={names.findIndex((name) => name === parts[part])}
        onChange={({ target }) => change({ ...parts, [part]: names[Number(target.value)] })}
      >
        <option value={-1} disabled>
          ?
        </option>
        {names.map((name, index) => (
          <option key={name} value={index}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <div className="row" role="group" aria-label="The fault">
      {field('from', 'In state', states)}
      {field('input', 'on input', inputs)}
      {field('output', 'the copy answers', outputs)}
      {field('to', 'and goes to', states)}
    </div>
  );
}

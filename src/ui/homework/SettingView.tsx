import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { machineToNames } from '../../core/machine/model';
import { counted } from '../../explain/text';
import { packLink } from '../../formats/document/link';
import { MOST_TASKS, writeAssignment, type Assignment, type Task } from '../../formats/homework';
import type { NoExercise } from '../../learn/exercises/catalogue';
import type { Sheet } from '../../learn/exercises/exercise';
import { linkTo } from '../documents/links';
import { TaskFields } from '../exercises/TaskFields';
import { download } from '../shared/browser/download';
import { Checkbox } from '../shared/controls/Checkbox';
import { CopyField } from '../shared/controls/CopyField';
import { useExerciseKinds, useLearning, type Learn } from '../shared/jobs/learn-jobs';
import { Prose } from '../shared/prose/Prose';
import { freshSeed } from '../stores/activity';
import { useDocument } from '../stores/document';
import { currentTested } from '../stores/tested';
import { openDialog } from '../stores/view';
import { rememberAssignment } from './kept';
import { changeDraft, useLecturer } from './lecturer-store';
import { beginHomework } from './opening';

export function SettingView(): ReactNode {
  const draft = useLecturer((lecturer) => lecturer.draft);
  const { title, isPersonal, tasks } = draft;
  const kinds = useExerciseKinds();
  const sheets = useLearning(useCallback((api: Learn) => api.sheets(tasks), [tasks]));
  const add = (): void => {
    const kind =
      kinds[(kinds.findIndex(({ id }) => id === tasks.at(-1)?.kind) + 1) % kinds.length].id;
    changeDraft({ tasks: [...tasks, { kind, level: 1, seed: freshSeed() }] });
  };
  const isSound = tasks.length > 0 && sheets?.every((sheet) => !('reason' in sheet));
  return (
    <>
      <div className="analysis scroll grow">
        <div className="row">
          <label className="field">
            Title{' '}
            <input value={title} onChange={({ target }) => changeDraft({ title: target.value })} />
          </label>
          <Checkbox
            checked={isPersonal}
            onChange={(checked) => changeDraft({ isPersonal: checked })}
          >
            A different variant for each student
          </Checkbox>
        </div>
        {tasks.map((task, index) => (
          <TaskRow
            key={index}
            number={index + 1}
            task={task}
            sheet={sheets?.[index]}
            takesMachine={!kinds.find(({ id }) => id === task.kind)?.makesMachine}
            onChange={(...changed) => changeDraft({ tasks: tasks.toSpliced(index, 1, ...changed) })}
          />
        ))}
        <div>
          <button disabled={kinds.length === 0 || tasks.length >= MOST_TASKS} onClick={add}>
            Add an exercise
          </button>
        </div>
      </div>
      <fieldset className="giving-out stack" disabled={!isSound} aria-label="Give it out">
        <GivingOut assignment={draft} isSound={Boolean(isSound)} />
      </fieldset>
    </>
  );
}

interface TaskRowProps {
  readonly number: number;
  readonly task: Task;
  readonly sheet?: Sheet | NoExercise;
  readonly takesMachine: boolean;
  /** With no task, it is removed. */
  readonly onChange: (...task: Task[]) => void;
}

function TaskRow({ number, task, sheet, takesMachine, onChange }: TaskRowProps): ReactNode {
  const name = useDocument((open) => open.name);
  const choose = (isOwn: boolean): void =>
    onChange({ ...task, machine: isOwn ? machineToNames(currentTested()) : undefined });
  return (
    <div className="task stack" role="group" aria-label={`Exercise ${number}`}>
      <div className="row">
        <strong>{number}.</strong>
        <TaskFields task={task} onChange={onChange} />
        {takesMachine && (
          <Checkbox checked={task.machine !== undefined} onChange={choose}>
            {task.machine
              ? `On my machine of ${counted(task.machine.states?.length ?? 0, 'state')}`
              : `Use “${name}”`}
          </Checkbox>
        )}
        <span className="grow" />
        <button className="quiet" onClick={() => onChange()}>
          Remove
        </button>
      </div>
      {sheet && 'reason' in sheet ? (
        <p className="complaint" role="alert">
          <Prose text={sheet.reason} />
        </p>
      ) : (
        <p className="muted">{sheet ? <Prose text={sheet.prompt} /> : '…'}</p>
      )}
    </div>
  );
}

/** Whatever is given out is remembered, so that its answers can be marked here later. */
function GivingOut({
  assignment,
  isSound,
}: {
  assignment: Assignment;
  isSound: boolean;
}): ReactNode {
  const [packed, setPacked] = useState<{ of: Assignment; link: string }>();
  useEffect(() => {
    void packLink(writeAssignment(assignment), 'homework').then((fragment) =>
      setPacked({ of: assignment, link: linkTo(fragment) }),
    );
  }, [assignment]);
  const save = (): void => {
    rememberAssignment(assignment);
    download(assignment.title, 'assignment.json', writeAssignment(assignment));
  };
  return (
    <>
      <CopyField
        label="Link for students"
        action="Copy link"
        text={isSound && packed?.of === assignment ? packed.link : ''}
        onCopy={() => rememberAssignment(assignment)}
      />
      <div className="row">
        <button onClick={save}>Save as a file</button>
        <button onClick={() => openDialog('worksheet')}>Worksheet and solutions</button>
        <button onClick={() => beginHomework(assignment)}>Try it as a student</button>
      </div>
    </>
  );
}

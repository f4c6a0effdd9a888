import { useState, type ReactNode } from 'react';
import type { Task } from '../../formats/homework';
import { openUsualDocument } from '../documents/library';
import { linkTo } from '../documents/links';
import { CopyField } from '../shared/controls/CopyField';
import { practise } from '../stores/activity';
import { ExerciseView } from './ExerciseView';
import { TaskFields } from './TaskFields';

export function PracticePanel({ task }: { task: Task }): ReactNode {
  const name = `${task.kind}.${task.level}.${task.seed}`;
  return (
    <>
      <div className="exercise-head row">
        <TaskFields task={task} onChange={practise} />
        <span className="grow" />
        <button className="quiet" onClick={() => void openUsualDocument()}>
          Leave the exercises
        </button>
      </div>
      <Attempt key={name} task={task} link={linkTo(`#exercise=${name}`)} />
    </>
  );
}

function Attempt({ task, link }: { task: Task; link: string }): ReactNode {
  const [answer, setAnswer] = useState('');
  return (
    <ExerciseView task={task} answer={answer} onAnswer={setAnswer}>
      <details className="small muted">
        <summary>A link to this very exercise</summary>
        <CopyField label="Link" action="Copy link" text={link} />
      </details>
    </ExerciseView>
  );
}

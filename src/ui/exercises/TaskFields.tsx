import type { ReactNode } from 'react';
import type { Task } from '../../formats/homework';
import { LEVELS, type Level } from '../../learn/exercises/exercise';
import { useExerciseKinds } from '../shared/jobs/learn-jobs';
import { freshSeed } from '../stores/activity';

const LEVEL_NAMES = ['Easy', 'Medium', 'Hard'];

/** Chooses an exercise. */
export function TaskFields({
  task,
  onChange,
}: {
  task: Task;
  onChange: (task: Task) => void;
}): ReactNode {
  return (
    <>
      <select
        aria-label="Exercise"
        value={task.kind}
        onChange={({ target }) => onChange({ ...task, kind: target.value })}
      >
        {useExerciseKinds().map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      <select
        aria-label="Level"
        value={task.level}
        onChange={({ target }) => onChange({ ...task, level: Number(target.value) as Level })}
      >
        {LEVELS.map((level) => (
          <option key={level} value={level}>
            {LEVEL_NAMES[level - 1]}
          </option>
        ))}
      </select>
      <button onClick={() => onChange({ ...task, seed: freshSeed() })}>Another one</button>
    </>
  );
}

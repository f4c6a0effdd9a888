import type { ReactNode } from 'react';
import type { Task } from '../../formats/homework';
import { LEVELS } from '../../learn/exercises/exercise';
import { Select } from '../shared/controls/Select';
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
      <Select
        aria-label="Exercise"
        value={task.kind}
        options={useExerciseKinds().map(({ id, name }) => [id, name])}
        onChange={(kind) => onChange({ ...task, kind })}
      />
      <Select
        aria-label="Level"
        value={task.level}
        options={LEVELS.map((level) => [level, LEVEL_NAMES[level - 1]])}
        onChange={(level) => onChange({ ...task, level })}
      />
      <button onClick={() => onChange({ ...task, seed: freshSeed() })}>Another one</button>
    </>
  );
}

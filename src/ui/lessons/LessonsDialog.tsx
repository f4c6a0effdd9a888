import type { ReactNode } from 'react';
import { Dialog } from '../shared/controls/Dialog';
import { useLessons } from '../shared/jobs/learn-jobs';
import './lessons.css';
import { progressIn, turnTo } from './progress';

export function LessonsDialog(): ReactNode {
  return (
    <Dialog
      title="Lessons"
      description="About ten minutes each. You predict, try it in the workbench, and see why. Your own documents stay as they are."
    >
      <ol className="lesson-list stack">
        {useLessons().map(({ id, title }, index) => (
          <li key={id}>
            <button className="row" onClick={() => turnTo(id)}>
              <span className="grow">
                {index + 1}. {title}
              </span>
              <span className="muted">{statusOf(id)}</span>
            </button>
          </li>
        ))}
      </ol>
    </Dialog>
  );
}

function statusOf(id: string): string {
  const { page, isDone } = progressIn(id);
  if (isDone) return '✓ Done';
  return page > 0 ? `Go on with part ${page + 1}` : '';
}

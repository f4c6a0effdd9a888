import type { ReactNode } from 'react';
import { counted } from '../../explain/text';
import { assignmentKey, NOT_FOR_EXAMS } from '../../learn/homework';
import { Dialog } from '../shared/controls/Dialog';
import { TabbedView } from '../shared/controls/TabbedView';
import './homework.css';
import { knownAssignments } from './kept';
import { changeDraft, useLecturer } from './lecturer-store';
import { MarkingView } from './MarkingView';
import { beginHomework } from './opening';
import { SettingView } from './SettingView';

export function HomeworkDialog(): ReactNode {
  return (
    <Dialog
      className="wide homework"
      title="Homework"
      description={`No server and no accounts: a link goes out, and files come back. ${NOT_FOR_EXAMS}`}
    >
      <TabbedView
        label="Homework"
        current={useLecturer(({ tab }) => tab)}
        onChange={(tab) => useLecturer.setState({ tab })}
        tabs={[
          { id: 'set', label: 'Set', content: <SettingView /> },
          { id: 'mark', label: 'Mark', content: <MarkingView /> },
          { id: 'known', label: 'In this browser', content: <Known /> },
        ]}
      />
    </Dialog>
  );
}

function Known(): ReactNode {
  const assignments = knownAssignments();
  return (
    <div className="analysis scroll">
      {assignments.length === 0 && (
        <p className="muted">The assignments that you set or open are listed here.</p>
      )}
      {assignments.map((assignment) => (
        <div
          key={assignmentKey(assignment)}
          className="row"
          role="group"
          aria-label={assignment.title}
        >
          <span className="grow">
            {assignment.title}{' '}
            <span className="muted">{counted(assignment.tasks.length, 'exercise')}</span>
          </span>
          <button onClick={() => beginHomework(assignment)}>Answer</button>
          <button
            onClick={() => {
              changeDraft(assignment);
              useLecturer.setState({ tab: 'set' });
            }}
          >
            Edit a copy
          </button>
        </div>
      ))}
    </div>
  );
}

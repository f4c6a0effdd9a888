import { useCallback, useState, type ReactNode } from 'react';
import type { Sheet } from '../../learn/exercises/exercise';
import { tasksFor } from '../../learn/homework';
import '../exercises/exercises.css';
import { Solution } from '../exercises/Help';
import { MachineFigure } from '../graph/MachineFigure';
import { Checkbox } from '../shared/controls/Checkbox';
import { Dialog } from '../shared/controls/Dialog';
import { Loading } from '../shared/controls/ErrorBoundary';
import { useLearning, type Learn } from '../shared/jobs/learn-jobs';
import { Prose, Unabridged } from '../shared/prose/Prose';
import { ExhibitView } from '../stepper/ExhibitView';
import { openDialog } from '../stores/view';
import './homework.css';
import { useLecturer } from './lecturer-store';

export function WorksheetDialog(): ReactNode {
  const assignment = useLecturer(({ draft }) => draft);
  const [student, setStudent] = useState('');
  const [hasSolutions, setSolutions] = useState(false);
  const sheets = useLearning(
    useCallback((api: Learn) => api.sheets(tasksFor(assignment, student)), [assignment, student]),
  );
  return (
    <Dialog className="printable" title="Worksheet" description="Only the sheet below is printed.">
      <div className="row">
        <button onClick={() => openDialog('homework')}>Back</button>
        <Checkbox checked={hasSolutions} onChange={setSolutions}>
          With solutions
        </Checkbox>
        {assignment.isPersonal && (
          <label className="field">
            For{' '}
            <input
              placeholder="A student's name"
              value={student}
              onChange={({ target }) => setStudent(target.value)}
            />
          </label>
        )}
        <button className="primary" onClick={() => print()}>
          Print
        </button>
      </div>
      <article className="worksheet">
        <h3>
          {assignment.title}
          {hasSolutions && ': solutions'}
        </h3>
        <p>Name: {student || '_'.repeat(36)}</p>
        <Unabridged value>
          {sheets?.map((sheet, index) => (
            <section key={index}>
              <p>
                <strong>{index + 1}.</strong>{' '}
                <Prose text={'reason' in sheet ? sheet.reason : sheet.prompt} />
              </p>
              {'form' in sheet && <Printed sheet={sheet} hasSolution={hasSolutions} />}
            </section>
          )) ?? <Loading />}
        </Unabridged>
      </article>
    </Dialog>
  );
}

function Printed({ sheet, hasSolution }: { sheet: Sheet; hasSolution: boolean }): ReactNode {
  return (
    <>
      {sheet.form === 'hunt' && (
        <p className="muted">The copy is in the app, so this one is answered there.</p>
      )}
      {sheet.machine && <MachineFigure machine={sheet.machine} />}
      {sheet.exhibit && <ExhibitView exhibit={sheet.exhibit} />}
      {hasSolution ? <Solution sheet={sheet} /> : <div className={`room for-${sheet.form}`} />}
    </>
  );
}

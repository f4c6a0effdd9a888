import type { ReactNode } from 'react';
import { counted } from '../../explain/text';
import type { Graded } from '../../workers/jobs/homework';
import { download } from '../shared/browser/download';
import { Banner } from '../shared/controls/Banner';
import { FileButton } from '../shared/controls/FileButton';
import { Hint } from '../shared/prose/Definition';
import { useLecturer } from './lecturer-store';
import { marker, markFiles } from './opening';

function mark(files: File[]): void {
  void markFiles(files.filter(({ name }) => !name.startsWith('.')));
}

export function MarkingView(): ReactNode {
  const { graded, complaint, isMarking } = useLecturer();
  return (
    <div className="analysis scroll grow">
      <p>
        Drop the folder of answers anywhere on the page. Each is marked again, from the answers
        themselves. If the assignment was not set in this browser, put its file in the folder too.
      </p>
      <div className="row">
        <FileButton picks="folder" onFiles={mark}>
          Choose a folder
        </FileButton>
        <FileButton picks="files" onFiles={mark}>
          Choose files
        </FileButton>
      </div>
      {isMarking && (
        <Banner tone="info" actions={<button onClick={() => marker.cancel()}>Cancel</button>}>
          Marking…
        </Banner>
      )}
      {complaint && <Banner tone="error">{complaint}</Banner>}
      {graded && <Grades graded={graded} />}
    </div>
  );
}

function Grades({ graded: { assignment, grades, skipped, csv } }: { graded: Graded }): ReactNode {
  const { title, tasks } = assignment;
  const save = <button onClick={() => download(`${title}-marks`, 'csv', csv)}>Download CSV</button>;
  return (
    <>
      {grades.length > 0 && (
        <>
          <Banner tone="good" actions={save}>
            {title}: {counted(grades.length, 'student')} marked. Point at a mark to see the reason.
          </Banner>
          <table className="data-table grades">
            <thead>
              <tr>
                <th>Student</th>
                {tasks.map((_, index) => (
                  <th key={index}>{index + 1}</th>
                ))}
                <th>Total</th>
                <th>File</th>
              </tr>
            </thead>
            <tbody>
              {grades.map(({ student, marks, total, file }) => (
                <tr key={student}>
                  <td>{student}</td>
                  {marks.map(({ isRight, feedback }, index) => (
                    <td key={index}>
                      <Hint hint={feedback}>
                        <span className={`grade ${isRight ? 'good' : 'error'}`} tabIndex={0}>
                          {isRight ? '✓' : '✗'}
                        </span>
                      </Hint>
                    </td>
                  ))}
                  <td>
                    {total} of {tasks.length}
                  </td>
                  <td className="muted">{file}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </>
      )}
      {skipped.length > 0 && (
        <Banner tone="warning">
          <strong>{counted(skipped.length, 'file')} not marked</strong>
          {skipped.map(({ file, reason }, index) => (
            <p key={index}>
              {file}: {reason}
            </p>
          ))}
        </Banner>
      )}
    </>
  );
}

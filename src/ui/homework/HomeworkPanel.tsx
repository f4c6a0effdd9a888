import { useState, type FormEvent, type ReactNode } from 'react';
import { counted } from '../../explain/text';
import { writeAnswers, type Assignment } from '../../formats/homework';
import { tasksFor } from '../../learn/homework';
import { openUsualDocument } from '../documents/library';
import { ExerciseView } from '../exercises/ExerciseView';
import { download } from '../shared/browser/download';
import { Banner } from '../shared/controls/Banner';
import { setActivity, type InHomework } from '../stores/activity';
import './homework.css';
import { answersKey, keepAnswer, keepStudent, keptAnswers, keptStudent } from './kept';

/** An assignment, as a student sees it. */
export function HomeworkPanel({ homework }: { homework: InHomework }): ReactNode {
  const { assignment } = homework;
  const [student, setStudent] = useState(keptStudent);
  const [isNaming, setNaming] = useState(student === '');
  const name = (given: string): void => {
    keepStudent(given);
    setStudent(given);
    setNaming(false);
  };
  return (
    <>
      <div className="exercise-head row">
        <h2 className="grow">{assignment.title}</h2>
        {!isNaming && (
          <button className="quiet" title="Change the name" onClick={() => setNaming(true)}>
            Name: {student}
          </button>
        )}
        <button className="quiet" onClick={() => void openUsualDocument()}>
          Leave the homework
        </button>
      </div>
      {isNaming ? (
        <NameForm assignment={assignment} student={student} onName={name} />
      ) : (
        <Answering homework={homework} student={student} />
      )}
    </>
  );
}

interface NameFormProps {
  readonly assignment: Assignment;
  readonly student: string;
  readonly onName: (name: string) => void;
}

function NameForm({
  assignment: { tasks, isPersonal },
  student,
  onName,
}: NameFormProps): ReactNode {
  const [typed, setTyped] = useState(student);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    onName(typed.trim());
  };
  return (
    <form className="analysis" onSubmit={submit}>
      <p>
        There {tasks.length === 1 ? 'is' : 'are'} {counted(tasks.length, 'exercise')}. Your answers
        stay in this browser until you hand them in, as a file.
        {isPersonal &&
          ' Your name decides which variants you get, so give it as your lecturer knows it.'}
      </p>
      <div className="row">
        <label className="field">
          Your name
          <input
            autoComplete="name"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
        <button className="primary" disabled={typed.trim() === ''}>
          Begin
        </button>
      </div>
    </form>
  );
}

function Answering({ homework, student }: { homework: InHomework; student: string }): ReactNode {
  const { assignment, index } = homework;
  const [key, tasks] = [answersKey(assignment, student), tasksFor(assignment, student)];
  const [answers, setAnswers] = useState(() =>
    tasks.map((_, place) => keptAnswers(key).at(place) ?? ''),
  );
  const [handedIn, setHandedIn] = useState<readonly string[]>();
  const handIn = (): void => {
    download(
      `${assignment.title}-${student}`,
      'answers.json',
      writeAnswers({ assignment: homework.key, student, answers }),
    );
    setHandedIn(answers);
  };
  const answered = answers.filter((answer) => answer.trim() !== '').length;
  return (
    <>
      <nav className="exercise-head row" aria-label="Exercises">
        {answers.map((answer, place) => (
          <button
            key={place}
            aria-label={`Exercise ${place + 1}${answer.trim() && ', answered'}`}
            aria-pressed={place === index}
            onClick={() => setActivity({ ...homework, index: place })}
          >
            {place + 1}
            {answer.trim() && ' •'}
          </button>
        ))}
        <span className="grow muted">
          {answered} of {tasks.length} answered
        </span>
        <button onClick={handIn}>Hand in</button>
        {handedIn === answers && (
          <Banner tone="good">
            Your answers are downloaded as a file. Send that file to your lecturer.
          </Banner>
        )}
      </nav>
      {tasks[index] && (
        <ExerciseView
          key={index}
          task={tasks[index]}
          answer={answers[index]}
          onAnswer={(answer) => setAnswers(keepAnswer(key, answers, index, answer))}
          isHomework
        />
      )}
    </>
  );
}

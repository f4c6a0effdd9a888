import { useCallback, useEffect, type ReactNode } from 'react';
import { DEFAULT_SETTINGS, newDocument } from '../../formats/document/document';
import type { Page, Scene } from '../../learn/lessons/lesson';
import { openUsualDocument } from '../documents/library';
import { showScratch } from '../documents/scratch';
import { Banner } from '../shared/controls/Banner';
import { Loading } from '../shared/controls/ErrorBoundary';
import { useLearning, useLessons, type Learn } from '../shared/jobs/learn-jobs';
import { Prose, Unabridged } from '../shared/prose/Prose';
import { setActivity, type InLesson } from '../stores/activity';
import { OWN_SUITE } from '../stores/suites';
import { openDialog } from '../stores/view';
import './lessons.css';
import { markDone, turnTo } from './progress';

export function LessonPanel({ lesson }: { lesson: InLesson }): ReactNode {
  const { id } = lesson;
  const lessons = useLessons();
  const pages = useLearning(useCallback((api: Learn) => api.pages(id), [id]));
  const place = lessons.findIndex((one) => one.id === id);
  const page = pages?.[lesson.page];
  useEffect(() => page && showScene(page.scene), [page]);
  if (!pages) return <Loading />;
  return (
    <>
      <div className="lesson-head">
        <div className="row small">
          <span className="grow muted">
            {page && `Lesson ${place + 1}, part ${lesson.page + 1} of ${pages.length}`}
          </span>
          <button className="quiet" onClick={() => openDialog('lessons')}>
            All
          </button>
          <button
            className="quiet"
            aria-label="Leave the lesson"
            onClick={() => void openUsualDocument()}
          >
            Leave
          </button>
        </div>
        <h2>{page ? lessons[place]?.title : 'There is no such lesson'}</h2>
      </div>
      {page && (
        <div className="lesson-body stack scroll grow" key={lesson.page}>
          <Unabridged value>
            <PageView lesson={lesson} page={page} />
          </Unabridged>
          <Onward
            lesson={lesson}
            isLast={lesson.page === pages.length - 1}
            next={lessons.at(place + 1)}
          />
        </div>
      )}
    </>
  );
}

function showScene({ example, settings, tests, extras, view }: Scene): void {
  const document = {
    ...newDocument(example.name, example),
    settings: { ...DEFAULT_SETTINGS, ...settings },
    suites: tests ? [{ name: OWN_SUITE, text: `${tests.join('\n')}\n` }] : [],
    ...extras,
  };
  showScratch(document, tests ? { suite: OWN_SUITE, ...view } : view);
}

/** Each new stage takes the focus, so that it is read out and scrolled to. */
const takeFocus = (element: HTMLElement | null): void => element?.focus();

function PageView({ lesson, page }: { lesson: InLesson; page: Page }): ReactNode {
  const { choice, isExplained } = lesson;
  return (
    <>
      <h3 ref={takeFocus} tabIndex={-1}>
        {page.title}
      </h3>
      <p>
        <Prose text={page.intro} />
      </p>
      <fieldset className="stack">
        <legend>
          <b className="stage-name">Predict</b> <Prose text={page.question} />
        </legend>
        {page.choices.map((label, index) => (
          <button
            key={label}
            aria-pressed={choice === index}
            disabled={isExplained && choice !== index}
            onClick={() => setActivity({ ...lesson, choice: index })}
          >
            {label}
          </button>
        ))}
      </fieldset>
      {choice !== undefined && (
        <p ref={takeFocus} tabIndex={-1}>
          <b className="stage-name">Try</b> <Prose text={page.task} />{' '}
          <button className="link muted" onClick={() => showScene(page.scene)}>
            Set it up again
          </button>
        </p>
      )}
      {isExplained && (
        <div className="stack" ref={takeFocus} tabIndex={-1}>
          <Banner tone={choice === page.answer ? 'good' : 'warning'}>
            {choice === page.answer
              ? '✓ You predicted rightly.'
              : `The answer is: ${page.choices[page.answer]}.`}
          </Banner>
          <p>
            <b className="stage-name">Why</b> <Prose text={page.why} />
          </p>
        </div>
      )}
    </>
  );
}

interface OnwardProps {
  readonly lesson: InLesson;
  readonly isLast: boolean;
  readonly next?: { readonly id: string };
}

function Onward({ lesson, isLast, next }: OnwardProps): ReactNode {
  const { id, page, choice, isExplained } = lesson;
  const explain = (): void => {
    if (isLast) markDone(id);
    setActivity({ ...lesson, isExplained: true });
  };
  const forward = (): [label: string, run: () => void] => {
    if (!isExplained) return ['Show me why', explain];
    if (!isLast) return ['Next part', () => turnTo(id, page + 1)];
    return next
      ? ['Next lesson', () => turnTo(next.id)]
      : ['Finish', () => void openUsualDocument()];
  };
  const [label, run] = forward();
  return (
    <div className="row onward">
      {page > 0 && <button onClick={() => turnTo(id, page - 1)}>Previous part</button>}
      <button className="primary" disabled={choice === undefined} onClick={run}>
        {label}
      </button>
    </div>
  );
}

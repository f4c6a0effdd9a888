import { proxy } from 'comlink';
import { useEffect, type ReactNode } from 'react';
import type { Completion } from '../../core/check/amend/complete';
import type { Problem } from '../../core/check/problem';
import { explainCompletion } from '../../explain/check/measures';
import { plainText } from '../../explain/text';
import { coreRunner } from '../../workers/runners';
import { useDocument } from '../stores/document';
import { crashMessage, notify, notifyIfSlow } from '../stores/notices';
import { GENERATED } from '../stores/suites';
import { addTests } from './suite-actions';

const SECONDS = 30;
const runner = coreRunner();

async function complete(problem: Problem, suite: string): Promise<void> {
  const completing = runner.run<Completion>((api) =>
    api.complete(
      problem,
      SECONDS,
      proxy(() => undefined),
    ),
  );
  const outcome = await notifyIfSlow(
    'suite',
    'Completing the suite…',
    () => runner.cancel(),
    completing,
  );
  if (outcome.status === 'crashed')
    notify('suite', { tone: 'error', title: crashMessage(outcome.message) });
  if (outcome.status !== 'done') return;
  addTests(suite, problem, outcome.value.added);
  notify('suite', {
    tone: 'info',
    title: 'Complete my suite',
    details: [plainText(explainCompletion(problem, outcome.value))],
  });
  // The notice speaks of this suite, bound and machine only.
  const stop = useDocument.subscribe(() => {
    stop();
    notify('suite', undefined);
  });
}

export function CompleteButton({ problem, suite }: { problem: Problem; suite: string }): ReactNode {
  // Tests that were worked out for one suite must not be added to another.
  useEffect(() => () => runner.cancel(), [problem, suite]);
  return (
    <button
      disabled={suite === GENERATED}
      title="Keeps your tests, and adds little"
      onClick={() => void complete(problem, suite)}
    >
      Complete my suite
    </button>
  );
}

import { Tooltip } from 'radix-ui';
import { useSyncExternalStore, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { ConvergentGraphPanel } from '../generate/convergent/ConvergentGraphPanel';
import { MachinePane } from '../machine/MachinePane';
import { ErrorBoundary, Guarded } from '../shared/controls/ErrorBoundary';
import { lazyComponent } from '../shared/lazy-component';
import { useActivity } from '../stores/activity';
import { useView } from '../stores/view';
import { BareBar } from './BareBar';
import { Dialogs } from './Dialogs';
import { FileDrop } from './FileDrop';
import { Notices } from './Notices';
import './shell.css';
import { TopBar } from './TopBar';
import { WorkPane } from './WorkPane';

const phone = matchMedia('(max-width: 767px)');

function onResize(notify: () => void): () => void {
  phone.addEventListener('change', notify);
  return () => phone.removeEventListener('change', notify);
}

const LessonPanel = lazyComponent(() => import('../lessons/LessonPanel'), 'LessonPanel');
const PracticePanel = lazyComponent(() => import('../exercises/PracticePanel'), 'PracticePanel');
const HomeworkPanel = lazyComponent(() => import('../homework/HomeworkPanel'), 'HomeworkPanel');

export function App(): ReactNode {
  const display = useView((view) => view.display);
  const activity = useActivity();
  return (
    <Tooltip.Provider delayDuration={200}>
      <div className={`app stack ${display === 'full' ? '' : `bare ${display}`}`}>
        <ErrorBoundary>{display === 'full' ? <TopBar /> : <BareBar />}</ErrorBoundary>
        <ErrorBoundary>
          <Notices />
        </ErrorBoundary>
        <main className="workspace grow">
          {activity?.kind === 'lesson' && (
            <section className="pane lesson stack" aria-label="Lesson">
              <Guarded key={activity.id}>
                <LessonPanel lesson={activity} />
              </Guarded>
            </section>
          )}
          <Panes />
        </main>
        {display !== 'embed' && <FileDrop />}
        <Dialogs />
      </div>
    </Tooltip.Provider>
  );
}

/** An exercise takes the place of the tabs, which would solve it. */
function Work(): ReactNode {
  const activity = useActivity();
  if (activity?.kind === 'practice') return <PracticePanel task={activity.task} />;
  if (activity?.kind === 'homework')
    return <HomeworkPanel key={activity.key} homework={activity} />;
  if (activity && activity.choice === undefined)
    return (
      <p className="veil muted">The workbench opens here once you have made your prediction.</p>
    );
  return <WorkPane />;
}

function Panes(): ReactNode {
  const isPhone = useSyncExternalStore(onResize, () => phone.matches);
  const machine = (
    <section className="pane stack" aria-label="Machine">
      <MachinePane companion={<ConvergentGraphPanel />} />
    </section>
  );
  const work = (
    <section className="pane stack" aria-label="Work">
      <Guarded>
        <Work />
      </Guarded>
    </section>
  );
  if (isPhone) {
    return (
      <div className="panes stacked grow">
        {machine}
        {work}
      </div>
    );
  }
  return (
    <div className="panes grow">
      <Group>
        <Panel defaultSize="41%" minSize={280}>
          {machine}
        </Panel>
        <Separator className="divider" aria-label="Resize the panes" />
        <Panel minSize={380}>{work}</Panel>
      </Group>
    </div>
  );
}

import { Tooltip } from 'radix-ui';
import { useSyncExternalStore, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { ConvergentGraphPanel } from '../generate/ConvergentGraphPanel';
import { MachinePane } from '../machine/MachinePane';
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

export function App(): ReactNode {
  return (
    <Tooltip.Provider delayDuration={200}>
      <div className="app stack">
        <TopBar />
        <Notices />
        <Panes />
        <FileDrop />
        <Dialogs />
      </div>
    </Tooltip.Provider>
  );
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
      <WorkPane />
    </section>
  );
  if (isPhone) {
    return (
      <main className="panes stacked">
        {machine}
        {work}
      </main>
    );
  }
  return (
    <main className="panes grow">
      <Group>
        <Panel defaultSize="41%" minSize={280}>
          {machine}
        </Panel>
        <Separator className="divider" aria-label="Resize the panes" />
        <Panel minSize={380}>{work}</Panel>
      </Group>
    </main>
  );
}

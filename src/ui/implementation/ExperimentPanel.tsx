import type { ReactNode } from 'react';
import { TabbedView, type Tab } from '../shared/controls/TabbedView';
import { ImplementationView } from './ImplementationView';
import type { Subject } from './use-implementation';

interface ExperimentPanelProps<Id extends string> {
  readonly subject: Subject;
  readonly controls: ReactNode;
  readonly banner: ReactNode;
  /** What the tabs are views of. */
  readonly label: string;
  /** Those that follow the tab of the implementation. */
  readonly tabs: readonly Tab<Id>[];
  readonly current: Id | 'implementation';
  readonly onTab: (id: Id | 'implementation') => void;
}

/** The frame of Run and Diagnose. */
export function ExperimentPanel<Id extends string>(props: ExperimentPanelProps<Id>): ReactNode {
  const { subject, controls, banner, label, tabs, current, onTab } = props;
  const content = <ImplementationView subject={subject} />;
  return (
    <div className="experiment-panel stack scroll grow">
      <div className="work-head stack">
        {controls}
        <div className="verdict stack">{banner}</div>
      </div>
      <div className="suite-views stack grow">
        <TabbedView<Id | 'implementation'>
          label={label}
          tabs={[{ id: 'implementation', label: 'Implementation', content }, ...tabs]}
          current={tabs.some(({ id }) => id === current) ? current : 'implementation'}
          onChange={onTab}
        />
      </div>
    </div>
  );
}

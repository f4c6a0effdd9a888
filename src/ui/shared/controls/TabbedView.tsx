import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { Guarded } from './ErrorBoundary';

export interface Tab<Id extends string> {
  readonly id: Id;
  readonly label: string;
  readonly content: ReactNode;
}

interface TabbedViewProps<Id extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<Id>[];
  readonly current: Id;
  readonly onChange: (id: Id) => void;
  /** Shown at the far end of the row of tabs. */
  readonly tools?: ReactNode;
}

export function TabbedView<Id extends string>(props: TabbedViewProps<Id>): ReactNode {
  const { label, tabs, current, onChange, tools } = props;
  return (
    <Tabs.Root className="stack grow" value={current} onValueChange={(id) => onChange(id as Id)}>
      <div className="tab-bar">
        <Tabs.List aria-label={label}>
          {tabs.map((tab) => (
            <Tabs.Trigger key={tab.id} value={tab.id}>
              {tab.label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <div className="tools">{tools}</div>
      </div>
      {tabs.map((tab) => (
        <Tabs.Content key={tab.id} value={tab.id} className="stack grow" tabIndex={-1}>
          <Guarded>{tab.content}</Guarded>
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}

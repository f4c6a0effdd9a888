import type { ReactNode } from 'react';
import type { Choosing, ImplementationKind } from '../../formats/document/setup';
import { optionsOf, Select } from '../shared/controls/Select';
import { useDocument } from '../stores/document';
import { changeImplementation, useSetup } from '../stores/setup';
import type { Subject } from './use-implementation';

const KIND_NAMES: Record<ImplementationKind, string> = {
  mystery: 'A mystery mutant',
  planted: 'Faults that I plant',
  machine: 'Another machine',
  script: 'A script',
  recorded: 'Recorded runs',
  person: 'Me, at a device',
};

export function ImplementationChooser({ onChoose }: { onChoose: () => void }): ReactNode {
  const choose = (kind: ImplementationKind): void => {
    changeImplementation({ kind });
    onChoose();
  };
  return (
    <label className="field">
      <span className="muted">Implementation</span>
      <Select
        className="wide"
        value={useSetup().implementation.kind}
        options={optionsOf(KIND_NAMES)}
        onChange={choose}
      />
    </label>
  );
}

const WAYS_TO_CHOOSE: Record<Choosing, string> = {
  once: 'always chooses alike, as a deterministic program does',
  anew: 'chooses at random each time',
};

export function ChoosingField({ subject: { choosing } }: { subject: Subject }): ReactNode {
  return (
    choosing && (
      <label className="field muted">
        Where it has a choice, it
        <Select
          className="choosing-field"
          value={choosing}
          options={optionsOf(WAYS_TO_CHOOSE)}
          onChange={(way) => changeImplementation({ choosing: way })}
        />
      </label>
    )
  );
}

interface SuiteChooserProps {
  readonly suite: string;
  readonly onChoose: (suite: string) => void;
  /** Options that come before the document's suites. */
  readonly children: ReactNode;
}

export function SuiteChooser({ suite, onChoose, children }: SuiteChooserProps): ReactNode {
  const suites = useDocument((open) => open.suites);
  return (
    <label className="field">
      <span className="muted">Suite</span>
      <select className="wide" value={suite} onChange={({ target }) => onChoose(target.value)}>
        {children}
        {suites.map(({ name }) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

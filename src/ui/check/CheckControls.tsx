import type { ReactNode } from 'react';
import { STANDALONE_METHODS } from '../../core/generate/catalogue';
import type { Checked } from '../../workers/jobs/check';
import { suiteExports } from '../export/menus';
import { BoundField } from '../generate/BoundField';
import { Totals } from '../generate/GenerateControls';
import { Checkbox } from '../shared/controls/Checkbox';
import { FileButton } from '../shared/controls/FileButton';
import { Menu } from '../shared/controls/Menu';
import { Select } from '../shared/controls/Select';
import { useBaseline } from '../stores/baseline';
import { useDocument, useSettings } from '../stores/document';
import { GENERATED, OWN_SUITE } from '../stores/suites';
import { chooseSuite, useCheckView, useTrustsRest } from './check-store';
import { createSuite, importSuite, keepAsSuite } from './suite-actions';

interface CheckControlsProps {
  readonly suite: string;
  readonly checked?: Pick<Checked, 'problem'>;
  readonly isEditing: boolean;
}

export function CheckControls({ suite, checked, isEditing }: CheckControlsProps): ReactNode {
  const { method } = useSettings();
  const [hasBaseline, trustsRest] = [useBaseline() !== undefined, useTrustsRest()];
  const names = new Set([
    OWN_SUITE,
    ...useDocument(({ suites }) => suites).map(({ name }) => name),
  ]);
  const editCopy = (): void => {
    if (checked) keepAsSuite('Generated copy', checked.problem);
    useCheckView.setState({ isEditing: true });
  };
  const importFile = (file: File): void =>
    void importSuite(file, file.name, (text) =>
      createSuite(file.name.replace(/(.)\.[^.]*$/, '$1'), text),
    );
  return (
    <div className="work-controls row">
      <label className="field">
        <span className="muted">Suite</span>
        <Select
          value={suite}
          options={[...names, GENERATED].map((name) => [name, name || 'Generated'])}
          onChange={chooseSuite}
        />
      </label>
      {suite === GENERATED ? (
        <button disabled={!checked} onClick={editCopy}>
          Edit a copy
        </button>
      ) : (
        <button
          aria-pressed={isEditing}
          onClick={() => useCheckView.setState({ isEditing: !isEditing })}
        >
          Edit tests
        </button>
      )}
      <FileButton
        className="quiet"
        title="A suite as text, CSV or JSON"
        onFiles={([file]) => importFile(file)}
      >
        Import
      </FileButton>
      <Menu
        quiet
        label="Export suite"
        disabled={!checked}
        items={
          checked ? suiteExports({ ...checked.problem, method: 'checked', generationMs: 0 }) : []
        }
      />
      {!trustsRest && (
        <BoundField
          method={
            suite === GENERATED && !STANDALONE_METHODS.some(({ id }) => id === method)
              ? method
              : undefined
          }
        />
      )}
      {hasBaseline && (
        <Checkbox
          checked={trustsRest}
          onChange={(checked) => useCheckView.setState({ trustsRest: checked })}
        >
          Only the changes were touched
        </Checkbox>
      )}
      {checked && <Totals size={checked.problem.size} />}
    </div>
  );
}

import type { ReactNode } from 'react';
import { CopyField } from '../shared/controls/CopyField';
import { Dialog } from '../shared/controls/Dialog';

export function CiDialog(): ReactNode {
  return (
    <Dialog
      title="Run it in CI"
      description="The command fsm-workbench runs a suite on any program, and exits with 1 if a test fails."
    >
      <p>
        1. Save the machine (<strong>Export</strong>, as JSON) as <code>model.json</code>, and the
        suite (<strong>Export suite</strong>, as text) as <code>suite.txt</code>.
      </p>
      <p>
        2. Write an adapter that reads a line of JSON and answers with one: <code>{'{}'}</code> to{' '}
        <code>{'{"reset":true}'}</code>, and <code>{'{"output":"none"}'}</code> to{' '}
        <code>{'{"input":"coin"}'}</code>.
      </p>
      <p>3. Install the package, and run:</p>
      <CopyField
        label="Command"
        action="Copy"
        text={'fsm-workbench run model.json suite.txt --exec "./adapter" --junit report.xml'}
      />
    </Dialog>
  );
}

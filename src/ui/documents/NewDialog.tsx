import { useEffect, useState, type ReactNode } from 'react';
import { EMPTY_MACHINE } from '../../core/machine/edit';
import type { Machine } from '../../core/machine/model';
import { DEFAULT_SEED } from '../../core/random';
import { newDocument } from '../../formats/document/document';
import { EXAMPLES } from '../../learn/examples';
import { coreRunner } from '../../workers/runners';
import { unpack } from '../../workers/runtime/packed';
import { Dialog } from '../shared/controls/Dialog';
import { LabelledNumber } from '../shared/controls/NumberField';
import { crashMessage } from '../stores/notices';
import { openDialog, useView } from '../stores/view';
import './documents.css';
import { createDocument } from './library';
import { openExample } from './open';

const runner = coreRunner();

async function begin(name: string, machine: Machine): Promise<void> {
  await createDocument(newDocument(name, { machine }));
  useView.setState({ machineTab: 'graph', dialog: undefined });
}

export function NewDialog(): ReactNode {
  return (
    <Dialog
      title="New machine"
      description="It becomes a new document. The one that is open stays as it is."
    >
      <div className="choices">
        <button onClick={() => void begin('Untitled', EMPTY_MACHINE)}>
          <strong>Blank</strong> <span>Draw your own.</span>
        </button>
        {EXAMPLES.map((example) => (
          <button
            key={example.name}
            onClick={() => void openExample(example).then(() => openDialog(undefined))}
          >
            <strong>{example.name}</strong> <span>{example.description}</span>
          </button>
        ))}
      </div>
      <RandomMachine />
    </Dialog>
  );
}

const RANDOM_FIELDS = [
  { key: 'states', label: 'States', min: 1, max: 10_000 },
  { key: 'inputs', label: 'Inputs', min: 1, max: 100 },
  { key: 'outputs', label: 'Outputs', min: 2, max: 100 },
  { key: 'seed', label: 'Seed', min: 0, max: 2 ** 31 - 1 },
] as const;

function RandomMachine(): ReactNode {
  const [values, setValues] = useState({ states: 5, inputs: 2, outputs: 2, seed: DEFAULT_SEED });
  const [status, setStatus] = useState('');
  useEffect(() => () => runner.cancel(), []);
  const draw = async (): Promise<void> => {
    setStatus('Drawing…');
    const outcome = await runner.run((api) => api.randomMachine(values, values.seed));
    if (outcome.status === 'crashed') setStatus(crashMessage(outcome.message));
    if (outcome.status !== 'done') return;
    await begin(
      `Random ${values.states}×${values.inputs}, seed ${values.seed}`,
      unpack(outcome.value),
    );
  };
  return (
    <>
      <h3>Or a random one: complete, minimal, and the same for the same seed</h3>
      <div className="row">
        {RANDOM_FIELDS.map(({ key, ...field }) => (
          <LabelledNumber
            key={key}
            {...field}
            value={values[key]}
            onChange={(value) => setValues({ ...values, [key]: value })}
          />
        ))}
        <button onClick={() => void draw()}>Make a random machine</button>
        <span role="status">{status}</span>
      </div>
    </>
  );
}

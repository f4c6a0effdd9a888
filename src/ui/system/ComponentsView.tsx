import { useState, type ReactNode } from 'react';
import { alphabets } from '../../core/machine/components';
import type { Component } from '../../core/machine/model';
import { counted } from '../../explain/text';
import { MachinePicker } from '../documents/MachinePicker';
import { Checkbox } from '../shared/controls/Checkbox';
import { InlineInput } from '../shared/controls/InlineInput';
import { Definition } from '../shared/prose/Definition';
import { shown } from '../shared/prose/labels';
import { Sequence } from '../shared/prose/Prose';
import { useMachine } from '../stores/document';
import { useBuilt } from '../stores/product';
import { useView } from '../stores/view';
import {
  addToSystem,
  BLANK_COMPONENT,
  declareExternal,
  removeComponent,
  renameComponent,
} from './component-edits';
import { ProductGraph } from './ProductGraph';
import './system.css';

export function ComponentsView(): ReactNode {
  const { components } = useMachine();
  const built = useBuilt();
  const addBlank = (): void => {
    addToSystem(`Component ${(components?.length ?? 1) + 1}`, BLANK_COMPONENT);
    useView.setState({ machineTab: 'graph' });
  };
  return (
    <div className="components stack grow scroll">
      <div className="analysis small">
        <p className="muted">
          Machines can talk: an output of one component that is an input of another is a hidden
          message. Any other output is seen from outside.
        </p>
        {components && <ComponentList components={components} />}
        <MachinePicker onPick={({ name, source }) => addToSystem(name, source)}>
          <button onClick={addBlank}>Add a blank component</button> or
        </MachinePicker>
        {components && <ExternalInputs />}
        {built && (
          <p role="status">
            The <Definition term="product">product</Definition> has{' '}
            {counted(built.globalStates, 'global state')}, and{' '}
            {counted(built.machine.states.length, 'state')} once minimised. The tabs on the right
            work on it.
          </p>
        )}
      </div>
      {built && <ProductGraph machine={built.machine} />}
    </div>
  );
}

function ComponentList({ components }: { components: readonly Component[] }): ReactNode {
  const inputsAt = alphabets(useMachine());
  const [renaming, setRenaming] = useState<number>();
  const rename = (index: number, name: string): string | void =>
    components.some((other, place) => place !== index && other.name === name)
      ? 'Another component has that name.'
      : renameComponent(index, name);
  return (
    <table className="data-table" aria-label="Components">
      <tbody>
        {components.map(({ name, initial }, index) => (
          <tr key={index}>
            <td>
              {renaming === index ? (
                <InlineInput
                  label="Name of the component"
                  initial={name}
                  onCommit={(text) => rename(index, text)}
                  onClose={() => setRenaming(undefined)}
                />
              ) : (
                <strong>{name}</strong>
              )}
            </td>
            <td>
              takes <Sequence symbols={inputsAt(initial)} />
            </td>
            <td className="row-actions">
              <button
                className="quiet"
                aria-label={`Rename ${name}`}
                onClick={() => setRenaming(index)}
              >
                Rename
              </button>
              <button
                className="quiet"
                aria-label={`Remove ${name}`}
                onClick={() => removeComponent(index)}
              >
                Remove
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function ExternalInputs(): ReactNode {
  const { inputs, externalInputs = inputs } = useMachine();
  return (
    <div className="row" role="group" aria-label="External inputs">
      A test can apply:
      {inputs.map((input) => (
        <Checkbox
          key={input}
          checked={externalInputs.includes(input)}
          onChange={(checked) => declareExternal(input, checked)}
        >
          <code>{shown(input)}</code>
        </Checkbox>
      ))}
    </div>
  );
}

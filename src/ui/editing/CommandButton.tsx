import type { ReactNode } from 'react';
import { useGraph } from '../graph/graph-store';
import { useDocument } from '../stores/document';
import { useSelection } from '../stores/selection';
import { isEnabled, type Command } from './commands';
import { focusGraph, useEditor } from './editor-store';

/** Renders again whenever something changes on which a command's state may depend. */
export function useCommandState(command: Command): { enabled: boolean; on?: boolean } {
  const read = (): string => `${isEnabled(command)} ${command.isOn?.()}`;
  useDocument(read);
  useSelection(read);
  useEditor(read);
  useGraph(read);
  return { enabled: isEnabled(command), on: command.isOn?.() };
}

export function CommandButton({
  command,
  label = command.label,
}: {
  command: Command;
  label?: string;
}): ReactNode {
  const { enabled, on } = useCommandState(command);
  const run = (): void => {
    useEditor.setState({ pointedAt: undefined });
    command.run();
    focusGraph();
  };
  return (
    <button
      className="quiet"
      title={`${command.label} (${command.keys[0]})`}
      disabled={!enabled}
      aria-pressed={on}
      onClick={run}
    >
      {label}
    </button>
  );
}

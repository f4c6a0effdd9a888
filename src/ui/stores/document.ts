import { create } from 'zustand';
import { compile, type CompiledMachine } from '../../core/machine/compile';
import type { Machine } from '../../core/machine/model';
import type { MachineFile } from '../../formats/format';
import { TURNSTILE } from '../../learn/examples';
import type { GraphLayout } from '../../formats/picture/graph-layout';
import { memoised } from '../shared/memoised';
import { clearSelection } from './selection';

export interface OpenDocument {
  /** Changes when another document is opened, and not when this one changes. */
  readonly id: number;
  readonly name: string;
  readonly machine: Machine;
  readonly layout: GraphLayout;
}

function documentOf(id: number, name: string, { machine, positions }: MachineFile): OpenDocument {
  return { id, name, machine, layout: { positions: positions ?? new Map(), routes: new Map() } };
}

export const useDocument = create<OpenDocument>(() => documentOf(0, TURNSTILE.name, TURNSTILE));

export function openDocument(name: string, file: MachineFile): void {
  clearSelection();
  useDocument.setState(({ id }) => documentOf(id + 1, name, file));
}

export function setLayout(layout: GraphLayout): void {
  useDocument.setState({ layout });
}

export const compiled = memoised(compile);

export function useMachine(): Machine {
  return useDocument(({ machine }) => machine);
}

export function useCompiledMachine(): CompiledMachine {
  return compiled(useMachine());
}

import { create } from 'zustand';
import { renamedChoices } from '../../core/identify/choices';
import { compile } from '../../core/machine/compile';
import { EMPTY_MACHINE } from '../../core/machine/edit';
import type { Machine, StateId } from '../../core/machine/model';
import {
  newDocument,
  type Content,
  type Layout,
  type Settings,
  type WorkbenchDocument,
} from '../../formats/document/document';
import { withMachine } from '../editing/content';
import { recorded, redone, startHistory, undone, type History } from '../editing/history';
import { memoised } from '../shared/memoised';
import { clearSelection, keepSelectionWithin } from './selection';

/** The open document. Its content is the present of its history. */
export interface OpenDocument extends Omit<WorkbenchDocument, keyof Content> {
  /** Its key in storage; empty until one is open. */
  readonly id: string;
  readonly history: History<Content>;
}

/** What a document has beside its content. A change to any of it is saved. */
export function partsBesideContent({
  name,
  suites,
  settings,
  setup,
  baseline,
  family,
}: Omit<WorkbenchDocument, keyof Content>): Omit<WorkbenchDocument, keyof Content> {
  return { name, suites, settings, setup, baseline, family };
}

function opened(id: string, document: WorkbenchDocument): OpenDocument {
  const { machine, layout, text } = document;
  return { id, ...partsBesideContent(document), history: startHistory({ machine, layout, text }) };
}

export const useDocument = create<OpenDocument>(() =>
  opened('', newDocument('', { machine: EMPTY_MACHINE })),
);

export function showDocument(id: string, document: WorkbenchDocument): void {
  clearSelection();
  useDocument.setState(opened(id, document));
}

/** For what belongs to one document, and starts afresh with the next. */
export function onOtherDocument(reset: () => void): void {
  useDocument.subscribe((now, before) => {
    if (now.id !== before.id) reset();
  });
}

export function currentDocument(open = useDocument.getState()): WorkbenchDocument {
  return { ...partsBesideContent(open), ...open.history.present };
}

export function currentContent(): Content {
  return useDocument.getState().history.present;
}

type Parts = Pick<WorkbenchDocument, 'suites' | 'setup'>;
export type PartsChange = (parts: Parts) => Parts;

/** What becomes of the parts outside the history on the way from one machine to another. */
const partsChanges = memoised<Machine, WeakMap<Machine, PartsChange>>(() => new WeakMap());

function changeHistory(change: (history: History<Content>) => History<Content>): void {
  const { history: earlier, settings, suites, setup } = useDocument.getState();
  const history = change(earlier);
  const [before, after] = [earlier.present.machine, history.present.machine];
  keepSelectionWithin(after);
  useDocument.setState({
    history,
    settings: followingRenames(settings, before, after),
    ...partsChanges(before).get(after)?.({ suites, setup }),
  });
}

/** Choices are kept by name, and outside the history. */
function followingRenames(settings: Settings, before: Machine, after: Machine): Settings {
  if (!settings.choices || before === after) return settings;
  const choices = renamedChoices(settings.choices, before, after);
  return choices === settings.choices ? settings : { ...settings, choices };
}

/** Every edit from every view comes through here, and so can be undone. */
export function edit(change: (content: Content) => Content, gesture?: string): void {
  changeHistory((history) => recorded(history, change(history.present), gesture));
}

export function editMachine(change: (machine: Machine) => Machine, gesture?: string): void {
  edit((content) => withMachine(content, change(content.machine)), gesture);
}

/** An edit that the suites and the setup must follow: `forth` now and on redo, `back` on undo. */
export function editWithParts(
  after: Machine,
  { forth, back }: Record<'forth' | 'back', PartsChange>,
  gesture?: string,
): void {
  const before = currentContent().machine;
  partsChanges(before).set(after, forth);
  partsChanges(after).set(before, back);
  editMachine(() => after, gesture);
}

export const undo = (): void => changeHistory(undone);
export const redo = (): void => changeHistory(redone);

/** For a layout that nobody asked for, and that is therefore nothing to undo. */
export function supplyLayout(layout: Layout): void {
  changeHistory((history) => ({ ...history, present: { ...history.present, layout } }));
}

export function changeSettings(changes: Partial<Settings>): void {
  useDocument.setState(({ settings }) => ({ settings: { ...settings, ...changes } }));
}

export const compiled = memoised(compile);

export const stateNames = memoised(
  ({ states }: Machine) => new Map<StateId, string>(states.map(({ id, name }) => [id, name])),
);

export function useContent(): Content {
  return useDocument(({ history }) => history.present);
}

/** The machine as it is drawn. The work is done on the one from `useTested`. */
export function useMachine(): Machine {
  return useDocument(({ history }) => history.present.machine);
}

export function useSettings(): Settings {
  return useDocument(({ settings }) => settings);
}

/** Takes over another tab's version. Its content is one more entry, which can be undone. */
export function adoptDocument(document: WorkbenchDocument, content?: Content): void {
  if (content) {
    clearSelection();
    edit(() => ({ machine: content.machine, layout: content.layout, text: content.text }));
  }
  useDocument.setState(partsBesideContent(document));
}

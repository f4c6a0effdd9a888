import { setInitial } from '../../core/machine/edit';
import type { Point } from '../../core/machine/model';
import { NO_LAYOUT } from '../../formats/document/document';
import { useGraph } from '../graph/graph-store';
import { canDrawWhole } from '../graph/use-drawing';
import { currentContent, edit, editMachine, redo, undo, useDocument } from '../stores/document';
import { isEmpty, useSelection } from '../stores/selection';
import { openDialog } from '../stores/view';
import * as act from './actions';
import { canPaste, copySelected, cutSelected, paste } from './clipboard';
import { useEditor } from './editor-store';

/** Declared once, for the toolbar, the menus, the keys and the list of shortcuts. */
export interface Command {
  readonly label: string;
  /** As `keyName` gives them; the first is shown. */
  readonly keys: readonly string[];
  /** How to do the same with a pointer. */
  readonly gesture?: string;
  readonly isEnabled?: () => boolean;
  /** For a command that switches something on and off. */
  readonly isOn?: () => boolean;
  readonly run: () => void;
}

const ZOOM_STEP = 1.4;
const isFocused = (): boolean => useGraph.getState().placed?.centre !== undefined;
const hasOneState = (): boolean => act.selectedState() !== undefined;
const hasStates = (): boolean => useSelection.getState().states.length > 0;
const hasEdge = (): boolean => act.selectedOnOneEdge().length > 0;
const withState = (run: (state: number) => void) => (): void => {
  const state = act.selectedState() ?? currentContent().machine.initial;
  if (state !== null) run(state);
};
const toggle = (key: 'snaps' | 'boxSelects'): Pick<Command, 'isOn' | 'run'> => ({
  isOn: () => useEditor.getState()[key],
  run: () => useEditor.setState((editor) => ({ [key]: !editor[key] })),
});

export const COMMANDS = {
  undo: {
    label: 'Undo',
    keys: ['Ctrl+Z'],
    isEnabled: () => useDocument.getState().history.past.length > 0,
    run: undo,
  },
  redo: {
    label: 'Redo',
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    isEnabled: () => useDocument.getState().history.future.length > 0,
    run: redo,
  },
  addState: {
    label: 'Add a state',
    keys: ['N'],
    gesture: 'double-click the background',
    run: () => act.addStateAt(useEditor.getState().pointedAt),
  },
  connect: {
    label: 'Add a transition',
    keys: ['C'],
    gesture: "drag from a state's rim",
    isEnabled: () => currentContent().machine.states.length > 0,
    run: withState((state) => act.startAiming(state)),
  },
  loop: {
    label: 'Add a self-loop',
    keys: ['L'],
    gesture: 'drag from the rim back onto the state',
    isEnabled: hasOneState,
    run: withState((from) => act.connect({ from, target: from, ids: [] })),
  },
  rename: {
    label: 'Rename or relabel',
    keys: ['Enter', 'F2'],
    gesture: 'double-click it',
    isEnabled: () => hasOneState() || hasEdge(),
    run: act.editSelected,
  },
  initial: {
    label: 'Make initial',
    keys: ['I'],
    isEnabled: hasOneState,
    run: withState((state) => editMachine((machine) => setInitial(machine, state))),
  },
  nextEdge: {
    label: 'Select the next edge',
    keys: ['E'],
    gesture: 'click it',
    isEnabled: () => hasOneState() || hasEdge(),
    run: act.selectNextEdge,
  },
  retarget: {
    label: 'Change the target',
    keys: ['T'],
    gesture: 'drag the tip of a selected edge',
    isEnabled: hasEdge,
    run: () => act.startAiming(act.selectedOnOneEdge()[0].from, act.selectedOnOneEdge()),
  },
  bendLeft: {
    label: 'Bend to the left',
    keys: ['['],
    gesture: 'drag the edge',
    isEnabled: () => hasEdge() && act.isArrangeable(),
    run: () => act.bendSelected(-1),
  },
  bendRight: {
    label: 'Bend to the right',
    keys: [']'],
    isEnabled: () => hasEdge() && act.isArrangeable(),
    run: () => act.bendSelected(1),
  },
  remove: {
    label: 'Delete',
    keys: ['Delete', 'Backspace'],
    isEnabled: () => !isEmpty(useSelection.getState()),
    run: act.deleteSelected,
  },
  cut: { label: 'Cut', keys: ['Ctrl+X'], isEnabled: hasStates, run: cutSelected },
  copy: { label: 'Copy', keys: ['Ctrl+C'], isEnabled: hasStates, run: copySelected },
  paste: { label: 'Paste', keys: ['Ctrl+V'], isEnabled: canPaste, run: () => paste() },
  selectAll: {
    label: 'Select all',
    keys: ['Ctrl+A'],
    run: () =>
      act.pick({ states: useGraph.getState().placed?.drawing.states.map(({ id }) => id) ?? [] }),
  },
  boxSelect: {
    label: 'Drag to select',
    keys: ['B'],
    gesture: 'hold Shift and drag',
    ...toggle('boxSelects'),
  },
  snap: { label: 'Snap to the grid', keys: ['G'], ...toggle('snaps') },
  focus: {
    label: 'Show one state and its neighbours',
    keys: ['O'],
    isEnabled: () => canDrawWhole(currentContent().machine),
    isOn: isFocused,
    run: () => useGraph.setState({ focused: !isFocused() }),
  },
  arrange: {
    label: 'Arrange',
    keys: ['A'],
    isEnabled: act.isArrangeable,
    run: () =>
      edit((content) => (content.layout.isAutomatic ? content : { ...content, layout: NO_LAYOUT })),
  },
  fit: { label: 'Fit', keys: ['F'], run: () => useGraph.getState().canvas?.camera.fit() },
  zoomIn: {
    label: 'Zoom in',
    keys: ['+', '='],
    gesture: 'pinch, or hold Ctrl and scroll',
    run: () => useGraph.getState().canvas?.camera.zoom(ZOOM_STEP),
  },
  zoomOut: {
    label: 'Zoom out',
    keys: ['-'],
    run: () => useGraph.getState().canvas?.camera.zoom(1 / ZOOM_STEP),
  },
  shortcuts: { label: 'Shortcuts', keys: ['?'], run: () => openDialog('shortcuts') },
} satisfies Record<string, Command>;

export function isEnabled(command: Command): boolean {
  return command.isEnabled?.() ?? true;
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** "Ctrl" stands for Command too. Alt is ignored, since some keyboards need it for brackets. */
export function keyName({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyPress): string {
  const isCtrl = (ctrlKey && !altKey) || metaKey;
  return `${isCtrl ? 'Ctrl+' : ''}${isCtrl && shiftKey ? 'Shift+' : ''}${key.length === 1 ? key.toUpperCase() : key}`;
}

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Acts on a key pressed in the graph, and says whether it meant anything. */
export function runKey(press: KeyPress): boolean {
  const { aim } = useEditor.getState();
  const direction = ARROWS[press.key];
  const command: Command | undefined = Object.values(COMMANDS).find(({ keys }) =>
    keys.includes(keyName(press)),
  );
  useEditor.setState({ pointedAt: undefined });
  if (press.key === 'Escape' && aim) useEditor.setState({ aim: undefined });
  else if (press.key === 'Escape') act.pick({});
  else if (press.key === 'Enter' && aim) act.connect(aim);
  else if (direction && press.shiftKey && hasStates() && act.isArrangeable())
    act.nudgeSelected(direction);
  else if (direction) act.goTowards(direction, press.altKey || press.ctrlKey);
  // Pasting waits for the browser's event, which brings the clipboard along.
  else if (command && command !== COMMANDS.paste && isEnabled(command) && !aim) command.run();
  else return false;
  return true;
}

import { useEffect, useRef, type PointerEvent, type ReactNode, type TouchEvent } from 'react';
import type { GraphCanvas } from '../graph/graph-canvas';
import { hitAt } from '../graph/hit-test';
import { listenForGestures, pointWithin } from '../shared/canvas/gestures';
import { stateNames, useMachine } from '../stores/document';
import { useSelection } from '../stores/selection';
import { GraphContextMenu } from './CommandMenus';
import { runKey } from './commands';
import { graphGestures, tap } from './drags';
import './editing.css';
import { useEditor } from './editor-store';
import { Overlay } from './Overlay';

/** Lies over the canvas, and takes the pointer and the keys. */
export function EditingSurface({ canvas }: { canvas: GraphCanvas }): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const element = surface.current as HTMLElement;
    listenForGestures(element, graphGestures(canvas, element), listening.signal);
    return () => listening.abort();
  }, [canvas]);

  // The menu is about what is under the pointer, unless that is part of the selection already.
  const pressedAt = useRef<PointerEvent>(undefined);
  const aimMenu = (): void => {
    const press = pressedAt.current;
    if (!press || !surface.current) return;
    const at = pointWithin(surface.current, press);
    const hit = hitAt(canvas, at);
    if (!('state' in hit && useSelection.getState().states.includes(hit.state))) tap(hit);
    useEditor.setState({
      pointedAt: hit.kind === 'background' ? canvas.camera.toModel(at) : undefined,
    });
  };
  // After a tap, a browser pretends a mouse press, which would take the focus from a field or menu.
  const ignoreAfterTouch = (event: TouchEvent): void => {
    const hasMenu = surface.current?.dataset.state === 'open';
    if (useEditor.getState().prompt || hasMenu) event.preventDefault();
  };
  return (
    <>
      <GraphContextMenu onOpen={aimMenu}>
        <div
          ref={surface}
          className="fill editing-surface"
          role="application"
          aria-label="The machine as a graph. Arrow keys select a state; the question mark lists all keys."
          tabIndex={0}
          onPointerDown={(event) => (pressedAt.current = event)}
          onPointerLeave={() => useEditor.setState({ hovered: undefined })}
          onTouchEnd={ignoreAfterTouch}
          onKeyDown={(event) => {
            pressedAt.current = undefined;
            if (runKey(event)) event.preventDefault();
          }}
        />
      </GraphContextMenu>
      <Overlay canvas={canvas} />
      <SelectionAnnouncement />
    </>
  );
}

const ANNOUNCED = 5;

function SelectionAnnouncement(): ReactNode {
  const [machine, { states, transitions }] = [useMachine(), useSelection()];
  const name = (id: number): string => stateNames(machine).get(id) ?? '';
  const picked =
    transitions.length > 0 ? machine.transitions.filter(({ id }) => transitions.includes(id)) : [];
  const parts = [
    ...states.map((id) => `state ${name(id)}`),
    ...picked.map(
      ({ from, input, output, to }) =>
        `${name(from)} on ${input} answers ${output} and goes to ${name(to)}`,
    ),
  ];
  return (
    <p className="unseen" aria-live="polite">
      {parts.length > 0 && `Selected: ${parts.slice(0, ANNOUNCED).join('; ')}`}
    </p>
  );
}

import { useMemo, type ReactNode } from 'react';
import { groupBy } from '../../core/collections';
import type { Token } from '../../explain/identify/scene';
import { figure } from '../../explain/text';
import { shortened } from '../shared/labels';
import { colourVariables, usePalette } from '../shared/palette';
import { useMachine } from '../stores/document';
import { nodeId } from './elements';
import type { GraphCanvas } from './graph-canvas';
import { useRedrawWith } from './use-canvas';

const NAMED = 3;
const LONGEST_NAME = 10;

/** Under each state, the names of the states whose runs are there now. */
export function Tokens({
  canvas,
  tokens,
}: {
  canvas: GraphCanvas;
  tokens: readonly Token[];
}): ReactNode {
  const { states } = useMachine();
  const palette = usePalette();
  const groups = useMemo(() => {
    const drawable = tokens.filter(
      ({ origin, at }) => origin < states.length && at < states.length,
    );
    return groupBy(drawable, ({ at }) => nodeId(states[at].id));
  }, [tokens, states]);
  useRedrawWith(canvas);
  return canvas.cy.nodes('.state').map((node) => {
    const here = groups.get(node.id());
    if (!here) return null;
    const { x, y } = node.renderedPosition();
    return (
      <div
        key={node.id()}
        className="tokens"
        style={{ left: x, top: y + node.renderedHeight() / 2 }}
        aria-hidden
      >
        {here.slice(0, NAMED).map(({ origin }) => (
          <span
            key={origin}
            className="state-name"
            style={colourVariables(palette.state(states[origin].id))}
          >
            {shortened(states[origin].name, LONGEST_NAME)}
          </span>
        ))}
        {here.length > NAMED && `+${figure(here.length - NAMED)}`}
      </div>
    );
  });
}

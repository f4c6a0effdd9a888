import type { ReactNode } from 'react';
import { edgeKey } from '../../formats/document/document';
import { shortened } from '../shared/prose/labels';
import { useMachine } from '../stores/document';
import type { Spotlight } from '../stores/spotlight';
import type { GraphCanvas } from './graph-canvas';
import { useRedrawWith } from './use-canvas';

const LONGEST_SYMBOL = 16;

/** The message in flight. It sits on the transition that sent it, and glides to the next. */
export function MessageToken({
  canvas,
  message,
}: {
  canvas: GraphCanvas;
  message: NonNullable<Spotlight['message']>;
}): ReactNode {
  const transition = useMachine().transitions.at(message.transition);
  useRedrawWith(canvas);
  const edge = transition && canvas.cy.getElementById(edgeKey(transition));
  if (!edge || edge.empty()) return null;
  const { x, y } = edge.renderedTargetEndpoint();
  return (
    Number.isFinite(x) && (
      <code className="message-token" style={{ left: x, top: y }} aria-hidden>
        {shortened(message.symbol, LONGEST_SYMBOL)}
      </code>
    )
  );
}

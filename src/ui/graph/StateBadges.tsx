import type { ReactNode } from 'react';
import type { State } from '../../core/machine/mealy';
import { useMachine } from '../stores/document';
import { nodeId } from './elements';
import type { GraphCanvas } from './graph-canvas';
import { useRedrawWith } from './use-canvas';

interface StateBadgesProps {
  readonly canvas: GraphCanvas;
  readonly badges: ReadonlyMap<State, ReactNode>;
}

/** A small label under some of the states, which follows them as the view moves. */
export function StateBadges({ canvas, badges }: StateBadgesProps): ReactNode {
  const { states } = useMachine();
  useRedrawWith(canvas);
  return [...badges].map(([state, badge]) => {
    const node = state < states.length && canvas.cy.getElementById(nodeId(states[state].id));
    if (!node || node.empty()) return null;
    const { x, y } = node.renderedPosition();
    return (
      <div
        key={state}
        className="state-badge"
        style={{ left: x, top: y + node.renderedHeight() / 2 }}
        aria-hidden
      >
        {badge}
      </div>
    );
  });
}

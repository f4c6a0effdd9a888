import { useMemo, type ReactNode } from 'react';
import { groupBy } from '../../core/collections';
import type { Token } from '../../explain/identify/scene';
import { figure } from '../../explain/text';
import { colourVariables, usePalette } from '../shared/canvas/palette';
import { shortened } from '../shared/prose/labels';
import { useMachine } from '../stores/document';
import type { GraphCanvas } from './graph-canvas';
import { StateBadges } from './StateBadges';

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
  const badges = useMemo(() => {
    const drawable = tokens.filter(({ origin }) => origin < states.length);
    const badgeOf = (here: Token[]): ReactNode => (
      <>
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
      </>
    );
    return new Map([...groupBy(drawable, ({ at }) => at)].map(([at, here]) => [at, badgeOf(here)]));
  }, [tokens, states, palette]);
  return <StateBadges canvas={canvas} badges={badges} />;
}

import { useMemo, type CSSProperties } from 'react';
import type { Machine, StateId } from '../../../core/machine/model';
import { useMachine } from '../../stores/document';
import { useTested } from '../../stores/tested';
import { useTheme, type Theme } from '../../stores/theme';
import { memoised } from '../memoised';

export interface StateColour {
  readonly fill: string;
  readonly stroke: string;
}

/** The colours of theme.css, for canvases, which cannot refer to its variables. */
export interface Palette {
  readonly text: string;
  readonly muted: string;
  readonly line: string;
  readonly border: string;
  readonly surface: string;
  readonly accent: string;
  readonly good: string;
  readonly warning: string;
  readonly error: string;
  readonly errorFill: string;
  state(id: StateId): StateColour;
}

/** Blue and amber come first, as the pair that is easiest to tell apart. */
const FIRST_HUES = [217, 34, 158, 285, 350, 190, 80, 255];
const GOLDEN_ANGLE = 137.5;

function hueOf(id: StateId): number {
  return FIRST_HUES[id] ?? Math.round(id * GOLDEN_ANGLE) % 360;
}

/** The light theme's fill as #rrggbb, which is how a canvas gives a colour back. */
export function printedFill(id: StateId): string {
  const pen = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  pen.fillStyle = stateColour(id, 'light').fill;
  return pen.fillStyle;
}

function stateColour(id: StateId, theme: Theme): StateColour {
  const hue = hueOf(id);
  const isBright = hue > 25 && hue < 200;
  return theme === 'light'
    ? { fill: `hsl(${hue}, 90%, 91%)`, stroke: `hsl(${hue}, 80%, ${isBright ? 33 : 50}%)` }
    : { fill: `hsl(${hue}, 45%, 24%)`, stroke: `hsl(${hue}, 80%, ${isBright ? 58 : 72}%)` };
}

export function usePalette(): Palette {
  const theme = useTheme();
  return useMemo(() => {
    const style = getComputedStyle(document.documentElement);
    const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
    return {
      text: colour('text'),
      muted: colour('muted'),
      line: colour('line'),
      border: colour('border'),
      surface: colour('surface'),
      accent: colour('accent'),
      good: colour('good'),
      warning: colour('warning'),
      error: colour('error'),
      errorFill: colour('error-soft'),
      state: (id) => stateColour(id, theme),
    };
  }, [theme]);
}

export const stateIdsByName = memoised(
  ({ states }: Machine) => new Map(states.map(({ id, name }) => [name, id])),
);

/** Results name their states, and a name has the colour that its state has in the graph. */
export function useColourOf(): (name: string) => StateColour {
  const palette = usePalette();
  const [ids, drawnIds] = [useTested(), useMachine()].map(stateIdsByName);
  return useMemo(() => {
    const unknown = { fill: palette.surface, stroke: palette.line };
    return (name) => {
      const id = ids.get(name) ?? drawnIds.get(name);
      return id === undefined ? unknown : palette.state(id);
    };
  }, [palette, ids, drawnIds]);
}

export function colourVariables({ fill, stroke }: StateColour): CSSProperties {
  return { '--fill': fill, '--stroke': stroke } as CSSProperties;
}

import type { ReactNode } from 'react';
import type { Point, StateId } from '../../core/machine/model';
import { nodeId } from '../graph/elements';
import type { GraphCanvas } from '../graph/graph-canvas';
import { useRedrawWith } from '../graph/use-canvas';
import { useSelection } from '../stores/selection';
import { useEditor } from './editor-store';
import { PromptField } from './PromptField';

/** What is drawn over the graph while it is edited: handles, rubber bands and fields. */
export function Overlay({ canvas }: { canvas: GraphCanvas }): ReactNode {
  const { cy } = canvas;
  const { band, aim, hovered, prompt } = useEditor();
  const { states } = useSelection();
  useRedrawWith(canvas);

  const boxOf = (state: StateId | undefined): Box | undefined => {
    const node = state === undefined ? undefined : cy.getElementById(nodeId(state));
    return node?.nonempty()
      ? { ...node.renderedPosition(), width: node.renderedWidth(), height: node.renderedHeight() }
      : undefined;
  };
  const labelled =
    prompt?.kind === 'label' && prompt.ids.length === 0
      ? { from: prompt.from, target: prompt.to }
      : undefined;
  const [source, target] = [
    boxOf((aim ?? labelled)?.from),
    boxOf((aim ?? labelled)?.target ?? hovered),
  ];
  const line = band?.shape === 'line' ? band : source && target && { from: source, to: target };
  const selected = states.length === 1 && !aim && !prompt && !band ? boxOf(states[0]) : undefined;
  const tips = cy.edges('.selected').filter((edge) => edge.visible());
  return (
    <>
      <svg className="fill overlay" aria-hidden>
        {line && (
          <line className="band" x1={line.from.x} y1={line.from.y} x2={line.to.x} y2={line.to.y} />
        )}
        {band?.shape === 'box' && (
          <path
            className="marquee"
            d={`M${band.from.x} ${band.from.y}H${band.to.x}V${band.to.y}H${band.from.x}Z`}
          />
        )}
        {target && <Rim {...target} />}
        {selected && <Handle at={{ x: selected.x + selected.width / 2, y: selected.y }} isPlus />}
        {tips.length === 1 && !band && <Handle at={tips.edges()[0].renderedTargetEndpoint()} />}
      </svg>
      {prompt && <PromptField key={JSON.stringify(prompt)} canvas={canvas} prompt={prompt} />}
    </>
  );
}

interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

function Rim({ x, y, width, height }: Box): ReactNode {
  return (
    <rect
      className="rim"
      x={x - width / 2}
      y={y - height / 2}
      width={width}
      height={height}
      rx={height / 2}
    />
  );
}

/** Shows where to take hold. The gesture itself belongs to the surface beneath. */
function Handle({ at, isPlus }: { at: Point; isPlus?: boolean }): ReactNode {
  if (!Number.isFinite(at.x)) return null;
  return (
    <g className="handle" transform={`translate(${at.x} ${at.y})`}>
      <circle r={8} />
      {isPlus && <path d="M-4 0H4M0-4V4" />}
    </g>
  );
}

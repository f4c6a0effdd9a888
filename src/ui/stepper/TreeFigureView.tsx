import { memo, useEffect, useRef, type ReactNode } from 'react';
import { groupBy } from '../../core/collections';
import type { TreeFigure } from '../../explain/identify/scene';
import { Prose } from '../shared/prose/Prose';
import './figure.css';

const SteadyProse = memo(Prose);

interface TreeFigureProps {
  readonly figure: TreeFigure;
  /** One node to a line, for where there is little width. */
  readonly isOutline: boolean;
}

/** A tree of a few hundred nodes that hold text, as nested lists. */
export function TreeFigureView({ figure, isOutline }: TreeFigureProps): ReactNode {
  const { title, legend, nodes, marks, current, related, notes } = figure;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (frame.current) reveal(frame.current);
  }, [current, nodes.length]);
  const children = groupBy(nodes.keys(), (node) => nodes[node].parent);

  const branch = (node: number): ReactNode => {
    const mark = marks.get(node);
    const below = children.get(node);
    return (
      <li key={node}>
        <div
          className={`knot tone-${mark?.tone ?? 'open'} ${node === related ? 'related' : ''}`}
          aria-current={node === current}
        >
          {node > 0 && (
            <span className="edge">
              <SteadyProse text={nodes[node].edge} />
            </span>
          )}
          <span className="box">
            <span className="label">
              <SteadyProse text={nodes[node].label} />
            </span>
            {mark && (
              <span className="mark">
                <SteadyProse text={mark.text} />
              </span>
            )}
          </span>
        </div>
        {below && <ul>{below.map(branch)}</ul>}
      </li>
    );
  };
  return (
    <section className="figure stack grow" aria-label={title}>
      <header className="small">
        <h3>{title}</h3> <span className="muted">{legend}</span>
        {notes.map((note, index) => (
          <p key={index} className="muted">
            <Prose text={note} />
          </p>
        ))}
      </header>
      <div className="scroll grow" tabIndex={0} ref={frame}>
        <ul className={`search-tree ${isOutline ? 'outline' : 'spread'}`}>{branch(0)}</ul>
      </div>
    </section>
  );
}

const MARGIN = 24;

/** Scrolls the frame alone: `scrollIntoView` would also move a page whose panes are stacked. */
function reveal(frame: HTMLElement): void {
  const node = frame.querySelector('[aria-current=true]')?.getBoundingClientRect();
  if (!node) return;
  const view = frame.getBoundingClientRect();
  const shift = (before: number, beyond: number): number =>
    Math.min(before - MARGIN, Math.max(0, beyond + MARGIN));
  frame.scrollBy(
    shift(node.left - view.left, node.right - view.right),
    shift(node.top - view.top, node.bottom - view.bottom),
  );
}

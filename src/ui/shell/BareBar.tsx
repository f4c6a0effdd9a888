import { useEffect, type ReactNode } from 'react';
import { linkTo } from '../documents/links';
import { useDocument } from '../stores/document';
import { useView } from '../stores/view';
import './bare.css';
import { listenForEscape, stopPresenting } from './presenting';

/** What is left of the top bar on a projector, or in another page. */
export function BareBar(): ReactNode {
  const name = useDocument((open) => open.name);
  const isPresenting = useView(({ display }) => display === 'present');
  useEffect(() => (isPresenting ? listenForEscape() : undefined), [isPresenting]);
  return (
    <header className="bare-bar row">
      <h1 className="grow">{name}</h1>
      {isPresenting ? (
        <>
          <span className="muted small">← → or a clicker steps</span>
          <button className="quiet small" onClick={stopPresenting}>
            Stop presenting
          </button>
        </>
      ) : (
        <a href={linkTo(location.hash)} target="_blank" rel="noreferrer">
          Open in FSM Workbench
        </a>
      )}
    </header>
  );
}

import { useState, type ReactNode } from 'react';
import { range } from '../../../core/collections';
import { figure } from '../../../explain/text';
import { NumberField } from './NumberField';

export const PAGE_SIZE = 50;

interface PagedProps {
  readonly count: number;
  /** The item whose page shows first. */
  readonly startAt?: number;
  readonly children: (indices: number[]) => ReactNode;
}

/** A scrolling list of any length, a page at a time. */
export function Paged({ count, startAt = 0, children }: PagedProps): ReactNode {
  const [wanted, setPage] = useState(Math.floor(startAt / PAGE_SIZE));
  const pageCount = Math.ceil(count / PAGE_SIZE);
  const page = Math.max(0, Math.min(wanted, pageCount - 1));
  const first = page * PAGE_SIZE;
  const indices = range(Math.min(PAGE_SIZE, count - first)).map((offset) => first + offset);
  return (
    <>
      <div className="scroll grow" key={page} tabIndex={0}>
        {children(indices)}
      </div>
      {pageCount > 1 && (
        <div className="pager">
          <span>
            {figure(first + 1)}–{figure(first + indices.length)} of {figure(count)}
          </span>
          <span className="grow" />
          Page
          <NumberField
            label="Page"
            value={page + 1}
            min={1}
            max={pageCount}
            onChange={(n) => setPage(n - 1)}
          />
          of {figure(pageCount)}
        </div>
      )}
    </>
  );
}

import { useState, type ReactNode } from 'react';
import type { TreeNode } from '../../core/suite/tree';
import { findNode, type Searchable } from './search';

interface TreeSearchProps {
  readonly scope: Searchable;
  readonly from: TreeNode;
  readonly onFound: (node: TreeNode) => void;
}

export function TreeSearch({ scope, from, onFound }: TreeSearchProps): ReactNode {
  const [query, setQuery] = useState('');
  const [hasFailed, setFailed] = useState(false);
  return (
    <form
      className="tools"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        const node = findNode(scope, query, from);
        setFailed(node === undefined);
        if (node !== undefined) onFound(node);
      }}
    >
      <input
        type="search"
        aria-label="Search the tree"
        aria-invalid={hasFailed}
        placeholder="State, symbol or sequence"
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setFailed(false);
        }}
      />
      <button className="quiet" disabled={query.trim() === ''}>
        Find next
      </button>
      <span role="status" className="muted">
        {hasFailed && 'Not in the tree'}
      </span>
    </form>
  );
}

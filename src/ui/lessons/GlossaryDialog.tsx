import { Fragment, useState, type ReactNode } from 'react';
import { GLOSSARY } from '../../explain/glossary';
import { Dialog } from '../shared/controls/Dialog';
import './lessons.css';

const ENTRIES = Object.entries(GLOSSARY).sort(([one], [other]) => one.localeCompare(other, 'en'));

export function GlossaryDialog(): ReactNode {
  const [query, setQuery] = useState('');
  const found = ENTRIES.filter((entry) =>
    entry.join(' ').toLowerCase().includes(query.trim().toLowerCase()),
  );
  return (
    <Dialog
      title="Glossary"
      description="A term with a dotted line under it shows its definition when you point at it."
    >
      <input
        type="search"
        aria-label="Search the glossary"
        placeholder="A term"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      {found.length === 0 && <p role="status">No definition has these words.</p>}
      <dl className="glossary" tabIndex={0}>
        {found.map(([term, definition]) => (
          <Fragment key={term}>
            <dt>{term}</dt>
            <dd>{definition}</dd>
          </Fragment>
        ))}
      </dl>
    </Dialog>
  );
}

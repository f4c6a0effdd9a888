import { useState, type ReactNode } from 'react';
import { counted } from '../../explain/text';
import type { GalleryEntry } from '../../learn/gallery/exhibit';
import { matches } from '../../learn/gallery/search';
import { openExample } from '../documents/open';
import { MachineFigure } from '../graph/MachineFigure';
import { Dialog } from '../shared/controls/Dialog';
import { Loading } from '../shared/controls/ErrorBoundary';
import { useLearning, type Learn } from '../shared/jobs/learn-jobs';
import { notify } from '../stores/notices';
import { openDialog } from '../stores/view';
import './gallery.css';

const wholeGallery = (api: Learn): ReturnType<Learn['gallery']> => api.gallery();

export function GalleryDialog(): ReactNode {
  const [query, setQuery] = useState('');
  const sections = useLearning(wholeGallery)
    ?.map((section) => ({
      ...section,
      entries: section.entries.filter((entry) => matches(entry, query)),
    }))
    .filter(({ entries }) => entries.length > 0);
  return (
    <Dialog
      className="wide gallery"
      title="Gallery"
      description="Each example opens as a new document, on the tab and method that it illustrates."
    >
      <div className="row">
        <input
          className="grow"
          type="search"
          aria-label="Search the gallery"
          placeholder="A name, a method or an author"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <span className="muted" role="status">
          {sections && counted(sections.flatMap(({ entries }) => entries).length, 'example')}
        </span>
      </div>
      {sections?.map(({ title, note, entries }) => (
        <section key={title} className="stack" aria-label={title}>
          <h3>{title}</h3>
          {note && <p className="muted">{note}</p>}
          <div className="cards">
            {entries.map((entry) => (
              <Card key={entry.name} entry={entry} />
            ))}
          </div>
        </section>
      )) ?? <Loading />}
    </Dialog>
  );
}

function Card({ entry }: { entry: GalleryEntry }): ReactNode {
  const { name, description, machine, positions } = entry;
  return (
    <button className="card stack" onClick={() => void show(entry)}>
      <MachineFigure {...{ machine, positions }} isDecoration />
      <strong>{name}</strong>
      <span>{description}</span>
      <small className="muted">{sourceOf(entry)}</small>
    </button>
  );
}

function sourceOf({ citation, status }: GalleryEntry): string {
  return citation ? `${citation}. The machine is ${status}.` : '';
}

async function show(entry: GalleryEntry): Promise<void> {
  openDialog(undefined);
  await openExample(entry);
  if (entry.citation)
    notify('example', { tone: 'info', title: entry.description, details: [sourceOf(entry)] });
}

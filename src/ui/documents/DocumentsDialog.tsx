import { useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { Banner } from '../shared/controls/Banner';
import { Dialog } from '../shared/controls/Dialog';
import { InlineInput } from '../shared/controls/InlineInput';
import { useDocument } from '../stores/document';
import { openDialog } from '../stores/view';
import './documents.css';
import * as library from './library';
import { keeper } from './saving';
import type { Listing } from './shelf';

interface Deleted {
  readonly name: string;
  readonly undo: () => void;
}

/** A deletion can be undone for the rest of the visit. */
const useDeleted = create<{ deleted: readonly Deleted[] }>(() => ({ deleted: [] }));

export function DocumentsDialog(): ReactNode {
  const [listings, setListings] = useState<Listing[]>([]);
  const { deleted } = useDeleted();
  const refresh = (): void => void keeper.list().then(setListings);
  useEffect(refresh, []);

  const remove = async (listing: Listing): Promise<void> => {
    const undo = await library.deleteDocument(listing);
    useDeleted.setState((earlier) => ({
      deleted: [...earlier.deleted, { name: listing.name, undo }],
    }));
  };
  const bringBack = (item: Deleted): void => {
    item.undo();
    useDeleted.setState({ deleted: deleted.filter((other) => other !== item) });
    refresh();
  };
  return (
    <Dialog
      title="Documents"
      description="They are kept in this browser. Open a backup to bring its documents back."
    >
      <ul className="document-list scroll small">
        {listings.map((listing) => (
          <Row key={listing.id} listing={listing} remove={remove} refresh={refresh} />
        ))}
      </ul>
      {deleted.map((item, index) => (
        <Banner
          key={index}
          tone="info"
          actions={<button onClick={() => bringBack(item)}>Undo</button>}
        >
          Deleted “{item.name}”.
        </Banner>
      ))}
      <div className="row">
        <button onClick={() => openDialog('new')}>New machine</button>
        <button onClick={() => void library.downloadBackup()}>Back up all</button>
      </div>
    </Dialog>
  );
}

interface RowProps {
  readonly listing: Listing;
  readonly remove: (listing: Listing) => Promise<void>;
  readonly refresh: () => void;
}

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function Row({ listing, remove, refresh }: RowProps): ReactNode {
  const isOpen = useDocument(({ id }) => id === listing.id);
  const [isRenaming, setRenaming] = useState(false);
  const action = (label: string, run: () => Promise<void> | void): ReactNode => (
    <button
      className="quiet"
      aria-label={`${label} ${listing.name}`}
      onClick={() => void Promise.resolve(run()).then(refresh)}
    >
      {label}
    </button>
  );
  const open = (): void => {
    if (!isOpen) void library.openDocument(listing);
    openDialog(undefined);
  };
  return (
    <li className="row" aria-current={isOpen}>
      {isRenaming ? (
        <InlineInput
          label="Name of the document"
          initial={listing.name}
          onCommit={(name) => void library.renameDocument(listing, name).then(refresh)}
          onClose={() => setRenaming(false)}
        />
      ) : (
        <button
          className="quiet document-title grow"
          aria-label={`Open ${listing.name}`}
          onClick={open}
        >
          <strong>{listing.name}</strong>{' '}
          <span>{isOpen ? 'open now' : DATE.format(listing.updated)}</span>
        </button>
      )}
      <span className="tools">
        {action('Rename', () => setRenaming(true))}
        {action('Duplicate', () => library.duplicateDocument(listing))}
        {action('Download', () => library.downloadDocument(listing))}
        {action('Delete', () => remove(listing))}
      </span>
    </li>
  );
}

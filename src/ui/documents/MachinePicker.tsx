import { useEffect, useState, type ReactNode } from 'react';
import type { Machine } from '../../core/machine/model';
import type { Compared } from '../../explain/difference';
import type { WorkbenchDocument } from '../../formats/document/document';
import { FileButton } from '../shared/controls/FileButton';
import { Menu } from '../shared/controls/Menu';
import { compiled, useDocument } from '../stores/document';
import { notify } from '../stores/notices';
import { readDocument } from './library';
import { readSource } from './open';
import { keeper } from './saving';
import type { Listing } from './shelf';

interface MachinePickerProps {
  readonly onPick: (picked: Compared & { readonly source: Machine }) => void;
  /** What the machine is wanted for. */
  readonly children: ReactNode;
}

/** Picks a second machine, from the other documents or from a file, without opening it. */
export function MachinePicker({ onPick, children }: MachinePickerProps): ReactNode {
  const id = useDocument((open) => open.id);
  const [listings, setListings] = useState<Listing[]>([]);
  useEffect(() => void keeper.list().then(setListings), []);

  const pick = (picked?: WorkbenchDocument): void =>
    picked &&
    onPick({ name: picked.name, machine: compiled(picked.machine), source: picked.machine });
  const pickFile = (file: File): Promise<void> =>
    readSource({ content: file, description: file.name, name: file.name }, (read) => {
      if ('document' in read) pick(read.document);
      else notify('open', { tone: 'error', title: `${file.name} is a backup, not one machine` });
    });
  const items = listings
    .filter((listing) => listing.id !== id)
    .map((listing) => ({
      label: listing.name,
      run: () => void readDocument(listing).then((read) => pick(read?.document)),
    }));
  return (
    <div className="row">
      {children}
      <Menu label="Another document" items={items} disabled={items.length === 0} />
      or <FileButton onFiles={([file]) => void pickFile(file)}>A file</FileButton>
    </div>
  );
}

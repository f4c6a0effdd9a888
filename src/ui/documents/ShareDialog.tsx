import { useEffect, useState, type ReactNode } from 'react';
import { figure } from '../../explain/text';
import { Banner } from '../shared/Banner';
import { Dialog } from '../shared/Dialog';
import { shareLink } from './links';
import { downloadCurrent } from './saving';

/** Some mail and chat programs cut links that are longer. */
const SAFE_LENGTH = 2000;
/** Chromium refuses addresses that are longer. */
const POSSIBLE_LENGTH = 2_000_000;

export function ShareDialog(): ReactNode {
  const [link, setLink] = useState('');
  const [status, setStatus] = useState('');
  useEffect(() => void shareLink().then(setLink), []);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setStatus('Copied.');
    } catch {
      setStatus('The browser refused to copy. Select the link and copy it by hand.');
    }
  };
  return (
    <Dialog
      title="Share"
      description="The link itself holds the document, the tab, the method and the step. Nothing is sent to a server."
    >
      {link.length <= POSSIBLE_LENGTH && (
        <div className="row">
          <input
            className="grow"
            readOnly
            aria-label="Link"
            value={link}
            onFocus={({ target }) => target.select()}
          />
          <button className="primary" disabled={!link} onClick={() => void copy()}>
            Copy link
          </button>
        </div>
      )}
      <p role="status">{status}</p>
      {link.length > SAFE_LENGTH && (
        <Banner tone="warning" actions={<button onClick={downloadCurrent}>Download</button>}>
          The link has {figure(link.length)} characters, and{' '}
          {link.length > POSSIBLE_LENGTH
            ? 'no browser would open it'
            : 'mail and chat may cut it off'}
          . It is safer to send the document as a file.
        </Banner>
      )}
    </Dialog>
  );
}

import { useEffect, useState, type ReactNode } from 'react';
import { figure } from '../../explain/text';
import { Banner } from '../shared/controls/Banner';
import { CopyField } from '../shared/controls/CopyField';
import { Dialog } from '../shared/controls/Dialog';
import { useDocument } from '../stores/document';
import { shareLink } from './links';
import { downloadCurrent } from './saving';

/** Some mail and chat programs cut links that are longer. */
const SAFE_LENGTH = 2000;
/** Chromium refuses addresses that are longer. */
const POSSIBLE_LENGTH = 2_000_000;

export function ShareDialog(): ReactNode {
  const [link, setLink] = useState('');
  useEffect(() => void shareLink().then(setLink), []);
  return (
    <Dialog
      title="Share"
      description="The link itself holds the document, the tab, the method and the step. Nothing is sent to a server."
    >
      {link.length <= POSSIBLE_LENGTH && (
        <>
          <CopyField label="Link" action="Copy link" text={link} />
          <details>
            <summary>Embed it in a course page</summary>
            <p className="muted">
              The frame shows only the machine, the tree and the narration, from this step on.
            </p>
            <CopyField label="HTML" action="Copy HTML" text={link && frameFor(link)} />
          </details>
        </>
      )}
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

function frameFor(link: string): string {
  const frame = document.createElement('iframe');
  frame.setAttribute('src', link.replace('#', '?embed#'));
  Object.assign(frame, { title: useDocument.getState().name, width: '100%', height: '560' });
  return frame.outerHTML;
}

import { useEffect, useState, type ReactNode } from 'react';
import { openFile, openFiles, openText } from '../documents/open';
import { isClipping, pasteText } from '../editing/clipboard';
import { isClaimed } from '../shared/browser/keys';
import { droppedFiles } from './dropped-files';

/** Opens a file that is dropped anywhere, and a file or text that is pasted outside a field. */
export function FileDrop(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(true);
    };
    const onDrop = (event: DragEvent): void => {
      setOver(false);
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void droppedFiles(event.dataTransfer).then(openFiles);
    };
    window.addEventListener('dragover', onDragOver, { signal });
    window.addEventListener('dragleave', (event) => setOver(event.relatedTarget !== null), {
      signal,
    });
    window.addEventListener('drop', onDrop, { signal });
    window.addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
  return (
    isOver && (
      <div className="drop-target">Drop a machine, an assignment or a folder of answers</div>
    )
  );
}

function onPaste(event: ClipboardEvent): void {
  if (isClaimed(event) || !event.clipboardData) return;
  const text = event.clipboardData.getData('text/plain');
  const [file] = event.clipboardData.files;
  if (file) void openFile(file);
  else if (isClipping(text)) void pasteText(text);
  else if (text.trim()) void openText(text);
}

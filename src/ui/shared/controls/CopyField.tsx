import { useState, type ReactNode } from 'react';

interface CopyFieldProps {
  readonly label: string;
  readonly action: string;
  readonly text: string;
  readonly onCopy?: () => void;
}

export function CopyField({ label, action, text, onCopy }: CopyFieldProps): ReactNode {
  const [last, setLast] = useState<{ text: string; status: string }>();
  const copy = async (): Promise<void> => {
    onCopy?.();
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, status: 'Copied.' });
    } catch {
      setLast({
        text,
        status: 'The browser refused to copy. Select the text and copy it by hand.',
      });
    }
  };
  return (
    <div className="row">
      <input
        className="grow"
        readOnly
        aria-label={label}
        value={text}
        onFocus={({ target }) => target.select()}
        onCopy={onCopy}
      />
      <button className="primary" disabled={!text} onClick={() => void copy()}>
        {action}
      </button>
      <span role="status">{last?.text === text && last.status}</span>
    </div>
  );
}

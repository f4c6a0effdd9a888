import {
  useEffect,
  useId,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { longest } from '../prose/labels';

export interface Suggestion {
  readonly label: string;
  /** The whole text once the suggestion is taken. */
  readonly text: string;
}

export interface InlineInputProps {
  readonly label: string;
  readonly initial: string;
  readonly placeholder?: string;
  /** Whether typing goes on after `initial` instead of replacing it. */
  readonly continues?: boolean;
  /** Whether Shift+Enter starts another line. */
  readonly multiline?: boolean;
  readonly style?: CSSProperties;
  readonly suggest?: (text: string) => Suggestion[];
  /** Gives a complaint to keep the field open. It is not called for an empty text. */
  readonly onCommit: (text: string) => string | undefined | void;
  /** `key` is the key that closed it; there is none if the focus just left. */
  readonly onClose: (key?: string) => void;
}

const MOST_SUGGESTIONS = 6;

/** Typing in place. Enter or leaving commits; Escape cancels; an empty text changes nothing. */
export function InlineInput(props: InlineInputProps): ReactNode {
  const { label, initial, placeholder, continues, multiline, style, suggest, onCommit, onClose } =
    props;
  const [text, setText] = useState(initial);
  const [complaint, setComplaint] = useState<string>();
  const [active, setActive] = useState(-1);
  const isClosed = useRef(false);
  const listId = useId();
  const suggestions = (suggest?.(text) ?? [])
    .filter((item) => item.text !== text)
    .slice(0, MOST_SUGGESTIONS);

  const change = (next: string): void => {
    setText(next);
    setComplaint(undefined);
    setActive(-1);
  };
  const close = (key?: string): void => {
    isClosed.current = true;
    onClose(key);
  };
  const commit = (key?: string): void => {
    if (isClosed.current) return;
    const refusal = text.trim() === '' ? undefined : onCommit(text.trim());
    if (refusal) setComplaint(refusal);
    else close(key);
  };
  useEffect(() => {
    const onLeave = (): void => commit();
    window.addEventListener('pagehide', onLeave);
    return () => window.removeEventListener('pagehide', onLeave);
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    const isTyped = text !== initial || continues;
    if (event.nativeEvent.isComposing || (key === 'Enter' && shiftKey && multiline)) return;
    if (key === 'Escape') close(key);
    else if (key === 'Enter' && active >= 0) change(suggestions[active].text);
    else if (key === 'Tab' && !shiftKey && isTyped && suggestions.length > 0)
      change(suggestions[Math.max(active, 0)].text);
    else if (key === 'Enter' || key === 'Tab') commit(key);
    else if (key === 'ArrowDown' && suggestions.length > 0)
      setActive((active + 1) % suggestions.length);
    else if (key === 'ArrowUp' && active >= 0) setActive(active - 1);
    else return;
    event.preventDefault();
  };

  const lines = text.split('\n');
  return (
    <div className="inline-input" style={style}>
      <textarea
        autoFocus
        role={suggest && 'combobox'}
        aria-label={label}
        aria-invalid={complaint !== undefined}
        aria-expanded={suggest && suggestions.length > 0}
        aria-controls={suggest && listId}
        aria-activedescendant={active >= 0 ? `${listId}-${active}` : undefined}
        autoCapitalize="off"
        spellCheck={false}
        wrap="off"
        rows={Math.min(lines.length, 8)}
        cols={Math.min(Math.max(longest(lines) + 2, 14), 48)}
        placeholder={placeholder}
        value={text}
        onFocus={({ target }) => target.setSelectionRange(continues ? text.length : 0, text.length)}
        onChange={({ target }) => change(target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => commit()}
      />
      {complaint && (
        <p className="popup error" role="alert">
          {complaint}
        </p>
      )}
      <div
        id={listId}
        className="popup menu"
        role="listbox"
        aria-label="Suggestions"
        hidden={!!complaint || suggestions.length === 0}
      >
        {suggestions.map((item, index) => (
          <div
            key={item.text}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            // Without this, the field would lose the focus and commit.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => change(item.text)}
          >
            {item.label}
          </div>
        ))}
      </div>
    </div>
  );
}

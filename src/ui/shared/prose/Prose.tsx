import { createContext, Fragment as Group, use, type ReactNode } from 'react';
import type { Fragment, Text } from '../../../explain/text';
import { colourVariables, useColourOf } from '../canvas/palette';
import { Definition } from './Definition';
import { shown } from './labels';

/** A sentence from `explain`. */
export function Prose({ text }: { text: Text }): ReactNode {
  return text.map((fragment, index) => <Group key={index}>{render(fragment)}</Group>);
}

function render(fragment: Fragment): ReactNode {
  if (typeof fragment === 'string') return fragment;
  switch (fragment.style) {
    case 'state':
      return <StateName name={fragment.name} />;
    case 'sequence':
      return <Sequence symbols={fragment.symbols} />;
    case 'strong':
      return <strong>{fragment.text}</strong>;
    case 'term':
      return <Definition term={fragment.term}>{fragment.text}</Definition>;
  }
}

export function StateName({ name }: { name: string }): ReactNode {
  return (
    <span className="state-name" style={colourVariables(useColourOf()(name))}>
      {shown(name)}
    </span>
  );
}

const SYMBOLS_AT_EACH_END = 4;

/** Within it, no sequence is shortened: an exercise cannot be solved with a part left out. */
export const Unabridged = createContext(false);

/** Symbols can hold spaces, so each has a box of its own. A long sequence loses its middle. */
export function Sequence({
  symbols,
  ends = SYMBOLS_AT_EACH_END,
}: {
  symbols: readonly string[];
  ends?: number;
}): ReactNode {
  const isWhole = use(Unabridged);
  if (symbols.length === 0) return <span className="muted">no input</span>;
  const boxes = (part: readonly string[]): ReactNode =>
    part.map((symbol, index) => (
      <Group key={index}>
        {index > 0 && ' '}
        <code>{shown(symbol)}</code>
      </Group>
    ));
  const omitted = symbols.length - 2 * ends;
  if (omitted < 2 || isWhole) return <span className="sequence">{boxes(symbols)}</span>;
  return (
    <span className="sequence">
      {boxes(symbols.slice(0, ends))} <span className="muted">…{omitted} more…</span>{' '}
      {boxes(symbols.slice(-ends))}
    </span>
  );
}

/** Several sentences, run on. */
export function Sentences({ texts }: { texts: readonly Text[] }): ReactNode {
  return <Prose text={texts.flatMap((text) => [...text, ' '])} />;
}

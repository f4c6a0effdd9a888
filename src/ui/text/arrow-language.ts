import type { Machine } from '../../core/machine/model';
import { DECLARATIONS } from '../../formats/arrow/parse';
import { arrowName } from '../../formats/arrow/write';
import { outputsOf } from '../editing/completion';
import { currentContent } from '../stores/document';
import { monaco } from './monaco';

export const ARROW_LANGUAGE = 'arrow-text';

const NAME = String.raw`(?:"(?:[^"\\]|\\.)*"|(?!\s#)[^"])*?`;

monaco.languages.register({ id: ARROW_LANGUAGE });
monaco.languages.setLanguageConfiguration(ARROW_LANGUAGE, { comments: { lineComment: '#' } });
monaco.languages.setMonarchTokensProvider(ARROW_LANGUAGE, {
  tokenizer: {
    root: [
      [/^\s*(?:#|\/\/).*/, 'comment'],
      [/\s#.*/, 'comment'],
      [/^\s*(?:initial|states?|inputs?|components?|external)\s*:/, 'keyword'],
      [/"(?:[^"\\]|\\.)*"/, ''],
      [
        new RegExp(`(--)(${NAME})(/)(${NAME})(->|$)`),
        ['delimiter', 'input', 'delimiter', 'output', 'delimiter'],
      ],
      [/--|->/, 'delimiter'],
    ],
  },
});

/** What can be typed next, by what stands before it on the line. */
function expected(machine: Machine, before: string): { names: readonly string[]; follow: string } {
  const states = machine.states.map(({ name }) => name);
  if (/^\s*(inputs?|external)\s*:/i.test(before)) return { names: machine.inputs, follow: '' };
  if (/->|:\s/.test(before)) return { names: states, follow: '' };
  if (/--.*\//.test(before)) return { names: outputsOf(machine), follow: ' -> ' };
  return before.includes('--')
    ? { names: machine.inputs, follow: ' / ' }
    : { names: states, follow: ' -- ' };
}

monaco.languages.registerCompletionItemProvider(ARROW_LANGUAGE, {
  triggerCharacters: [' '],
  provideCompletionItems(model, { lineNumber, column }) {
    const before = model.getLineContent(lineNumber).slice(0, column - 1);
    if (/(^|\s)#/.test(before)) return { suggestions: [] };
    const typed = before.replace(/^(.*(--|->|\/|[:,]\s))?\s*/, '');
    const range = new monaco.Range(lineNumber, column - typed.length, lineNumber, column);
    const { names, follow } = expected(currentContent().machine, before);
    const isAtEnd = column === model.getLineMaxColumn(lineNumber);
    const { Value, Keyword } = monaco.languages.CompletionItemKind;
    // The machine follows the text, so it already holds the very word that is being typed.
    const others = names.filter((name) => name !== typed).map(arrowName);
    const keywords = typed === before ? DECLARATIONS : [];
    return {
      suggestions: [
        ...others.map((label) => ({
          label,
          insertText: label + (isAtEnd ? follow : ''),
          kind: Value,
          range,
        })),
        ...keywords.map((label) => ({
          label: `${label}:`,
          insertText: `${label}: `,
          kind: Keyword,
          range,
        })),
      ],
    };
  },
});

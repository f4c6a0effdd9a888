import { machineFromNames } from '../../core/machine/model';
import type { Imported, MachineReader } from '../format';
import { checkLineCount } from '../limits';
import { errorsIn, machineOfLines, parseLines } from './parse';

export const arrowReader: MachineReader = { name: 'arrow text', recognises, read };

const SAMPLE_CHARACTERS = 20_000;

/** Any arrow or declaration shows the format. Bare columns do only if there is nothing else. */
function recognises(text: string): boolean {
  const sample =
    text.length > SAMPLE_CHARACTERS
      ? text.slice(0, text.lastIndexOf('\n', SAMPLE_CHARACTERS))
      : text;
  const lines = parseLines(sample).filter(({ statement }) => statement.kind !== 'blank');
  const good = lines.filter(({ statement }) => statement.kind !== 'error');
  const isMarked = good.some(
    ({ text, statement }) => statement.kind !== 'transition' || text.includes('->'),
  );
  const hasCells = /(^|\s)[,;|](\s|$)/.test(good.at(0)?.text ?? '');
  const isBare = good.length > 0 && good.length === lines.length && !hasCells;
  return isMarked || / -- .* -> /.test(sample) || isBare;
}

function read(text: string): Imported {
  checkLineCount(text);
  const lines = parseLines(text);
  const [first] = errorsIn(lines);
  if (first) throw first.error;
  const isBare = lines.some(
    ({ text, statement }) => statement.kind === 'transition' && !text.includes('->'),
  );
  const notes = isBare ? ['Four bare columns were read as state, input, output, next state.'] : [];
  return { machine: machineFromNames(machineOfLines(lines)), notes };
}

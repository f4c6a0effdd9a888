import { groupBy } from '../../core/collections';
import { machineToNames, type Machine } from '../../core/machine/model';
import { parseLines } from '../../formats/arrow/parse';
import { firstText } from '../../formats/arrow/update';
import { transitionLine } from '../../formats/arrow/write';
import type { Content } from '../../formats/document/document';
import { memoised } from '../shared/memoised';

const writtenOut = memoised(firstText);

export function textOf({ text, machine }: Content): string {
  return text ?? writtenOut(machine);
}

export const linesOf = memoised((content: Content) => parseLines(textOf(content)));

/** For each line, the place in the machine's list of the transition that it describes, if any. */
export const transitionsByLine = memoised((content: Content): (number | undefined)[] => {
  const unclaimed = indicesByLine(content.machine);
  return linesOf(content).map(({ statement }) =>
    statement.kind === 'transition'
      ? unclaimed.get(transitionLine(statement.transition))?.shift()
      : undefined,
  );
});

function indicesByLine(machine: Machine): Map<string, number[]> {
  const { transitions } = machineToNames(machine);
  return groupBy(transitions.keys(), (index) => transitionLine(transitions[index]));
}

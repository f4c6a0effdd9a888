import { useEffect, useEffectEvent } from 'react';
import { EMPTY_MACHINE } from '../../core/machine/edit';
import { machineFromNames, type Machine } from '../../core/machine/model';
import { machineOfLines, parseLines } from '../../formats/arrow/parse';
import { arrowWriter } from '../../formats/arrow/write';
import { newDocument } from '../../formats/document/document';
import type { Sheet } from '../../learn/exercises/exercise';
import { isScratch, showScratch } from '../documents/scratch';
import { editMachine, useDocument } from '../stores/document';

const givenIn = ({ machine }: Sheet): Machine => machine ?? EMPTY_MACHINE;

/**
 * Puts the exercise's machine in the editor. Where the answer is a machine, it follows the edits.
 * Says whether the editor has another than the one given.
 */
export function useLentMachine(
  sheet: Sheet,
  answer: string,
  onAnswer: (answer: string) => void,
): boolean {
  const isDrawn = sheet.form === 'machine';
  const lend = useEffectEvent(() => {
    const machine =
      isDrawn && answer ? machineFromNames(machineOfLines(parseLines(answer))) : givenIn(sheet);
    return showScratch(newDocument('Exercise', { machine }));
  });
  const follow = useEffectEvent(
    (machine: Machine) => isDrawn && onAnswer(arrowWriter.write({ machine })),
  );
  useEffect(() => {
    const id = lend();
    return useDocument.subscribe((now, before) => {
      const { machine } = now.history.present;
      if (now.id === id && machine !== before.history.present.machine) follow(machine);
    });
  }, [sheet]);
  return useDocument(
    ({ id, history }) => isScratch(id) && history.present.machine !== givenIn(sheet),
  );
}

export function restoreMachine(sheet: Sheet): void {
  editMachine(() => givenIn(sheet));
}

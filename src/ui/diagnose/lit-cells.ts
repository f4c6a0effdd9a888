import { useMemo } from 'react';
import { withAlternatives } from '../../core/diagnose/nondeterministic/alternatives';
import { transitionsFrom, type CompiledMachine } from '../../core/machine/compile';
import { checkProperty } from '../../core/machine/properties';
import type { Scene } from '../../explain/diagnose/speaker';
import { memoised } from '../shared/memoised';
import { useCompiledMachine } from '../stores/document';
import { useShine, type Spotlight } from '../stores/spotlight';

type LitCells = Pick<Scene, 'stressed' | 'path' | 'states' | 'dashed'>;

/** Lights transitions that are given as cells of the machine's tables. Pass a memoised value. */
export function useLitCells(lit: LitCells | undefined): void {
  const machine = useCompiledMachine();
  useShine(useMemo(() => lit && spotlightOnCells(machine, lit), [machine, lit]));
}

function spotlightOnCells(
  machine: CompiledMachine,
  { stressed = [], path = [], states, dashed }: LitCells,
): Spotlight {
  const { width, transitionsAt } = cellsOf(machine);
  const pending = new Set(dashed?.cells.flatMap(transitionsAt));
  return {
    states: states ?? (stressed.length === 1 ? [Math.floor(stressed[0] / width)] : []),
    stressed: stressed.flatMap(transitionsAt),
    path: [...new Set(path)].flatMap(transitionsAt),
    follows: stressed.length + path.length > 0,
    ...(pending.size > 0 && {
      isPending: (index: number) => pending.has(index),
      caption: dashed?.caption,
    }),
  };
}

/** Only a nondeterministic machine has more columns than inputs. */
const cellsOf = memoised((machine: CompiledMachine) => {
  if (!checkProperty(machine, 'deterministic').holds) {
    const { mealy, alternatives } = withAlternatives(machine);
    return {
      width: mealy.inputCount,
      transitionsAt: (cell: number) => [alternatives.transitions[cell]],
    };
  }
  const width = machine.names.inputs.length;
  const transitionsAt = (cell: number): number[] =>
    [...transitionsFrom(machine, Math.floor(cell / width))].filter(
      (index) => machine.input[index] === cell % width,
    );
  return { width, transitionsAt };
});

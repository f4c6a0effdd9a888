import { useMemo } from 'react';
import { withAlternatives } from '../../core/diagnose/nondeterministic/alternatives';
import type { CompiledMachine } from '../../core/machine/compile';
import { checkProperty } from '../../core/machine/properties';
import type { System } from '../../core/system/system';
import type { Scene } from '../../explain/diagnose/speaker';
import { memoised } from '../shared/memoised';
import { useBuilt } from '../stores/product';
import { useShine, type Spotlight } from '../stores/spotlight';
import { transitionsOn } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';

type LitCells = Pick<Scene, 'stressed' | 'path' | 'states' | 'dashed'>;

/** Lights cells of the machine's tables, or with `areLocal` of its components'. Pass a memoised value. */
export function useLitCells(lit: LitCells | undefined, areLocal = false): void {
  const [machine, built] = [useCompiledMachine(), useBuilt()];
  const system = areLocal ? built?.system : undefined;
  useShine(
    useMemo(
      () =>
        lit && {
          ...spotlightOnCells(system ? localCells(system) : cellsOf(machine), lit),
          isLocal: areLocal,
        },
      [machine, system, areLocal, lit],
    ),
  );
}

interface Cells {
  readonly width: number;
  readonly transitionsAt: (cell: number) => number[];
}

function localCells({ table, transitions }: System): Cells {
  return { width: table.inputCount, transitionsAt: (cell) => [transitions[cell]] };
}

function spotlightOnCells(
  { width, transitionsAt }: Cells,
  { stressed = [], path = [], states, dashed }: LitCells,
): Spotlight {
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
const cellsOf = memoised((machine: CompiledMachine): Cells => {
  if (!checkProperty(machine, 'deterministic').holds) {
    const { mealy, alternatives } = withAlternatives(machine);
    return {
      width: mealy.inputCount,
      transitionsAt: (cell: number) => [alternatives.transitions[cell]],
    };
  }
  const width = machine.names.inputs.length;
  const transitionsAt = (cell: number): number[] =>
    transitionsOn(machine, Math.floor(cell / width), cell % width);
  return { width, transitionsAt };
});

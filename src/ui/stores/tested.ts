/** The machine that all work is done on: the one that is drawn, or the product of a system. */
import type { CompiledMachine } from '../../core/machine/compile';
import { EMPTY_MACHINE } from '../../core/machine/edit';
import type { Machine } from '../../core/machine/model';
import { compiled, currentContent, useMachine } from './document';
import { useBuilt, useProduct, type Built } from './product';

function testedOf(drawn: Machine, built?: Built): Machine {
  return drawn.components ? (built?.machine ?? EMPTY_MACHINE) : drawn;
}

export function useTested(): Machine {
  return testedOf(useMachine(), useBuilt());
}

export function currentTested(): Machine {
  return testedOf(currentContent().machine, useProduct.getState().built);
}

export function useCompiledMachine(): CompiledMachine {
  return compiled(useTested());
}

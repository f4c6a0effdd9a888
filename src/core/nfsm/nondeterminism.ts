/** Where a machine leaves a choice, and of what kind. */
import type { Input, State } from '../machine/mealy';
import { outputsOf, type Move, type Nfsm } from './nfsm';

export type NondeterminismKind = 'internal' | 'distinguishable' | 'indistinguishable';

/** The transitions of one state on one input, where they leave a choice. */
export interface Choice {
  readonly state: State;
  readonly input: Input;
  readonly moves: readonly Move[];
  readonly kinds: readonly NondeterminismKind[];
}

export function choicesIn(nfsm: Nfsm, silent?: Input): Choice[] {
  return nfsm.moves.flatMap((moves, cell) => {
    const [state, input] = [Math.floor(cell / nfsm.inputCount), cell % nfsm.inputCount];
    const outputs = outputsOf(moves).length;
    const kinds: NondeterminismKind[] = [];
    if (input === silent && moves.length > 0) kinds.push('internal');
    if (input !== silent && outputs > 1) kinds.push('distinguishable');
    if (input !== silent && outputs < moves.length) kinds.push('indistinguishable');
    return kinds.length > 0 ? { state, input, moves, kinds } : [];
  });
}

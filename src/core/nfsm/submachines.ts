/** A deterministic submachine keeps one alternative for each state and defined input. */
import { NONE } from '../collections';
import type { Mealy } from '../machine/mealy';
import type { Random } from '../random';
import type { Nfsm } from './nfsm';

/** Choices at states that cannot be reached count as different. */
export function submachineCount(moves: Nfsm['moves']): bigint {
  return moves.reduce((count, { length }) => (length > 1 ? count * BigInt(length) : count), 1n);
}

/** `choose` is given the number of alternatives of each cell in turn, and picks one. */
function submachine({ moves, ...size }: Nfsm, choose: (alternatives: number) => number): Mealy {
  const chosen = moves.map((some) => some.at(some.length > 1 ? choose(some.length) : 0));
  const column = (part: 'target' | 'output'): Int32Array =>
    Int32Array.from(chosen, (move) => move?.[part] ?? NONE);
  return { ...size, next: column('target'), output: column('output') };
}

/** They are numbered from 0, as digits with the number of alternatives for a base. */
function submachineNumbered(nfsm: Nfsm, number: number): Mealy {
  let rest = number;
  return submachine(nfsm, (alternatives) => {
    const digit = rest % alternatives;
    rest = Math.floor(rest / alternatives);
    return digit;
  });
}

/** All of them if they are at most `most`, and else that many at random. */
export function someSubmachines(nfsm: Nfsm, most: number, random: Random): Mealy[] {
  const count = submachineCount(nfsm.moves);
  return count <= most
    ? Array.from({ length: Number(count) }, (_, number) => submachineNumbered(nfsm, number))
    : Array.from({ length: most }, () =>
        submachine(nfsm, (alternatives) => random.below(alternatives)),
      );
}

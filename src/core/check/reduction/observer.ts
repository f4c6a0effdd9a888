/** A specification, a suite and a test that is a tree are alike in this: each watches a machine's answers. */
import { NONE, range } from '../../collections';
import type { Input, Mealy, Output } from '../../machine/mealy';
import { inputsOn, type Trail } from '../../machine/words';
import { inputsAt, moveOn, type Nfsm } from '../../nfsm/nfsm';
import { childOf } from '../../suite/paths';
import { ROOT, type Tree } from '../../suite/tree';

export const FAIL = -1;
/** It is content, and applies no further input. */
export const PASS = -2;

export interface Observer {
  readonly start: number;
  readonly hasCycles: boolean;
  inputsAt(place: number): readonly Input[];
  /** The next place, FAIL or PASS. */
  after(place: number, input: Input, output: Output): number;
}

/** It tries every defined input for ever, so that exactly the reductions pass. */
export function specificationObserver(nfsm: Nfsm): Observer {
  const inputs = range(nfsm.stateCount).map((state) => inputsAt(nfsm, state));
  return {
    start: nfsm.initial,
    hasCycles: true,
    inputsAt: (state) => inputs[state],
    after: (state, input, output) => moveOn(nfsm, state, input, output)?.target ?? FAIL,
  };
}

/** A place is a node of the tree, with the state that the answers so far have led to. */
export function suiteObserver(nfsm: Nfsm, tree: Tree): Observer {
  const { stateCount } = nfsm;
  const nodeOf = (place: number): number => Math.floor(place / stateCount);
  return {
    start: ROOT * stateCount + nfsm.initial,
    hasCycles: false,
    inputsAt(place) {
      const inputs = [];
      for (
        let child = tree.firstChild[nodeOf(place)];
        child !== NONE;
        child = tree.nextSibling[child]
      )
        inputs.push(tree.input[child]);
      return inputs;
    },
    after(place, input, output) {
      const move = moveOn(nfsm, place % stateCount, input, output);
      return move ? childOf(tree, nodeOf(place), input) * stateCount + move.target : FAIL;
    },
  };
}

interface Visit extends Trail {
  readonly place: number;
  readonly state: number;
}

export interface Watched {
  /** The pairs of a place and a state of the machine that were met, nearest first. */
  readonly visits: readonly Visit[];
  /** A shortest test that fails, at its last input. A gap in the machine fails too. */
  readonly failing?: readonly Input[];
}

export function watch(observer: Observer, machine: Mealy): Watched {
  const visits: Visit[] = [{ place: observer.start, state: machine.initial, input: NONE }];
  const seen = new Set([observer.start * machine.stateCount + machine.initial]);
  for (const before of visits) {
    for (const input of observer.inputsAt(before.place)) {
      const cell = before.state * machine.inputCount + input;
      const place = observer.after(before.place, input, machine.output[cell]);
      const visit = { place, state: machine.next[cell], input, before };
      if (place === FAIL) return { visits, failing: inputsOn(visit) };
      const pair = place * machine.stateCount + visit.state;
      if (place === PASS || seen.has(pair)) continue;
      if (observer.hasCycles) seen.add(pair);
      visits.push(visit);
    }
  }
  return { visits };
}

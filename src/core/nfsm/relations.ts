/** Conformance between two known machines, by a search over pairs of sets of states. */
import type { Meter } from '../budget';
import { distinct, NONE } from '../collections';
import { inSymbolsOf, type CompiledMachine, type Names } from '../machine/compile';
import type { Input, Output } from '../machine/mealy';
import {
  movesFrom,
  outputsOf,
  targetsOf,
  toNfsm,
  type Move,
  type Nfsm,
  type StateSet,
} from './nfsm';

/**
 * Of an implementation to a specification. The last two ask nothing where the specification leaves
 * an input undefined: `reduction` wants only allowed outputs, and `quasi-equivalence` all of them.
 */
export const RELATIONS = ['equivalence', 'quasi-equivalence', 'reduction'] as const;

export type Relation = (typeof RELATIONS)[number];

/** A shortest trace that only one side has. */
export interface Counterexample {
  readonly inputs: readonly Input[];
  readonly outputs: readonly Output[];
  readonly onlyIn: 'specification' | 'implementation';
  /** Before each input, where each side can be. For known machines this is their product's path. */
  readonly specified: readonly StateSet[];
  readonly actual: readonly StateSet[];
}

/** Where each side can be after a trace. */
interface ProductState {
  readonly specified: StateSet;
  readonly actual: StateSet;
  /** The index of the one before, and the step from there. NONE for the first. */
  readonly parent: number;
  readonly input: Input;
  readonly output: Output;
}

/** The distinguishing machine, as far as the search went. */
export interface ProductSearch {
  /** The nearest few. */
  readonly states: readonly ProductState[];
  readonly stateCount: number;
  /** The step into Fail, and the trace that it ends. Absent if the relation holds. */
  readonly failure?: ProductState;
  readonly counterexample?: Counterexample;
}

const STATES_KEPT = 150;

export function counterexampleTo(
  relation: Relation,
  specification: Nfsm,
  implementation: Nfsm,
  meter: Meter,
): Counterexample | undefined {
  return searchProduct(relation, specification, implementation, meter).counterexample;
}

export function searchProduct(
  relation: Relation,
  specification: Nfsm,
  implementation: Nfsm,
  meter: Meter,
): ProductSearch {
  const start = { specified: [specification.initial], actual: [implementation.initial] };
  const queue: ProductState[] = [{ ...start, parent: NONE, input: NONE, output: NONE }];
  const seen = new Set([keyOf(start)]);
  const soFar = (): ProductSearch => ({
    states: queue.slice(0, STATES_KEPT),
    stateCount: queue.length,
  });
  for (const [parent, { specified, actual }] of queue.entries()) {
    for (let input = 0; input < specification.inputCount; input++) {
      meter.spend(60 * (specified.length + actual.length));
      const allowed = movesFrom(specification, specified, input);
      const given = movesFrom(implementation, actual, input);
      if (allowed.length === 0 && relation !== 'equivalence') continue;
      for (const output of outputsOf([...allowed, ...given])) {
        const next = {
          specified: after(allowed, output),
          actual: after(given, output),
          parent,
          input,
          output,
        };
        if (next.actual.length === 0 && relation === 'reduction' && given.length > 0) continue;
        if (next.actual.length === 0 || next.specified.length === 0)
          return { ...soFar(), failure: next, counterexample: traceTo(queue, next) };
        if (!seen.has(keyOf(next))) queue.push(next);
        seen.add(keyOf(next));
      }
    }
  }
  return soFar();
}

function after(moves: readonly Move[], output: Output): StateSet {
  return targetsOf(moves.filter((move) => move.output === output));
}

function keyOf({ specified, actual }: Pick<ProductState, 'specified' | 'actual'>): string {
  return `${specified.join()} ${actual.join()}`;
}

function traceTo(states: readonly ProductState[], end: ProductState): Counterexample {
  const path = [end];
  while (path[path.length - 1].parent !== NONE) path.push(states[path[path.length - 1].parent]);
  path.reverse();
  return {
    inputs: path.slice(1).map(({ input }) => input),
    outputs: path.slice(1).map(({ output }) => output),
    onlyIn: end.actual.length === 0 ? 'specification' : 'implementation',
    specified: path.slice(0, -1).map(({ specified }) => specified),
    actual: path.slice(0, -1).map(({ actual }) => actual),
  };
}

export interface OverSameSymbols {
  readonly specification: Nfsm;
  readonly implementation: Nfsm;
  readonly symbols: Pick<Names, 'inputs' | 'outputs'>;
}

/** Both machines over the symbols of either, matched by name. */
export function overSameSymbols(
  specification: CompiledMachine,
  implementation: CompiledMachine,
): OverSameSymbols {
  const [inputs, outputs] = (['inputs', 'outputs'] as const).map((kind) =>
    distinct([...specification.names[kind], ...implementation.names[kind]]),
  );
  const symbols = { inputs, outputs };
  return {
    specification: toNfsm(inSymbolsOf(symbols, specification)),
    implementation: toNfsm(inSymbolsOf(symbols, implementation)),
    symbols,
  };
}

import { Meter, type Budget } from '../budget';
import {
  overSameSymbols,
  searchProduct,
  type OverSameSymbols,
  type ProductSearch,
  type Relation,
} from '../nfsm/relations';
import { shortestDifferingTest } from './compare';
import { inSymbolsOf, toMealy, type CompiledMachine } from './compile';
import { responseTo } from './mealy';
import { firstUnmet } from './properties';

/** How two machines compare. `side` is 0 for the first machine and 1 for the second. */
export type Difference =
  | { readonly kind: 'equivalent' }
  | {
      readonly kind: 'different';
      /** A shortest test on which they differ, and the outputs of each. */
      readonly inputs: readonly string[];
      readonly outputs: readonly (readonly string[])[];
    }
  /** For machines that are partial or nondeterministic, or for a relation other than equivalence. */
  | {
      readonly kind: 'related';
      readonly relation: Relation;
      readonly symbols: OverSameSymbols['symbols'];
      readonly product: ProductSearch;
    }
  | { readonly kind: 'unknown' }
  | { readonly kind: 'empty'; readonly side: number }
  | { readonly kind: 'lacks-input'; readonly side: number; readonly input: string };

/** Inputs and outputs are matched by name. Where the relation has a direction, the first is the specification. */
export function differenceBetween(
  first: CompiledMachine,
  second: CompiledMachine,
  relation: Relation = 'equivalence',
  budget: Budget = {},
): Difference {
  const side = [first, second].findIndex(({ names }) => names.states.length === 0);
  if (side >= 0) return { kind: 'empty', side };
  const isPlain = [first, second].every(
    (machine) => !firstUnmet(machine, ['deterministic', 'complete']),
  );
  if (!isPlain || relation !== 'equivalence')
    return byTraces(first, second, relation, new Meter(budget));
  const obstacle = lackedInput(first, second, 0) ?? lackedInput(second, first, 1);
  if (obstacle) return obstacle;

  const aligned = inSymbolsOf(first.names, second);
  const { inputs, outputs } = aligned.names;
  const machines = [toMealy(first), toMealy(aligned)];
  const test = shortestDifferingTest(machines[0], machines[1]);
  if (!test) return { kind: 'equivalent' };
  return {
    kind: 'different',
    inputs: test.map((input) => inputs[input]),
    outputs: machines.map((mealy) =>
      responseTo(mealy, mealy.initial, test).map((output) => outputs[output]),
    ),
  };
}

function byTraces(
  first: CompiledMachine,
  second: CompiledMachine,
  relation: Relation,
  meter: Meter,
): Difference {
  const { specification, implementation, symbols } = overSameSymbols(first, second);
  const product = meter.attempt(() =>
    searchProduct(relation, specification, implementation, meter),
  );
  return product ? { kind: 'related', relation, symbols, product } : { kind: 'unknown' };
}

function lackedInput(
  machine: CompiledMachine,
  other: CompiledMachine,
  side: number,
): Difference | undefined {
  const known = new Set(machine.names.inputs);
  const input = other.names.inputs.find((name) => !known.has(name));
  return input === undefined ? undefined : { kind: 'lacks-input', side, input };
}

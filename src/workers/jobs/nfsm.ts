/** The analyses of partial and nondeterministic machines. They take all states, reachable or not. */
import { Meter } from '../../core/budget';
import { NONE, range } from '../../core/collections';
import { compile, type CompiledMachine } from '../../core/machine/compile';
import { differenceBetween, type Difference } from '../../core/machine/difference';
import type { State, Word } from '../../core/machine/mealy';
import { machineFromNames } from '../../core/machine/model';
import {
  checkProperty,
  firstUnmet,
  type PropertyName,
  type Unmet,
} from '../../core/machine/properties';
import { distinguishingTest, mergingIn } from '../../core/nfsm/distinguishing-test';
import { toNfsm, type Nfsm } from '../../core/nfsm/nfsm';
import { choicesIn, type Choice } from '../../core/nfsm/nondeterminism';
import { convertToObservable } from '../../core/nfsm/observable-machine';
import { pairStudy, type PairStudy } from '../../core/nfsm/pair-study';
import { pairTable, type PairTable } from '../../core/nfsm/pair-table';
import { pairsOf, separatingSequence, type StatePair } from '../../core/nfsm/pairs';
import { deterministicCover, transferTo } from '../../core/nfsm/reach';
import type { Relation } from '../../core/nfsm/relations';
import { submachineCount } from '../../core/nfsm/submachines';
import { placesOf, unfold } from '../../core/nfsm/unfold';
import type { ConversionStudy, IdentificationStudy, ReachStudy } from '../../explain/nfsm/studies';
import { budgetOf } from '../runtime/time-budget';

/** A result, or why there is none. */
export type Studied<Value> =
  | { readonly value: Value }
  | { readonly unmet: Unmet }
  | { readonly limit: number }
  | { readonly isOutOfTime: true };

/** These studies hold a row or a column for each state. */
const MOST_STATES = 150;

function study<Value>(
  machine: CompiledMachine,
  needs: PropertyName[],
  seconds: number,
  task: (nfsm: Nfsm, meter: Meter) => Value,
): Studied<Value> {
  if (machine.names.states.length > MOST_STATES) return { limit: MOST_STATES };
  const unmet = firstUnmet(machine, needs);
  if (unmet) return { unmet };
  const meter = new Meter(budgetOf(seconds));
  return meter.attempt(() => ({ value: task(toNfsm(machine), meter) })) ?? { isOutOfTime: true };
}

export function pairsJob(machine: CompiledMachine, seconds: number): Studied<PairTable> {
  return study(machine, ['observable'], seconds, pairTable);
}

export function pairJob(
  machine: CompiledMachine,
  pair: StatePair,
  seconds: number,
): Studied<PairStudy> {
  return study(machine, ['observable'], seconds, (nfsm, meter) => pairStudy(nfsm, pair, meter));
}

export interface Choices {
  readonly choices: readonly Choice[];
  readonly submachines: bigint;
}

export function choicesJob(machine: CompiledMachine, silent?: string): Choices {
  const nfsm = toNfsm(machine);
  const choices = choicesIn(
    nfsm,
    silent === undefined ? undefined : machine.names.inputs.indexOf(silent),
  );
  return { choices, submachines: submachineCount(nfsm.moves) };
}

/** The value is undefined if there are too many subsets. */
export function conversionJob(
  machine: CompiledMachine,
  silent: string | undefined,
  seconds: number,
): Studied<ConversionStudy | undefined> {
  const meter = new Meter(budgetOf(seconds));
  const converted = meter.attempt(() => ({
    conversion: convertToObservable(machine, silent, meter),
  }));
  if (!converted) return { isOutOfTime: true };
  const { conversion } = converted;
  if (!conversion) return { value: undefined };
  const result = compile(machineFromNames(conversion.minimal));
  const check =
    silent === undefined
      ? differenceBetween(machine, result, 'equivalence', budgetOf(seconds))
      : undefined;
  const isChecked =
    check?.kind === 'equivalent' || (check?.kind === 'related' && !check.product.failure);
  return {
    value: {
      ...conversion,
      names: machine.names,
      isChecked,
      isDeterministic: checkProperty(result, 'deterministic').holds === true,
    },
  };
}

export function reachJob(
  machine: CompiledMachine,
  from: State,
  to: State,
  seconds: number,
): Studied<ReachStudy> {
  return study(machine, ['observable'], seconds, (nfsm, meter) => {
    const transfers = range(nfsm.stateCount).map((target) => transferTo(nfsm, target, meter));
    const { input, rank } = transfers[to];
    return {
      cover: deterministicCover(nfsm, meter, from),
      ranks: transfers.map((transfer) => transfer.rank[from]),
      tree: rank[from] === Infinity ? undefined : unfold(nfsm, [from], ([{ at }]) => input[at]),
    };
  });
}

const WORK_FOR_A_SEQUENCE = 2_000_000;

export function identificationJob(
  machine: CompiledMachine,
  seconds: number,
): Studied<IdentificationStudy> {
  return study(machine, ['observable', 'complete'], seconds, (nfsm, meter) => {
    const [states, pairs] = [range(nfsm.stateCount), pairsOf(nfsm.stateCount)];
    const separating = (some: StatePair[]): Word | null | undefined =>
      meter.attempt(() => separatingSequence(nfsm, some, meter), WORK_FOR_A_SEQUENCE);
    const test = distinguishingTest(nfsm, meter);
    return {
      test:
        test.kind === 'found'
          ? {
              kind: 'found',
              height: test.height,
              tree: unfold(nfsm, states, (left) =>
                left.length < 2 ? NONE : test.policy(placesOf(left)),
              ),
            }
          : test,
      merging: mergingIn(nfsm),
      separating: separating(pairs),
      identifiers: states.map((state) => separating(pairs.filter((pair) => pair.includes(state)))),
    };
  });
}

export function differenceJob(
  first: CompiledMachine,
  second: CompiledMachine,
  relation: Relation,
  seconds: number,
): Difference {
  return differenceBetween(first, second, relation, budgetOf(seconds));
}

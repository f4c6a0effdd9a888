/** From a hypothesis for each symptom to machines that give the observed sets. */
import type { Meter } from '../../budget';
import { distinctBy, range } from '../../collections';
import { entryAt, type Fault } from '../../machine/faults';
import type { Mealy, State } from '../../machine/mealy';
import { moveOn, type Nfsm } from '../../nfsm/nfsm';
import type { Hypothesis } from '../fitting';
import { mutantOf } from './alternatives';
import { blamedCells, clashIn, faultyKey, joint, type Claims, type TransitionPart } from './claims';

export interface Clash {
  readonly before: Claims;
  readonly added: Claims;
  readonly at: TransitionPart;
}

export interface Merged {
  readonly choices: readonly Claims[];
  readonly clashes: readonly Clash[];
  readonly clashCount: number;
  readonly tooManyFaults: number;
}

const CLASHES_KEPT = 8;

/** Of choices that blame alike, one that clears more parts can only clash more often, and is dropped. */
export function merged(
  choices: readonly Claims[],
  hypotheses: readonly Claims[],
  mostFaults: number,
  meter: Meter,
): Merged {
  const byBlame = new Map<string, Claims[]>();
  const clashes: Clash[] = [];
  let [clashCount, tooManyFaults] = [0, 0];
  for (const before of choices) {
    for (const added of hypotheses) {
      const claims = joint(before, added);
      const at = clashIn(claims);
      meter.spend(400 + 200 * claims.faulty.length);
      if (at && clashCount++ < CLASHES_KEPT) clashes.push({ before, added, at });
      if (at) continue;
      const alike = byBlame.get(faultyKey(claims)) ?? [];
      if (blamedCells(claims).length > mostFaults) tooManyFaults++;
      else if (!alike.some((other) => clearsNoMore(other, claims)))
        byBlame.set(faultyKey(claims), [
          ...alike.filter((other) => !clearsNoMore(claims, other)),
          claims,
        ]);
      meter.spend(50 * alike.length);
    }
  }
  return { choices: [...byBlame.values()].flat(), clashes, clashCount, tooManyFaults };
}

function clearsNoMore(one: Claims, other: Claims): boolean {
  return [...one.right].every((part) => other.right.has(part));
}

export function distinctCandidates(choices: readonly Claims[]): Claims[] {
  return distinctBy(choices, faultyKey).sort(
    (a, b) => blamedCells(a).length - blamedCells(b).length,
  );
}

export interface Offering {
  readonly cell: number;
  /** The wrong targets that offer all that is asked of them. */
  readonly states: readonly State[];
}

/** Output faults come first, since they change what a state offers. */
export function offerings(
  nfsm: Nfsm,
  table: Mealy,
  { faulty }: Claims,
): { outputs: Fault[]; targets: Offering[] } {
  const outputs = faulty
    .filter(({ part }) => part === 'output')
    .map(({ cell, output }) => ({ ...entryAt(table, cell), output }));
  const altered = mutantOf(nfsm, outputs);
  const offers = faulty.filter(({ part }) => part === 'target');
  const targets = blamedCells({ faulty: offers, right: new Set() }).map((cell) => {
    const asked = offers.filter((offer) => offer.cell === cell);
    const offersAll = (state: State): boolean =>
      asked.every(({ input = 0, output }) => moveOn(altered, state, input, output));
    return {
      cell,
      states: range(nfsm.stateCount).filter(
        (state) => state !== table.next[cell] && offersAll(state),
      ),
    };
  });
  return { outputs, targets };
}

export function* mutantsOf(
  table: Mealy,
  faults: Hypothesis,
  targets: readonly Offering[],
): Generator<Hypothesis> {
  if (targets.length === 0) {
    yield faults.toSorted((a, b) => a.cell - b.cell);
    return;
  }
  const [{ cell, states }, ...rest] = targets;
  const own = faults.find((fault) => fault.cell === cell) ?? entryAt(table, cell);
  for (const target of states)
    yield* mutantsOf(table, [...faults.filter((fault) => fault !== own), { ...own, target }], rest);
}

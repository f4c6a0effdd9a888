/** The exact search for a deterministic machine that one observer passes and another fails. */
import { OutOfBudget, type Meter } from '../../budget';
import { cheapest, NONE, range } from '../../collections';
import { blankTable, copyOf, type Mealy, type State } from '../../machine/mealy';
import { FAIL, PASS, watch, type Observer } from './observer';

export interface Domain {
  readonly maxStates: number;
  readonly inputCount: number;
  /** One that no observer knows is tried as well, and has this number. */
  readonly outputCount: number;
  /** A machine of `maxStates` states whose gaps alone are to be decided. */
  readonly given?: Mealy;
}

/** The search recurses once for each transition, and could never finish with so many. */
const MOST_TRANSITIONS = 1500;

/** It has gaps where `passed` never looks. Undefined if there is no such machine. */
export function machineBetween(
  passed: Observer,
  failed: Observer,
  domain: Domain,
  meter: Meter,
): Mealy | undefined {
  if (!domain.given && domain.maxStates * domain.inputCount > MOST_TRANSITIONS)
    throw new OutOfBudget();
  return new Search(passed, failed, domain, meter).find();
}

class Search {
  private readonly machine: Mealy;
  /** For each transition that is still open, the places at which the observer wants to take it. */
  private readonly waiting: number[][];
  private readonly seen = new Set<number>();
  private readonly trail: (() => void)[] = [];

  constructor(
    private readonly passed: Observer,
    private readonly failed: Observer,
    private readonly domain: Domain,
    private readonly meter: Meter,
  ) {
    this.machine = domain.given
      ? copyOf(domain.given)
      : blankTable(domain.maxStates, domain.inputCount, 0);
    this.waiting = range(this.machine.next.length).map(() => []);
  }

  find(): Mealy | undefined {
    const { machine, passed, domain } = this;
    return this.arrive(passed.start, machine.initial) &&
      this.extend(domain.given?.stateCount ?? 1, 0)
      ? machine
      : undefined;
  }

  /** Decides the transition that most places wait for. States not yet in use are all alike. */
  private extend(statesInUse: number, depth: number): boolean {
    if (depth > MOST_TRANSITIONS) throw new OutOfBudget();
    const { machine, waiting, domain } = this;
    const open = range(statesInUse * domain.inputCount).filter(
      (cell) => machine.next[cell] === NONE && waiting[cell].length > 0,
    );
    this.meter.spend(5 * machine.next.length);
    if (open.length === 0) return watch(this.failed, machine).failing !== undefined;

    const cell = cheapest(open, (one) => -waiting[one].length);
    for (const output of range(domain.outputCount + 1)) {
      const places = waiting[cell].map((place) =>
        this.passed.after(place, cell % domain.inputCount, output),
      );
      this.meter.spend(10 * places.length);
      if (places.includes(FAIL)) continue;
      for (const target of range(Math.min(statesInUse + 1, domain.maxStates))) {
        const mark = this.trail.length;
        [machine.next[cell], machine.output[cell]] = [target, output];
        const fits = places.every((place) => this.arrive(place, target));
        if (fits && this.extend(Math.max(statesInUse, target + 1), depth + 1)) return true;
        while (this.trail.length > mark) this.trail.pop()?.();
      }
    }
    machine.next[cell] = machine.output[cell] = NONE;
    return false;
  }

  /** Follows the observer as far as transitions are decided. False if it fails on the way. */
  private arrive(start: number, at: State): boolean {
    const { machine, passed } = this;
    const pending = [[start, at]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [place, state] = next;
      if (place === FAIL) return false;
      if (place === PASS || this.isRepeat(place, state)) continue;
      for (const input of passed.inputsAt(place)) {
        this.meter.spend(20);
        const cell = state * machine.inputCount + input;
        if (machine.next[cell] === NONE) this.wait(cell, place);
        else pending.push([passed.after(place, input, machine.output[cell]), machine.next[cell]]);
      }
    }
    return true;
  }

  private wait(cell: number, place: number): void {
    this.waiting[cell].push(place);
    this.trail.push(() => this.waiting[cell].pop());
  }

  private isRepeat(place: number, state: State): boolean {
    if (!this.passed.hasCycles) return false;
    const pair = place * this.domain.maxStates + state;
    if (this.seen.has(pair)) return true;
    this.seen.add(pair);
    this.trail.push(() => this.seen.delete(pair));
    return false;
  }
}

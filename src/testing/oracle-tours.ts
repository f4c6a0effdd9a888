/** The length of a shortest tour, by breadth-first search over all walks. It knows nothing of flows. */

/** `next` is indexed by state * inputCount + input. */
interface Table {
  readonly inputCount: number;
  readonly initial: number;
  readonly next: ArrayLike<number>;
}

/** It is done once any of its words has been applied in its state. */
export interface Duty {
  readonly from: number;
  readonly words: readonly (readonly number[])[];
}

export interface TourRules {
  /** Without resets the walk must end in the initial state. With them each counts one, the first too. */
  readonly resets: boolean;
}

type Move = readonly [key: string, cost: number];

function cheapestWalk(
  start: string,
  movesFrom: (key: string) => Move[],
  goal: (key: string) => boolean,
): number {
  const buckets: (string[] | undefined)[] = [[start]];
  const seen = new Set<string>();
  for (const [cost, bucket] of buckets.entries()) {
    for (const key of bucket ?? []) {
      if (seen.has(key)) continue;
      seen.add(key);
      if (goal(key)) return cost;
      for (const [next, more] of movesFrom(key)) (buckets[cost + more] ??= []).push(next);
    }
  }
  return Infinity;
}

function shortest(
  machine: Table,
  duties: readonly Duty[],
  { resets }: TourRules,
  movesFrom: (state: number, done: number, recent: number[]) => Move[],
): number {
  const parse = (key: string): number[] => key.split(',').map(Number);
  const cost = cheapestWalk(
    `${machine.initial},0`,
    (key) => {
      const [state, done, ...recent] = parse(key);
      const reset: Move[] = resets ? [[`${machine.initial},${done}`, 1]] : [];
      return [...movesFrom(state, done, recent), ...reset];
    },
    (key) => {
      const [state, done] = parse(key);
      return done === 2 ** duties.length - 1 && (resets || state === machine.initial);
    },
  );
  return cost + (resets ? 1 : 0);
}

function cellsAlong({ next, inputCount }: Table, from: number, word: readonly number[]): number[] {
  return word.map((input) => {
    const cell = from * inputCount + input;
    from = next[cell];
    return cell;
  });
}

/** Each duty has inputs of its own. */
export function shortestTour(machine: Table, duties: readonly Duty[], rules: TourRules): number {
  const inputs = Array.from({ length: machine.inputCount }, (_, input) => input);
  return shortest(machine, duties, rules, (state, done) => {
    const move = (word: readonly number[], mask: number): Move => {
      const last = cellsAlong(machine, state, word).at(-1);
      return [`${last === undefined ? state : machine.next[last]},${mask}`, word.length];
    };
    return [
      ...inputs.map((input) => move([input], done)),
      ...duties.flatMap(({ from, words }, index) =>
        from === state ? words.map((word) => move(word, done | (1 << index))) : [],
      ),
    ];
  });
}

/** Duties may share inputs. */
export function shortestOverlappingTour(
  machine: Table,
  duties: readonly Duty[],
  rules: TourRules,
): number {
  const paths = duties.map(({ from, words }) => cellsAlong(machine, from, words[0]));
  const memory = Math.max(...paths.map(({ length }) => length));
  return shortest(machine, duties, rules, (state, done, recent) =>
    Array.from({ length: machine.inputCount }, (_, input): Move => {
      const cells = [...recent, state * machine.inputCount + input];
      const mask = paths.reduce(
        (all, path, index) =>
          cells.slice(-path.length).join() === path.join() ? all | (1 << index) : all,
        done,
      );
      const kept = cells.slice(Math.max(0, cells.length - memory + 1));
      return [[machine.next[cells[cells.length - 1]], mask, ...kept].join(), 1];
    }),
  );
}

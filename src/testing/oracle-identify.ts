/** Brute-force judges of the searches that tell states apart. For machines of a few states. */

/** Both tables are indexed by state * inputCount + input, and hold -1 where nothing is specified. */
interface Table {
  readonly stateCount: number;
  readonly inputCount: number;
  readonly next: ArrayLike<number>;
  readonly output: ArrayLike<number>;
}

const GONE = -1;

const upTo = (count: number): number[] => [...Array(count).keys()];

/** The transitions that a word takes, as far as there are any. */
export function cellsOn(machine: Table, state: number, word: readonly number[]): number[] {
  const cells = [];
  for (const input of word) {
    const cell = state * machine.inputCount + input;
    state = machine.next[cell];
    if (state === GONE) break;
    cells.push(cell);
  }
  return cells;
}

export function answerOf(machine: Table, state: number, word: readonly number[]): string {
  return cellsOn(machine, state, word)
    .map((cell) => machine.output[cell])
    .join();
}

export function statesAlike(machine: Table, state: number, word: readonly number[]): number[] {
  const answer = answerOf(machine, state, word);
  return upTo(machine.stateCount).filter(
    (other) => other !== state && answerOf(machine, other, word) === answer,
  );
}

/** Every word of 1 to `longest` inputs: shortest first, then in alphabet order. */
export function allWords(inputCount: number, longest: number): number[][] {
  const words: number[][] = [[]];
  for (const word of words) {
    if (word.length < longest) words.push(...upTo(inputCount).map((input) => [...word, input]));
  }
  return words.slice(1);
}

/** The length of a shortest word to each tuple that can be reached, breadth first. */
function explore(
  start: number[],
  inputCount: number,
  after: (tuple: number[], input: number) => number[] | undefined,
): { tuple: number[]; length: number }[] {
  const reached = new Map([[start.join(), { tuple: start, length: 0 }]]);
  for (const { tuple, length } of reached.values()) {
    for (const input of upTo(inputCount)) {
      const next = after(tuple, input);
      if (next && !reached.has(next.join())) {
        reached.set(next.join(), { tuple: next, length: length + 1 });
      }
    }
  }
  return [...reached.values()];
}

/** For each set of rivals that some word rules out, as a bit mask, the least length of such a word. */
function lengthsToRuleOut(machine: Table, state: number): Map<number, number> {
  const { inputCount, next, output } = machine;
  const tuples = explore(upTo(machine.stateCount), inputCount, (tuple, input) => {
    const own = tuple[state] * inputCount + input;
    if (next[own] === GONE) return undefined;
    return tuple.map((at) => {
      const cell = at * inputCount + input;
      return at !== GONE && output[cell] === output[own] ? next[cell] : GONE;
    });
  });
  const lengths = new Map<number, number>();
  for (const { tuple, length } of tuples.reverse()) {
    lengths.set(maskOf(upTo(tuple.length).filter((origin) => tuple[origin] === GONE)), length);
  }
  return lengths;
}

function maskOf(states: readonly number[]): number {
  return states.reduce((mask, state) => mask | (1 << state), 0);
}

function allBut(machine: Table, state: number): number {
  return 2 ** machine.stateCount - 1 - 2 ** state;
}

export function shortestUioLength(machine: Table, state: number): number | undefined {
  return lengthsToRuleOut(machine, state).get(allBut(machine, state));
}

/** The least cost of any words that rule out every rival; Infinity if none do. */
export function cheapestCoverCost(machine: Table, state: number, extraTest: number): number {
  const lengths = lengthsToRuleOut(machine, state);
  const costs = upTo(2 ** machine.stateCount).map((mask) => (mask === 0 ? 0 : Infinity));
  for (const covered of costs.keys()) {
    for (const [mask, length] of lengths) {
      costs[covered | mask] = Math.min(costs[covered | mask], costs[covered] + length + extraTest);
    }
  }
  return costs[allBut(machine, state)];
}

/** A tuple gives each starting state its place, and then the first state that has answered alike. */
export function shortestPresetLength(machine: Table): number | undefined {
  const { stateCount, inputCount, next, output } = machine;
  const states = upTo(stateCount);
  const tuples = explore([...states, ...states.map(() => 0)], inputCount, (tuple, input) => {
    const cells = states.map((origin) => tuple[origin] * inputCount + input);
    const answers = states.map(
      (origin) => `${tuple[stateCount + origin]} ${output[cells[origin]]}`,
    );
    return [...cells.map((cell) => next[cell]), ...answers.map((one) => answers.indexOf(one))];
  });
  return tuples.find(({ tuple }) => new Set(tuple.slice(stateCount)).size === stateCount)?.length;
}

/** A set of states can be resolved if some input merges none and leads only to sets that can. */
export function hasAdaptiveSequence({ stateCount, inputCount, next, output }: Table): boolean {
  const sets = upTo(2 ** stateCount).map((mask) => upTo(stateCount).filter((s) => (mask >> s) & 1));
  const resolved = sets.map(({ length }) => length < 2);
  const resolves = (states: number[], input: number): boolean => {
    const cells = states.map((state) => state * inputCount + input);
    return cells.every((cell) => {
      const targets = cells.filter((other) => output[other] === output[cell]).map((c) => next[c]);
      return new Set(targets).size === targets.length && resolved[maskOf(targets)];
    });
  };
  for (;;) {
    const mask = sets.findIndex(
      (states, mask) =>
        !resolved[mask] && upTo(inputCount).some((input) => resolves(states, input)),
    );
    if (mask < 0) return resolved[sets.length - 1];
    resolved[mask] = true;
  }
}

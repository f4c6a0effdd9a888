/**
 * Exact judges for the tests. They know nothing of identifiers or convergence, and import nothing:
 * they look at machines one by one.
 */

/** A deterministic machine. Both tables are indexed by state * inputCount + input. */
export interface Table {
  readonly stateCount: number;
  readonly inputCount: number;
  readonly initial: number;
  readonly next: ArrayLike<number>;
  readonly output: ArrayLike<number>;
}

type Test = readonly number[];

const UNDEFINED = -1;

export function outputsOn(machine: Table, test: Test, from = machine.initial): number[] {
  let state = from;
  return test.map((input) => {
    const cell = state * machine.inputCount + input;
    state = machine.next[cell];
    return machine.output[cell];
  });
}

export function passes(
  implementation: Table,
  specification: Table,
  tests: Iterable<Test>,
): boolean {
  for (const test of tests) {
    if (outputsOn(implementation, test).join() !== outputsOn(specification, test).join())
      return false;
  }
  return true;
}

/** A shortest test, defined in the first machine, on which two differ. It searches their product. */
export function differingTest(first: Table, second: Table): number[] | null {
  const queue = [{ one: first.initial, other: second.initial, test: [] as number[] }];
  const seen = new Set([first.initial * second.stateCount + second.initial]);
  for (const { one, other, test } of queue) {
    for (let input = 0; input < first.inputCount; input++) {
      const [cell, otherCell] = [one, other].map((state) => state * first.inputCount + input);
      if (first.next[cell] === UNDEFINED) continue;
      if (first.output[cell] !== second.output[otherCell]) return [...test, input];
      const pair = first.next[cell] * second.stateCount + second.next[otherCell];
      if (seen.has(pair)) continue;
      seen.add(pair);
      queue.push({ one: first.next[cell], other: second.next[otherCell], test: [...test, input] });
    }
  }
  return null;
}

/** A sequence that some test begins with. */
interface Prefix {
  readonly before: number;
  readonly input: number;
  readonly expected: number;
}

/**
 * A faulty machine of at most `maxStates` states that passes every test, or null if the suite is
 * complete. It tries every way to define the transitions that the tests go through,
 * except those that `given` has.
 */
export function findSurvivor(
  specification: Table,
  tests: Test[],
  maxStates: number,
  given?: Table,
): Table | null {
  const { inputCount } = specification;
  const prefixes = prefixesOf(specification, tests);
  const next = new Int32Array(maxStates * inputCount).fill(UNDEFINED);
  // No specification has this output, so a transition that is left undefined counts as a fault.
  const output = new Int32Array(maxStates * inputCount).fill(UNDEFINED);
  const candidate = {
    stateCount: maxStates,
    inputCount,
    initial: given?.initial ?? 0,
    next,
    output,
  };
  next.set(given?.next ?? []);
  output.set(given?.output ?? []);

  /** Runs all tests as far as they are defined. Gives the shallowest gap, or false on a failure. */
  function firstGap(): { cell: number; expected: number } | false | undefined {
    const stateAt = new Int32Array(prefixes.length).fill(candidate.initial);
    let gap;
    for (let index = 1; index < prefixes.length; index++) {
      const { before, input, expected } = prefixes[index];
      const cell = stateAt[before] * inputCount + input;
      stateAt[index] = stateAt[before] === UNDEFINED ? UNDEFINED : next[cell];
      if (stateAt[before] === UNDEFINED) continue;
      if (next[cell] === UNDEFINED) gap ??= { cell, expected };
      else if (output[cell] !== expected) return false;
    }
    return gap;
  }

  function search(statesInUse: number): boolean {
    const gap = firstGap();
    if (gap === false) return false;
    if (!gap) return differingTest(specification, candidate) !== null;
    output[gap.cell] = gap.expected;
    for (let target = 0; target < Math.min(statesInUse + 1, maxStates); target++) {
      next[gap.cell] = target;
      if (search(Math.max(statesInUse, target + 1))) return true;
    }
    next[gap.cell] = output[gap.cell] = UNDEFINED;
    return false;
  }

  return search(given?.stateCount ?? 1)
    ? { ...candidate, next: next.map((target) => Math.max(target, 0)) }
    : null;
}

/** Shortest first; the first is the empty sequence. */
function prefixesOf(specification: Table, tests: Test[]): Prefix[] {
  const prefixes: Prefix[] = [{ before: UNDEFINED, input: UNDEFINED, expected: UNDEFINED }];
  const indexOf = new Map<string, number>();
  let runs = tests.map((test) => ({ test, outputs: outputsOn(specification, test), at: 0 }));
  for (let depth = 0; runs.length > 0; depth++) {
    runs = runs.filter(({ test }) => depth < test.length);
    for (const run of runs) {
      const prefix = { before: run.at, input: run.test[depth], expected: run.outputs[depth] };
      const key = `${prefix.before} ${prefix.input}`;
      run.at = indexOf.get(key) ?? prefixes.push(prefix) - 1;
      indexOf.set(key, run.at);
    }
  }
  return prefixes;
}

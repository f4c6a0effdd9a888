/** Brute-force judges for the diagnoses. They import nothing, and look at machines one by one. */

interface Table {
  readonly stateCount: number;
  readonly inputCount: number;
  readonly initial: number;
  readonly next: ArrayLike<number>;
  readonly output: ArrayLike<number>;
}

interface Run {
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

/** Every machine on the same states that differs in at most `most` transitions. */
export function* everyMutant(
  table: Table,
  most: number,
  outputs: number,
  from = 0,
): Generator<Table> {
  yield table;
  if (most === 0) return;
  for (let cell = from; cell < table.next.length; cell++) {
    for (let target = 0; target < table.stateCount; target++) {
      for (let answer = 0; answer < outputs; answer++) {
        if (target === table.next[cell] && answer === table.output[cell]) continue;
        const [next, output] = [Array.from(table.next), Array.from(table.output)];
        [next[cell], output[cell]] = [target, answer];
        yield* everyMutant({ ...table, next, output }, most - 1, outputs, cell + 1);
      }
    }
  }
}

function cellsOn(table: Table, inputs: readonly number[]): number[] {
  let state = table.initial;
  return inputs.map((input) => {
    const cell = state * table.inputCount + input;
    state = table.next[cell];
    return cell;
  });
}

export function fitsRuns(table: Table, runs: readonly Run[]): boolean {
  return runs.every(({ inputs, outputs }) =>
    cellsOn(table, inputs).every((cell, place) => table.output[cell] === outputs[place]),
  );
}

export function changedCells(specification: Table, mutant: Table): number[] {
  return Array.from(specification.next, (_, cell) => cell).filter(
    (cell) =>
      specification.next[cell] !== mutant.next[cell] ||
      specification.output[cell] !== mutant.output[cell],
  );
}

/** A text that is equal for equal machines. */
export function signature(specification: Table, mutant: Table): string {
  return changedCells(specification, mutant)
    .map((cell) => `${cell} ${mutant.output[cell]} ${mutant.next[cell]}`)
    .join();
}

export function reachesAllChanges(specification: Table, mutant: Table): boolean {
  const reached = new Set([mutant.initial]);
  for (const state of reached) {
    for (let input = 0; input < mutant.inputCount; input++) {
      reached.add(mutant.next[state * mutant.inputCount + input]);
    }
  }
  return changedCells(specification, mutant).every((cell) =>
    reached.has(Math.floor(cell / mutant.inputCount)),
  );
}

/** Ghedamsi's assumption, from its definition. The mutant must fit the runs. */
export function reachesDirectly(
  specification: Table,
  mutant: Table,
  runs: readonly Run[],
): boolean {
  const isReached = (cell: number, isTransfer: boolean): boolean =>
    runs.some(({ inputs, outputs }) => {
      const path = cellsOn(specification, inputs);
      const place = path.indexOf(cell);
      const isSymptom = (at: number): boolean => outputs[at] !== specification.output[path[at]];
      return (
        place >= 0 &&
        path.slice(0, place).every((one) => mutant.next[one] === specification.next[one]) &&
        (isTransfer ? path.some((_, at) => at > place && isSymptom(at)) : isSymptom(place))
      );
    });
  return changedCells(specification, mutant).every(
    (cell) =>
      (mutant.output[cell] === specification.output[cell] || isReached(cell, false)) &&
      (mutant.next[cell] === specification.next[cell] || isReached(cell, true)),
  );
}

/** Inputs until the first wrong output, and a reset between one test and the next. */
export function costUntilFailure(
  specification: Table,
  mutant: Table,
  tests: readonly (readonly number[])[],
): number {
  let cost = 0;
  for (const test of tests) {
    const [expected, actual] = [cellsOn(specification, test), cellsOn(mutant, test)];
    for (let place = 0; place < test.length; place++) {
      cost++;
      if (specification.output[expected[place]] !== mutant.output[actual[place]]) return cost;
    }
    cost++;
  }
  return Infinity;
}

export function* permutations<Item>(items: readonly Item[]): Generator<Item[]> {
  if (items.length === 0) yield [];
  for (const [index, item] of items.entries()) {
    for (const rest of permutations(items.toSpliced(index, 1))) yield [item, ...rest];
  }
}

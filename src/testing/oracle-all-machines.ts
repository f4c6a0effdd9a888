/** A judge for tiny cases that lists every machine. Unlike oracle.ts, it takes partial specifications. */

interface Table {
  readonly stateCount: number;
  readonly inputCount: number;
  readonly initial: number;
  readonly next: ArrayLike<number>;
  readonly output: ArrayLike<number>;
}

type Tests = readonly (readonly number[])[];

/** Every complete machine with exactly this many states that passes. The table is reused. */
export function* allPassing(
  specification: Table,
  tests: Tests,
  stateCount: number,
  outputCount: number,
): Generator<Table> {
  const { inputCount } = specification;
  const [next, output] = [0, 1].map(() => new Int32Array(stateCount * inputCount));
  const machine = { stateCount, inputCount, initial: 0, next, output };
  for (let cell = 0; cell < next.length;) {
    if (tests.every((test) => agreesOn(specification, machine, test))) yield machine;
    for (cell = 0; cell < next.length; cell++) {
      if (++output[cell] < outputCount) break;
      output[cell] = 0;
      if (++next[cell] < stateCount) break;
      next[cell] = 0;
    }
  }
}

export function agreesOn(specification: Table, machine: Table, test: readonly number[]): boolean {
  let [expected, actual] = [specification.initial, machine.initial];
  for (const input of test) {
    const [specified, cell] = [
      expected * machine.inputCount + input,
      actual * machine.inputCount + input,
    ];
    if (specification.output[specified] !== machine.output[cell]) return false;
    [expected, actual] = [specification.next[specified], machine.next[cell]];
  }
  return true;
}

/** Whether a machine answers as specified to every sequence that the specification defines. */
export function conforms(specification: Table, machine: Table): boolean {
  const { inputCount, stateCount } = machine;
  const pairs = new Set([specification.initial * stateCount + machine.initial]);
  for (const pair of pairs) {
    for (let input = 0; input < inputCount; input++) {
      const specified = Math.floor(pair / stateCount) * inputCount + input;
      const cell = (pair % stateCount) * inputCount + input;
      if (specification.next[specified] < 0) continue;
      if (specification.output[specified] !== machine.output[cell]) return false;
      pairs.add(specification.next[specified] * stateCount + machine.next[cell]);
    }
  }
  return true;
}

/** The part of a machine that the tests use, with states named in the order met. */
export function testedPart(machine: Table, tests: Tests): string {
  const met = [machine.initial];
  const walks = tests.map((test) => {
    let state = machine.initial;
    return test.map((input) => {
      state = machine.next[state * machine.inputCount + input];
      if (!met.includes(state)) met.push(state);
      return met.indexOf(state);
    });
  });
  return walks.join(' ');
}

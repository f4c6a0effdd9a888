/** Exact judges for partial and nondeterministic machines. They follow paths and try machines one by one. */

export interface Edge {
  readonly from: number;
  readonly input: number;
  readonly output: number;
  readonly to: number;
}

export interface Graph {
  readonly stateCount: number;
  readonly inputCount: number;
  readonly initial: number;
  readonly edges: readonly Edge[];
}

type Test = readonly number[];

export function edgesOn({ edges }: Graph, state: number, input: number): Edge[] {
  return edges.filter((edge) => edge.from === state && edge.input === input);
}

/** Each as its outputs, joined by commas. */
export function answersTo(graph: Graph, test: Test, from = graph.initial): Set<string> {
  const paths = (state: number, place: number): number[][] =>
    place === test.length
      ? [[]]
      : edgesOn(graph, state, test[place]).flatMap(({ output, to }) =>
          paths(to, place + 1).map((rest) => [output, ...rest]),
        );
  return new Set(paths(from, 0).map(String));
}

export function allTests(inputCount: number, longest: number): number[][] {
  const tests: number[][] = [[]];
  for (const test of tests)
    for (let input = 0; input < inputCount && test.length < longest; input++)
      tests.push([...test, input]);
  return tests;
}

/** For an observable specification and a deterministic machine, in which a missing transition is wrong. */
export function isReduction(
  machine: Graph,
  specification: Graph,
  from = specification.initial,
): boolean {
  const pairs = new Set([`${from} ${machine.initial}`]);
  for (const pair of pairs) {
    const [specified, actual] = pair.split(' ').map(Number);
    for (let input = 0; input < specification.inputCount; input++) {
      const [allowed, [given]] = [
        edgesOn(specification, specified, input),
        edgesOn(machine, actual, input),
      ];
      const match = allowed.find(({ output }) => output === given?.output);
      if (allowed.length > 0 && !match) return false;
      if (match) pairs.add(`${match.to} ${given.to}`);
    }
  }
  return true;
}

export function passesAll(machine: Graph, specification: Graph, tests: readonly Test[]): boolean {
  return tests.every((test) =>
    answersTo(specification, test).has([...answersTo(machine, test)][0]),
  );
}

export function* submachinesOf(graph: Graph, cell = 0, edges: Edge[] = []): Generator<Graph> {
  if (cell === graph.stateCount * graph.inputCount) {
    yield { ...graph, edges };
    return;
  }
  const choices = edgesOn(graph, Math.floor(cell / graph.inputCount), cell % graph.inputCount);
  for (const choice of choices.length > 0 ? choices.map((edge) => [edge]) : [[]])
    yield* submachinesOf(graph, cell + 1, [...edges, ...choice]);
}

/** Every complete deterministic machine of this size. */
export function allMachines(
  stateCount: number,
  inputCount: number,
  outputCount: number,
): Generator<Graph> {
  const edges = [];
  for (let cell = 0; cell < stateCount * inputCount; cell++) {
    for (let choice = 0; choice < stateCount * outputCount; choice++)
      edges.push({
        from: Math.floor(cell / inputCount),
        input: cell % inputCount,
        output: choice % outputCount,
        to: Math.floor(choice / outputCount),
      });
  }
  return submachinesOf({ stateCount, inputCount, initial: 0, edges });
}

/** A test, with the outputs that it must get if they are known. */
export interface Demand {
  readonly inputs: Test;
  readonly outputs?: readonly number[];
}

/** A machine of at most `maxStates` states that meets the demands and is no reduction; null if there is none. */
export function findEscapee(
  specification: Graph,
  demands: readonly Demand[],
  maxStates: number,
): Graph | null {
  const { inputCount } = specification;
  const table = new Array<Edge | undefined>(maxStates * inputCount);
  const allowedIn = Array.from({ length: specification.stateCount * inputCount }, (_, cell) =>
    edgesOn(specification, Math.floor(cell / inputCount), cell % inputCount),
  );

  /** Runs all tests as far as they are defined. Gives the shallowest gap, or false on a failure. */
  function firstGap():
    { depth: number; from: number; input: number; allowed: Edge[] } | false | undefined {
    let gap;
    for (const { inputs, outputs } of demands) {
      for (
        let [depth, from, state] = [0, 0, specification.initial];
        depth < inputs.length;
        depth++
      ) {
        const input = inputs[depth];
        const allowed = allowedIn[state * inputCount + input].filter(
          ({ output }) => !outputs || output === outputs[depth],
        );
        const edge = table[from * inputCount + input];
        if (!edge && depth < (gap?.depth ?? Infinity)) gap = { depth, from, input, allowed };
        if (!edge) break;
        const match = allowed.find(({ output }) => output === edge.output);
        if (!match) return false;
        [from, state] = [edge.to, match.to];
      }
    }
    return gap;
  }

  function search(statesInUse: number): Graph | null {
    const gap = firstGap();
    if (gap === false) return null;
    if (!gap) {
      const machine = {
        stateCount: maxStates,
        inputCount,
        initial: 0,
        edges: table.filter((edge) => edge !== undefined),
      };
      return isReduction(machine, specification) ? null : machine;
    }
    const { from, input, allowed } = gap;
    for (const { output } of allowed) {
      for (let to = 0; to < Math.min(statesInUse + 1, maxStates); to++) {
        table[from * inputCount + input] = { from, input, output, to };
        const found = search(Math.max(statesInUse, to + 1));
        if (found) return found;
      }
    }
    table[from * inputCount + input] = undefined;
    return null;
  }
  return search(1);
}

import { range } from '../core/collections';
import { compile, inSymbolsOf, type CompiledMachine, type Names } from '../core/machine/compile';
import type { Word } from '../core/machine/mealy';
import { machineFromNames } from '../core/machine/model';
import { firstUnmet } from '../core/machine/properties';
import type { Random } from '../core/random';
import type { Edge, Graph } from './oracle-nfsm';

/** For the oracle. With `like`, inputs and outputs are numbered as in that machine. */
export function graphOf(
  machine: CompiledMachine,
  like: Pick<CompiledMachine, 'names'> = machine,
): Graph {
  const { names, initial, source, input, output, target } = inSymbolsOf(like.names, machine);
  const edges = Array.from(source, (from, index) => ({
    from,
    input: input[index],
    output: output[index],
    to: target[index],
  }));
  return { stateCount: names.states.length, inputCount: names.inputs.length, initial, edges };
}

/** With the names of a machine, where that has them, and else s0, i0, o0 and so on. */
export function machineOfGraph(
  { stateCount, inputCount, initial, edges }: Graph,
  names?: Names,
): CompiledMachine {
  const states = range(stateCount).map((state) => names?.states[state] ?? `s${state}`);
  const inputs = range(inputCount).map((input) => names?.inputs[input] ?? `i${input}`);
  const outputOf = (output: number): string =>
    names ? (names.outputs[output] ?? `new${output}`) : `o${output}`;
  const transitions = edges.map(({ from, input, output, to }) => ({
    from: states[from],
    input: inputs[input],
    output: outputOf(output),
    to: states[to],
  }));
  return compile(machineFromNames({ initial: states[initial], states, inputs, transitions }));
}

export interface Shape {
  readonly states: number;
  readonly outputs?: number;
  /** Out of ten states and inputs, how many have no transition, and how many have two. */
  readonly gaps?: number;
  readonly choices?: number;
  readonly isObservable?: boolean;
}

/** With two inputs. Every state can be reached, and an observable one is harmonised. */
export function randomNfsm(
  { states, outputs = 2, gaps = 0, choices = 0, isObservable = true }: Shape,
  random: Random,
): CompiledMachine {
  for (;;) {
    const edges = range(2 * states).flatMap((cell): Edge[] => {
      const draw = random.below(10);
      const first = random.below(outputs);
      const second = isObservable ? random.belowExcept(outputs, first) : random.below(outputs);
      const answers = draw < gaps ? [] : draw < gaps + choices ? [first, second] : [first];
      return answers.map((output) => ({
        from: cell >> 1,
        input: cell & 1,
        output,
        to: random.below(states),
      }));
    });
    const machine = machineOfGraph({ stateCount: states, inputCount: 2, initial: 0, edges });
    if (
      !firstUnmet(
        machine,
        isObservable ? ['initiallyConnected', 'harmonised'] : ['initiallyConnected'],
      )
    )
      return machine;
  }
}

/** A submachine with further copies of states, and then with so many transitions changed. */
export function randomImplementation(
  specification: CompiledMachine,
  states: number,
  faults: number,
  random: Random,
): Graph {
  const { edges, stateCount, inputCount, initial } = graphOf(specification);
  const models = range(states).map((state) =>
    state < stateCount ? state : random.below(stateCount),
  );
  const pick = <Item>(items: readonly Item[]): Item | undefined =>
    items.at(random.below(items.length));
  const own = range(states * inputCount).map((cell): Edge => {
    const [from, input] = [Math.floor(cell / inputCount), cell % inputCount];
    const model = pick(edges.filter((edge) => edge.from === models[from] && edge.input === input));
    return {
      from,
      input,
      output: model?.output ?? 0,
      to: pick(range(states).filter((state) => models[state] === model?.to)) ?? 0,
    };
  });
  for (let fault = 0; fault < faults; fault++) {
    const cell = random.below(own.length);
    own[cell] = {
      ...own[cell],
      ...(random.below(3) === 0 ? { output: random.below(3) } : { to: random.below(states) }),
    };
  }
  return { stateCount: states, inputCount, initial, edges: own };
}

/** As "a b". */
export function spelt({ inputs }: Pick<Names, 'inputs'>, words: Iterable<Word>): string[] {
  return Array.from(words, (word) => word.map((input) => inputs[input]).join(' '));
}

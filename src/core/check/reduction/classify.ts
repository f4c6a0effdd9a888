/** What kind of test a tree is, for the deterministic machines within a bound on states. */
import { Meter, type Budget } from '../../budget';
import { NONE } from '../../collections';
import { branchOn, inputsTried, type TreeTest } from '../../execute/tree-test';
import type { Input } from '../../machine/mealy';
import { moveOn, movesOf, type NamedNfsm, type Nfsm } from '../../nfsm/nfsm';
import { sortedSet } from '../../sorted-sets';
import { FAIL, PASS, specificationObserver, type Observer } from './observer';
import { machineBetween } from './search';
import { specimenOf, type Specimen } from './specimen';

export type Judged =
  { readonly holds: true | null } | { readonly holds: false; readonly specimen: Specimen };

export interface Classification {
  /** Inputs after which the test goes on in two ways, depending on the answers. None if it is preset. */
  readonly adaptsAfter?: readonly Input[];
  /** Every reduction passes. */
  readonly sound: Judged;
  /** Every other machine fails. */
  readonly complete: Judged;
}

export function classify(
  machine: NamedNfsm,
  test: TreeTest,
  maxStates: number,
  budget: Budget = {},
): Classification {
  const { nfsm } = machine;
  const meter = new Meter(budget);
  const named = { ...machine, names: { ...machine.names, outputs: test.outputs } };
  const domain = { maxStates, inputCount: nfsm.inputCount, outputCount: test.outputs.length };
  const judged = (...observers: [Observer, Observer]): Judged => {
    const search = meter.attempt(() => ({ found: machineBetween(...observers, domain, meter) }));
    if (!search?.found) return { holds: search ? true : null };
    return { holds: false, specimen: specimenOf(named, search.found, observers) };
  };
  const [tree, specification] = [treeObserver(nfsm, test), specificationObserver(nfsm)];
  const failsAllowed = test.nodes.some(({ fails, state }) => fails && state !== NONE);
  meter.report('searching', 0);
  return {
    adaptsAfter: firstAdaptation(nfsm, test),
    complete: judged(tree, specification),
    sound: failsAllowed ? judged(specification, tree) : { holds: true },
  };
}

function treeObserver(nfsm: Nfsm, test: TreeTest): Observer {
  return {
    start: 0,
    hasCycles: false,
    inputsAt: (node) => inputsTried(test, node),
    after(node, input, output) {
      const child = branchOn(test, node, input, output);
      if (child !== undefined) return test.nodes[child].fails ? FAIL : child;
      const { state } = test.nodes[node];
      return state !== NONE && moveOn(nfsm, state, input, output) ? PASS : FAIL;
    },
  };
}

/** Goes through the sets of nodes that one input sequence leads to. */
function firstAdaptation(nfsm: Nfsm, test: TreeTest): Input[] | undefined {
  const observer = treeObserver(nfsm, test);
  const queue = [{ nodes: [0], word: [] as Input[] }];
  for (const { nodes, word } of queue) {
    const ways = nodes.map((node) => (node === PASS ? [] : sortedSet(inputsTried(test, node))));
    if (ways.some((way) => way.join() !== ways[0].join())) return word;
    for (const input of ways.at(0) ?? []) {
      const after = nodes.flatMap((node) => {
        const { state, children } = test.nodes[node];
        const answers = [
          ...children.map((child) => test.nodes[child].output),
          ...(state === NONE ? [] : movesOf(nfsm, state, input).map(({ output }) => output)),
        ];
        return answers.map((output) => observer.after(node, input, output));
      });
      queue.push({
        nodes: sortedSet(after).filter((node) => node !== FAIL),
        word: [...word, input],
      });
    }
  }
  return undefined;
}

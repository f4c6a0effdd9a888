import { NONE } from '../collections';
import { nextState, outputOf, type Input, type Word } from '../machine/mealy';
import type { ConvergentGraph, NodeClass } from '../suite/convergent-graph';

/** Rivals that have answered like the subject on the way to `at`, each with its own class there. */
interface Front {
  readonly at: NodeClass;
  readonly rivals: readonly number[];
  readonly cursors: readonly NodeClass[];
}

/**
 * The rivals of a class: those of `others` with another state from which the suite does not yet
 * separate it. One walk below the class carries all of them along. The walk ends because it is
 * only asked about classes below which the graph is a tree.
 */
export function rivalsOf(
  graph: ConvergentGraph,
  subject: NodeClass,
  others: readonly NodeClass[],
): NodeClass[] {
  const candidates = others.filter((other) => graph.stateOf(other) !== graph.stateOf(subject));
  const separated = new Uint8Array(candidates.length);
  const fronts: Front[] = [{ at: subject, rivals: [...candidates.keys()], cursors: candidates }];
  for (let front = fronts.pop(); front; front = fronts.pop()) {
    for (let input = 0; input < graph.tree.mealy.inputCount; input++) {
      if (graph.successor(front.at, input) === NONE) continue;
      const next = advance(graph, front, input, separated);
      if (next.rivals.length > 0) fronts.push(next);
    }
  }
  return candidates.filter((_, index) => !separated[index]);
}

function advance(graph: ConvergentGraph, front: Front, input: Input, separated: Uint8Array): Front {
  const { mealy } = graph.tree;
  const output = outputOf(mealy, graph.stateOf(front.at), input);
  const target = nextState(mealy, graph.stateOf(front.at), input);
  const rivals: number[] = [];
  const cursors: NodeClass[] = [];
  for (let index = 0; index < front.rivals.length; index++) {
    const rival = front.rivals[index];
    if (separated[rival]) continue;
    const cursor = graph.successor(front.cursors[index], input);
    if (cursor === NONE) continue;
    if (outputOf(mealy, graph.stateOf(front.cursors[index]), input) !== output) {
      separated[rival] = 1;
    } else if (graph.stateOf(cursor) !== target) {
      rivals.push(rival);
      cursors.push(cursor);
    }
  }
  return { at: graph.successor(front.at, input), rivals, cursors };
}

/** A shortest sequence by which the suite separates two classes, if it does. */
export function separatingWitness(
  graph: ConvergentGraph,
  subject: NodeClass,
  rival: NodeClass,
): Word | undefined {
  const { mealy } = graph.tree;
  const queue = [{ first: subject, second: rival, word: [] as Word }];
  for (const { first, second, word } of queue) {
    const [state, otherState] = [graph.stateOf(first), graph.stateOf(second)];
    for (let input = 0; input < mealy.inputCount && state !== otherState; input++) {
      const next = { first: graph.successor(first, input), second: graph.successor(second, input) };
      if (next.first === NONE || next.second === NONE) continue;
      const longer = [...word, input];
      if (outputOf(mealy, state, input) !== outputOf(mealy, otherState, input)) return longer;
      queue.push({ ...next, word: longer });
    }
  }
  return undefined;
}

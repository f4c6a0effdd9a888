import { groupBy } from '../../core/collections';

/** A state's name is its label, if no other state shares it; otherwise its id. */
export function stateNames<State>(
  states: readonly State[],
  labelOf: (node: State) => string | undefined,
  idOf: (node: State) => string,
): Map<State, string> {
  const wanted = groupBy(states, (node) => labelOf(node) || idOf(node));
  const names = new Map<State, string>();
  const taken = new Set<string>();
  for (const [name, claimants] of wanted) {
    if (claimants.length > 1) continue;
    names.set(claimants[0], name);
    taken.add(name);
  }
  for (const node of states.filter((state) => !names.has(state))) {
    // An id can be another state's label. Two states must never become one.
    let name = idOf(node);
    while (taken.has(name)) name += "'";
    names.set(node, name);
    taken.add(name);
  }
  return names;
}

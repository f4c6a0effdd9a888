/** Past a limit we refuse at once rather than run out of time or memory. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  nesting: 200,
  states: 100_000,
  transitions: 2_000_000,
  treeNodes: 50_000_000,
  /** For methods that hold each of their tests as legs too. */
  scriptNodes: 10_000_000,
  /** For methods whose work grows with the number of pairs of states. */
  pairwiseStates: 10_000,
} as const;

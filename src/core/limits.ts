/** Past a limit we refuse at once rather than run out of time or memory. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  nesting: 200,
  states: 100_000,
  transitions: 2_000_000,
  treeNodes: 50_000_000,
  /** For methods that hold each of their tests as legs too. */
  scriptNodes: 10_000_000,
  /** State counting cannot estimate its size, and stops when it gets there. */
  countingNodes: 5_000_000,
  countingStates: 1_000,
  retestStates: 1_000,
  /** The answers that an adaptive test may collect. */
  adaptiveNodes: 1_000_000,
  /** For methods whose work grows with the number of pairs of states. */
  pairwiseStates: 10_000,
} as const;

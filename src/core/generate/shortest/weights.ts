import type { Random } from '../../random';

/** Each weight is in inputs. They only steer the search: no choice of them can make a suite incomplete. */
export const BUILD_WEIGHTS = {
  /** In the score of a sequence: what it takes to place it after the rivals, which later ones may share. */
  rivalSide: 0.5,
  /** The way back from its end. */
  wayBack: 0.25,
  /** The groups of the rivals that it leaves, each such rival, and the share of them. */
  groupsLeft: 0.9,
  rivalLeft: 0.45,
  shareLeft: 3,
  /** It runs through a transition that no test waits at, and so begins to identify that one. */
  overlap: 1.9,
  /** While it grows: each input that its unseparated rivals still need. */
  stillNeeded: 0.15,

  /** In the turn of a transition: a test is waiting at it. */
  begun: 2.8,
  depth: 0.3,
  /** The way from its target back to its source. */
  leaving: 0.5,
  /** The groups take it. */
  use: 7.7,
  noise: 0.5,
};

export type BuildWeights = typeof BUILD_WEIGHTS;

/** About a third of the weights, each by a factor of up to two. */
export function perturbed<Weights extends Record<string, number>>(
  weights: Weights,
  random: Random,
): Weights {
  const entries = Object.entries(weights).map(([name, weight]) => [
    name,
    random.below(3) === 0 ? weight * 2 ** (2 * random.fraction() - 1) : weight,
  ]);
  return Object.fromEntries(entries) as Weights;
}

export const WALK_WEIGHTS = {
  /** The worth of an obligation counts the way to its slot up to this. */
  mostSetup: 8,
  /** Scales the inputs that a test gets in each round. */
  stint: 0.5,
  /** An open obligation is finished before anything else if that gains more. */
  worthFinishing: 2.5,
  /** By how many inputs that may take longer than planned, and what each input still needed costs. */
  slack: 3,
  haste: 0.25,

  /** In the score of an input: an obligation that it keeps alive, a window that it opens, a slot with work left. */
  promise: 0.94,
  opening: 0.75,
  slotLeft: 1.5,
  wayBack: 0.3,
  noise: 0.1,

  /** In the choice of the next slot: its depth, its rank, and the way from its target back to its source. */
  deep: 0.3,
  lowRank: 0.25,
  staying: 0.1,

  /** In the turn of a slot to begin a new test. */
  startShallow: 0.5,
  startFinal: 10,
  startLow: 1,

  /** In the ranks. */
  use: 5,
  shallow: 0.2,
  rankNoise: 0.1,
};

export type WalkWeights = typeof WALK_WEIGHTS;

export const CHAIN_WEIGHTS = {
  /** In the turn of a transition, as above. */
  depth: 0.3,
  leaving: 0.5,
  use: 5,
  noise: 0.5,
  /** A sequence's cost is divided by the rivals that it separates, to this power. */
  greed: 2,
};

export type ChainWeights = typeof CHAIN_WEIGHTS;

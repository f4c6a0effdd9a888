/** One suite for rule Split: a harmonised core, a walk over the windows, and what the rule still lacks after it. */
import { Meter } from '../../budget';
import { ClassGraph } from '../../check/prove/class-graph';
import { EXTRA, SlotTrial } from '../../check/prove/split/trial';
import { Visits } from '../../check/prove/split/visits';
import { cheapest, groupBy, range } from '../../collections';
import { accessSequence, transitionsOutside } from '../../identify/cover';
import {
  cellOf,
  nextState,
  separatingPrefix,
  sourceOf,
  transitionAt,
  type State,
  type Word,
} from '../../machine/mealy';
import { isPrefix, type Identifiers } from '../../machine/words';
import type { Random } from '../../random';
import { wordsIn } from '../../suite/paths';
import { ROOT, TestTree } from '../../suite/tree';
import type { Atlas } from './atlas';
import { useOfTransitions, type Groups } from './groups';
import { Tracking } from './tracking';
import { WindowWalk } from './walk';
import type { WalkWeights } from './weights';

export class Overlapper {
  private readonly tracking: Tracking;
  private readonly use: Float64Array;
  private readonly slots: number[];
  private readonly core: Word[];

  constructor(
    private readonly atlas: Atlas,
    groups: Groups,
    private readonly harmonised: Identifiers,
    private readonly random: Random,
  ) {
    const { mealy, cover } = atlas;
    this.tracking = new Tracking(atlas, groups);
    this.use = useOfTransitions(atlas, groups);
    this.slots = transitionsOutside(mealy, cover).map(({ state, input }) =>
      cellOf(mealy, state, input),
    );
    this.core = this.harmonisedCore();
  }

  build(weights: WalkWeights): TestTree {
    const { atlas, random } = this;
    const order = this.closingOrder(weights);
    const ranks = new Int32Array(atlas.mealy.next.length);
    order.forEach((slot, index) => (ranks[slot] = index + 1));
    const walk = new WindowWalk(atlas, this.tracking, ranks, weights, random);
    const tree = new TestTree(atlas.mealy).addTests(walk.complete(this.core));
    return tree.addTests(this.repairs(tree, order));
  }

  /** The HSI suite for no extra state gives the rule its precondition. */
  private harmonisedCore(): Word[] {
    const { mealy, cover } = this.atlas;
    const tree = new TestTree(mealy);
    const anchors = range(mealy.stateCount).map((state) =>
      tree.append(ROOT, accessSequence(cover, state)),
    );
    const successors = this.slots.map((slot) =>
      tree.extend(anchors[sourceOf(mealy, slot)], slot % mealy.inputCount),
    );
    for (const node of [...anchors, ...successors])
      for (const word of this.harmonised[tree.state[node]]) tree.append(node, word);
    return [...wordsIn(tree)];
  }

  /** Self-loops close last; before them, first the slots that the groups take most. */
  private closingOrder({ use, shallow, rankNoise }: WalkWeights): number[] {
    const { mealy, cover } = this.atlas;
    const turns = this.use.map((share, slot) => {
      const source = sourceOf(mealy, slot);
      return (
        (mealy.next[slot] === source ? 1e6 : 0) -
        use * share +
        shallow * cover.depth[source] +
        rankNoise * this.random.fraction()
      );
    });
    return this.slots.toSorted((one, other) => turns[one] - turns[other]);
  }

  /** The walk ignores that a rival's run may get lost. Where the rule stalls for that, one more test helps it on. */
  private repairs(tree: TestTree, order: readonly number[]): Word[] {
    const { mealy, cover, work } = this.atlas;
    const anchors = range(mealy.stateCount).map((state) =>
      tree.append(ROOT, accessSequence(cover, state)),
    );
    const [graph, visits, meter] = [
      new ClassGraph(mealy, tree.finish(), anchors),
      new Visits(mealy, tree.finish()),
      new Meter(),
    ];
    const isOpen = new Uint8Array(mealy.next.length);
    const tests: Word[] = [];
    for (const [state, slots] of groupBy(order, (slot) => mealy.next[slot])) {
      for (const slot of slots) isOpen[slot] = 1;
      for (const slot of slots) {
        const trial = new SlotTrial({ graph, visits, meter, state, isOpen }, slot);
        while (!trial.settle()) tests.push(this.repair(trial, slot));
        isOpen[slot] = 0;
      }
    }
    work.spent += 10 * meter.spent + 30 * tree.size;
    return tests;
  }

  /** The core holds the rivals' side of a harmonised sequence, so no run gets lost on it. */
  private repair(trial: SlotTrial, slot: number): Word {
    const { mealy, cover } = this.atlas;
    const state = mealy.next[slot];
    const unresolved = range(mealy.inputCount).filter((input) => trial.rivalsFor(input).length > 0);
    const input = cheapest(unresolved, (one) => -trial.losses[one]);
    const target = nextState(mealy, state, input);
    const leftBy = (word: Word): State[] =>
      trial
        .rivalsFor(input)
        .filter((rival) => !this.strikes(word, target, rival === EXTRA ? state : rival));
    const word = cheapest(this.harmonised[target], (one) => leftBy(one).length);
    trial.narrow(input, leftBy(word));
    const transition = transitionAt(mealy, slot);
    return [...accessSequence(cover, transition.state), transition.input, input, ...word];
  }

  private strikes(word: Word, state: State, rival: State): boolean {
    const prefix = word.slice(0, separatingPrefix(this.atlas.mealy, state, rival, word));
    return prefix.length > 0 && this.harmonised[rival].some((own) => isPrefix(prefix, own));
  }
}

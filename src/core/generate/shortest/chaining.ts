/** For any number of extra states: the obligations of rule L, met with the groups. */
import { cheapest } from '../../collections';
import { transitionsOutside } from '../../identify/cover';
import { cellOf, nextState, type Transition } from '../../machine/mealy';
import type { Random } from '../../random';
import { ScriptWriter } from '../../suite/script';
import { TestTree } from '../../suite/tree';
import { assess, candidateWords } from '../convergent/distinguish';
import { Verifier, type Tactics } from '../convergent/verifier';
import type { Task } from '../method';
import type { Atlas } from './atlas';
import { useOfTransitions, type Groups } from './groups';
import type { ChainWeights } from './weights';

export class Chainer {
  private readonly use: Float64Array;

  constructor(
    private readonly task: Task,
    private readonly atlas: Atlas,
    private readonly groups: Groups,
    private readonly random: Random,
  ) {
    this.use = useOfTransitions(atlas, groups);
  }

  build(weights: ChainWeights): TestTree {
    const { task, atlas } = this;
    const tree = new TestTree(task.mealy);
    const verifier = new Verifier(
      { ...task, tree, script: new ScriptWriter(tree) },
      this.tactics(weights),
    );
    for (const transition of this.order(weights)) verifier.verify(transition);
    atlas.work.spent += 150 * tree.size;
    return tree;
  }

  private order(weights: ChainWeights): Transition[] {
    const { mealy, cover } = this.atlas;
    const turns = transitionsOutside(mealy, cover).map((transition) => {
      const { state, input } = transition;
      const target = nextState(mealy, state, input);
      const leaving = Math.min(3, this.atlas.distance(target, state));
      return {
        transition,
        turn:
          weights.depth * cover.depth[state] +
          weights.leaving * leaving -
          weights.use * this.use[cellOf(mealy, state, input)] +
          weights.noise * this.random.fraction(),
      };
    });
    return turns.sort((one, other) => one.turn - other.turn).map(({ transition }) => transition);
  }

  private tactics(weights: ChainWeights): Tactics {
    return {
      identifier: (state) => this.groups[state],
      against: (construction, subject, rivals) => {
        const words = [
          ...this.groups[construction.graph.stateOf(subject)].map(({ word }) => word),
          ...candidateWords(construction, subject, rivals),
        ];
        const offers = words
          .map((word) => assess(construction, subject, rivals, word))
          .filter(({ separates }) => separates > 0);
        return cheapest(offers, ({ cost, separates }) => (cost + 1) / separates ** weights.greed)
          .word;
      },
    };
  }
}

/** The stages of the search, and how the work is shared out among them. */
import { sum } from '../../collections';
import type { Identifiers } from '../../machine/words';
import { Random } from '../../random';
import { ScriptWriter } from '../../suite/script';
import { TestTree } from '../../suite/tree';
import { autoMethod } from '../auto';
import { s } from '../convergent/s';
import type { Method, Task } from '../method';
import { Atlas } from './atlas';
import type { Best, Source } from './best';
import { Chainer } from './chaining';
import { damaged } from './damage';
import { findGroups, type Groups } from './groups';
import { Overlapper } from './overlapping';
import { Rebuilder, type Built } from './rebuild';
import { BUILD_WEIGHTS, CHAIN_WEIGHTS, perturbed, WALK_WEIGHTS } from './weights';
import { MOST_GROUPS } from './windows';

/** The tables of pairs of states are not worth their cost beyond this. */
const MOST_STATES_SEARCHED = 2000;

/** Shares of the work. */
const FOR_GROUPS = 0.15;
const FOR_RESTARTS = 0.12;

/** A stage's first suite is always finished, so it is begun only if that takes about this many times the work at most. */
const MOST_OVERRUN = 4;
/** Steps for each sequence, state and input without extra states; and for each obligation and input with one. */
const STEPS_TO_BUILD = 12;
const STEPS_TO_WALK = 300;

/** A rebuilt suite is kept if it is longer by no more than a random slack of about this size, which falls to a sixth. */
const FIRST_SLACK = 0.4;
const REBUILDS_PER_WEIGHTS = 8;

const LITTLE_GAIN = 0.9;

interface Search {
  readonly task: Task;
  readonly atlas: Atlas;
  readonly groups: Groups;
  readonly best: Best;
  readonly random: Random;
}

/** Offers its suites to `best`, and gives the sequences by which it identified the states. */
export function search(task: Task, best: Best): Identifiers {
  const { mealy, blocks, extra, seed } = task;
  offerMethod('auto', autoMethod(mealy, extra), task, best);
  if (mealy.stateCount === 1 || !best.isBefore(1)) return blocks.harmonised();
  if (mealy.stateCount > MOST_STATES_SEARCHED) {
    offerMethod('s', s, task, best);
    return blocks.harmonised();
  }
  const [atlas, random] = [new Atlas(mealy, blocks, best.work), new Random(seed)];
  const groups = findGroups(atlas, blocks.harmonised(), extra, FOR_GROUPS * best.allowed, random);
  const parts = { task, atlas, groups, best, random };
  stageFor(parts)(parts);
  return groups.map((own) => own.map(({ word }) => word));
}

function offerMethod(by: Source, method: Method, task: Task, best: Best): void {
  const tree = new TestTree(task.mealy);
  method.build({ ...task, tree, script: new ScriptWriter(tree) });
  best.offerTree(by, tree);
}

function stageFor({ task: { mealy, extra }, groups, best }: Search): (search: Search) => void {
  const { next, stateCount, inputCount } = mealy;
  const sequences = sum(next, (target) => groups[target].length);
  const isAffordable = (steps: number): boolean => steps <= MOST_OVERRUN * best.allowed;
  if (extra === 0 && isAffordable(STEPS_TO_BUILD * sequences * stateCount * inputCount))
    return buildAndRebuild;
  const isTrackable = groups.every(({ length }) => length <= MOST_GROUPS);
  return extra === 1 && isTrackable && isAffordable(STEPS_TO_WALK * sequences * inputCount ** 2)
    ? overlap
    : chain;
}

/** Builds once, and then again with other weights, keeping those that do no worse. */
function restart<Weights extends Record<string, number>>(
  { best, random }: Search,
  end: number,
  weights: Weights,
  build: (weights: Weights) => number,
): Weights {
  for (let shortest = build(weights); best.isBefore(end);) {
    const others = perturbed(weights, random);
    const length = build(others);
    if (length <= shortest) [shortest, weights] = [length, others];
  }
  return weights;
}

function chain(search: Search): void {
  const { task, atlas, groups, best, random } = search;
  const chainer = new Chainer(task, atlas, groups, random);
  restart(search, 1, CHAIN_WEIGHTS, (weights) =>
    best.offerTree('chaining', chainer.build(weights)),
  );
}

/** Where nearly every input leads to a sink, little can overlap, and chaining may be the shorter. */
function overlap(search: Search): void {
  const { task, atlas, groups, best, random } = search;
  const overlapper = new Overlapper(atlas, groups, task.blocks.harmonised(), random);
  const before = best.length;
  restart(search, 1, WALK_WEIGHTS, (weights) =>
    best.offerTree('overlapping', overlapper.build(weights)),
  );
  if (best.length > LITTLE_GAIN * before)
    best.offerTree('chaining', new Chainer(task, atlas, groups, random).build(CHAIN_WEIGHTS));
}

function buildAndRebuild(search: Search): void {
  const { task, atlas, groups, best, random } = search;
  const rebuilder = new Rebuilder(atlas, groups, task.blocks.harmonised(), random);
  let current: Built | undefined;
  const weights = restart(
    search,
    Math.min(1, best.fraction + FOR_RESTARTS),
    BUILD_WEIGHTS,
    (tried) => {
      const built = rebuilder.build(tried);
      if (built.length <= (current?.length ?? Infinity)) current = built;
      best.offer('building', built.length, () => built.tests);
      return built.length;
    },
  );
  for (let round = 0, varied = weights; current && best.isBefore(1); round++) {
    if (round % REBUILDS_PER_WEIGHTS === 0) varied = perturbed(perturbed(weights, random), random);
    const slack = Math.floor(
      -FIRST_SLACK * (1.2 - best.fraction) * Math.log(1 - random.fraction()),
    );
    const built: Built =
      rebuilder.rebuild(
        damaged(current.tests, atlas, random),
        current,
        current.length + slack,
        varied,
      ) ?? current;
    best.offer('rebuilding', built.length, () => built.tests);
    current = built;
  }
}

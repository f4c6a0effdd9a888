import type { ConstructionFact, FactOf, ScriptFact } from '../../core/generate/facts';
import { transitionSet } from '../../core/machine/mealy';
import { ROOT } from '../../core/suite/tree';
import type { Lit, Step } from '../step';
import { say } from '../text';
import { LARGER_STEPS, type Scene } from './scene';
import { narrateItem } from './script-items';
import { introduceStage, stageName } from './script-stages';
import { untestedAfter } from './untested';

/** A step of a method that writes its tests as a script. */
export function scriptStep(
  scene: Scene,
  fact: ScriptFact,
  before: readonly ConstructionFact[],
): Omit<Step, 'size'> {
  const { suite } = scene;
  const previous = before[before.length - 1];
  const legs = { from: 'legs' in previous ? previous.legs : 0, count: fact.legs };
  const untested = untestedAfter(scene, legs.count);
  if (fact.kind === 'stage') {
    const text = introduceStage(suite, fact.stage, fact.total);
    return {
      heading: [stageName(suite, fact.stage)],
      text,
      legs,
      untested,
      lit: litOfStage(scene, fact),
      surpluses: surplusesAt(fact, previous),
    };
  }
  const stage = before.findLast((earlier) => earlier.kind === 'stage')?.stage ?? 'tour';
  const { number, total } = fact.of;
  const isCoarse = previous.kind === 'item' && previous.of.number < number - 1;
  const end = legs.count > legs.from ? suite.script?.end[legs.count - 1] : undefined;
  const start = suite.script?.end[legs.from - 1] ?? ROOT;
  const { depth } = scene.tree;
  const goesOn = fact.item.kind === 'stretch' && fact.item.legs[0].role !== 'reset' && !isCoarse;
  return {
    ...narrateItem(scene, stage, fact.item),
    heading: say`${stageName(suite, stage)} › ${number} of ${total}${isCoarse ? LARGER_STEPS : ''}`,
    trace:
      end === undefined ? undefined : scene.traceTo(end, depth[end] - (goesOn ? depth[start] : 0)),
    legs,
    untested,
  };
}

/** DD sorts the transitions into three kinds, and each of its stages shows its own. */
function litOfStage(scene: Scene, { stage, legs }: FactOf<'stage'>): Lit | undefined {
  const { method, script } = scene.suite;
  if (method !== 'dd' || !script || ['tuld', 'balance', 'tour'].includes(stage)) return undefined;
  const end = script.parts.find(({ firstLeg }) => firstLeg > legs)?.firstLeg ?? script.end.length;
  const isLeft = transitionSet(scene.mealy, untestedAfter(scene, end) ?? []);
  const stressed = untestedAfter(scene, legs)?.filter((transition) => !isLeft(transition)) ?? [];
  return { states: [], stressed, path: [] };
}

/** Counting begins with none, and balancing with those that the last segment left. */
function surplusesAt({ stage }: FactOf<'stage'>, previous: ConstructionFact): Step['surpluses'] {
  if (stage === 'segments') return [];
  const item = previous.kind === 'item' ? previous.item : undefined;
  return stage === 'balance' && item?.kind === 'segment' ? item.surpluses : undefined;
}

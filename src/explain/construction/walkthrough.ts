import type { ConstructionFact, FactOf, ScriptFact } from '../../core/generate/facts';
import type { Suite } from '../../core/generate/generate';
import type { Recorded, TreeSize } from '../../core/recorder';
import { countingWalkthrough } from '../counting/walkthrough';
import { retestWalkthrough } from '../retest';
import type { Narration, Phase, Step, Walkthrough } from '../step';
import { localFaultsWalkthrough } from '../system';
import { say, type Text } from '../text';
import { narrateHang } from './hanging';
import { LARGER_STEPS, Scene } from './scene';
import { scriptStep } from './script';
import { stageName } from './script-stages';
import * as sequences from './sequences';
import { shortestWalkthrough } from './shortest';
import * as stages from './stages';

type Entry = Recorded<ConstructionFact>;

const PHASE_OPENED_BY: Partial<Record<ConstructionFact['kind'], string>> = {
  start: 'Reach every state',
  'identify-states': 'Tell the states apart',
  'states-identified': 'Verify transitions',
  finish: 'Finished suite',
};

/** The construction of a suite, step by step. */
export function constructionWalkthrough(suite: Suite): Walkthrough {
  if (suite.counting) return countingWalkthrough(suite, suite.counting);
  if (suite.retest) return retestWalkthrough(suite, suite.retest);
  if (suite.local) return localFaultsWalkthrough(suite, suite.local);
  if (suite.search?.proof) return shortestWalkthrough(suite, suite.search, suite.search.proof);
  if (!suite.recording) throw new TypeError('The suite was built without a recorder.');
  const { entries, detailedEntries } = suite.recording;
  const scene = new Scene(suite);
  const phases = entries.flatMap(({ fact }, firstStep): Phase[] => {
    const name = phaseOpenedBy(suite, fact);
    return name ? [{ name, firstStep }] : [];
  });

  function step(index: number): Step {
    const { fact, ...size } = entries[index];
    const before = entries.slice(0, index);
    const phase = phases.findLast(({ firstStep }) => firstStep <= index) ?? phases[0];
    if (fact.kind === 'stage' || fact.kind === 'item') {
      return {
        ...scriptStep(
          scene,
          fact,
          before.map((entry) => entry.fact),
        ),
        size,
      };
    }
    const work = [...before, entries[index]].map((entry) => entry.fact).findLast(isAboutTransition);
    const isCoarse = index >= detailedEntries;
    return {
      ...narrate(scene, fact, size, before),
      heading: fact.kind === 'finish' ? [phase.name] : heading(scene, phase, work, isCoarse),
      size,
      transition: work?.transition,
      legs: fact.kind === 'start' ? { from: 0, count: 0 } : undefined,
      folds: fact.kind === 'verified',
      verified: suite.verified && (work ? work.of.number - (work.kind === 'begin' ? 1 : 0) : 0),
    };
  }
  return { stepCount: entries.length, phases, step };
}

function phaseOpenedBy(suite: Suite, fact: ConstructionFact): string | undefined {
  if (fact.kind === 'stage') return stageName(suite, fact.stage);
  return fact.kind === 'start' && suite.script ? 'The idea' : PHASE_OPENED_BY[fact.kind];
}

function isAboutTransition(fact: ConstructionFact): fact is FactOf<'begin' | 'verified'> {
  return fact.kind === 'begin' || fact.kind === 'verified';
}

function heading(
  scene: Scene,
  phase: Phase,
  work: FactOf<'begin' | 'verified'> | undefined,
  isCoarse: boolean,
): Text {
  const topic = work
    ? say` › ${work.of.number} of ${work.of.total}: ${scene.transition(work.transition)}`
    : [];
  return say`${phase.name}${topic}${isCoarse ? LARGER_STEPS : ''}`;
}

function narrate(
  scene: Scene,
  fact: Exclude<ConstructionFact, ScriptFact>,
  size: TreeSize,
  before: readonly Entry[],
): Narration {
  const addedNodes = size.nodes > (before.at(-1)?.nodes ?? 1);
  switch (fact.kind) {
    case 'start':
      return stages.narrateStart(scene);
    case 'reach':
      return stages.narrateReach(scene, fact.node);
    case 'identify-states':
      return stages.narrateIdentifyStates(scene);
    case 'states-identified':
      return stages.narrateStatesIdentified(scene);
    case 'begin':
      return stages.narrateBegin(scene, fact.transition);
    case 'traverse':
      return sequences.narrateTraverse(scene, fact, addedNodes);
    case 'ending':
      return sequences.narrateEnding(scene, fact, addedNodes);
    case 'choose':
      return sequences.narrateChoice(scene, fact);
    case 'already-separated':
      return sequences.narrateAlreadySeparated(scene, fact);
    case 'hang':
      return narrateHang(scene, fact);
    case 'verified':
      return stages.narrateVerified(
        scene,
        fact.transition,
        fact.of.number - 1 - lastVerified(before),
      );
    case 'finish':
      return stages.narrateFinish(scene, size);
  }
}

function lastVerified(entries: readonly Entry[]): number {
  const fact = entries.findLast((entry) => entry.fact.kind === 'verified')?.fact;
  return fact?.kind === 'verified' ? fact.of.number : 0;
}

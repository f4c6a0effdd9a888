/** What the methods share that write their tests one by one, as legs. */
import { groupBy, NONE } from '../../collections';
import { accessSequence, allTransitions, type StateCover } from '../../identify/cover';
import {
  nextState,
  outputOf,
  type Mealy,
  type State,
  type Transition,
  type Word,
} from '../../machine/mealy';
import { distinctWords, type Identifiers } from '../../machine/words';
import { resetFrom, type Leg, type PartKind } from '../../suite/script';
import { segmentLegs, type Segment } from '../../tour/tour';
import type { Item, ScriptStage } from '../facts';
import type { Construction, Guarantee, Task } from '../method';
import { LOOPS_OPTION, type MethodOptions } from '../options';

/** Deals with the items of a stage in turn. `handle` does the work, and says how to report it. */
export function runStage<Subject>(
  { recorder, script, onProgress }: Construction,
  stage: ScriptStage,
  subjects: readonly Subject[],
  handle: (subject: Subject) => () => Item,
): void {
  const total = subjects.length;
  if (total > 0) recorder?.add({ kind: 'stage', stage, total, legs: script.legCount });
  subjects.forEach((subject, index) => {
    const describe = handle(subject);
    const of = { number: index + 1, total };
    const legs = script.legCount;
    recorder?.sample(of.number, total)?.add({ kind: 'item', item: describe(), of, legs });
    onProgress?.(of.number / total);
  });
}

/** A stage that adds some tests for each subject. */
export function writeTests<Subject>(
  construction: Construction,
  part: PartKind,
  subjects: readonly Subject[],
  testsFor: (subject: Subject) => readonly (readonly Leg[])[],
  describe?: (subject: Subject) => Item,
): void {
  const { script } = construction;
  script.part(part, () =>
    runStage(construction, part, subjects, (subject) => {
      const tests = testsFor(subject);
      for (const test of tests) script.add(test);
      return () => describe?.(subject) ?? { kind: 'tests', tests };
    }),
  );
}

export function presentIdentifiers(construction: Construction, identifiers: Identifiers): void {
  if (construction.mealy.stateCount === 1) return;
  runStage(construction, 'identifiers', construction.blocks.cover.order, (state) => () => ({
    kind: 'identifier',
    state,
    words: identifiers[state],
  }));
}

/** A reset, and the way to a state. */
export function preambleTo(cover: StateCover, state: State): Leg[] {
  const [initial] = cover.order;
  return [
    resetFrom(initial),
    { role: 'transfer', from: initial, word: accessSequence(cover, state) },
  ];
}

export function segmentFor(
  mealy: Mealy,
  { state, input }: Transition,
  identifiers: Identifiers,
): Segment {
  return { from: state, tested: [input], identifiers: identifiers[nextState(mealy, state, input)] };
}

/** One test from a reset for each of a segment's identifiers. */
export function testsOfSegment(mealy: Mealy, cover: StateCover, segment: Segment): Leg[][] {
  return segment.identifiers.map((word) => [
    ...preambleTo(cover, segment.from),
    ...segmentLegs(mealy, { ...segment, identifiers: [word] }),
  ]);
}

export function testsOfTransition(
  mealy: Mealy,
  cover: StateCover,
  transition: Transition,
  identifiers: Identifiers,
): Leg[][] {
  return testsOfSegment(mealy, cover, segmentFor(mealy, transition, identifiers));
}

/**
 * Applies the identifiers of all states in each state: its own first, which it must accept, and
 * then the others, which it must reject.
 */
export function writeIdentification(
  construction: Construction,
  cover: StateCover,
  identifiers: Identifiers,
  withAcceptance = true,
): void {
  const all = distinctWords(identifiers.flat());
  const keys = all.map((word) => word.join());
  const owners = groupBy(identifiers.flat(), (word) => word.join());
  const wordsAt = (state: State): Word[] => {
    const own = identifiers[state].map((word) => word.join());
    const others = all.filter((_, index) => !own.includes(keys[index]));
    const isNeeded = (word: Word): boolean =>
      withAcceptance || owners.get(word.join())?.length !== 1;
    return [...identifiers[state].filter(isNeeded), ...others];
  };
  const testsAt = (from: State): Leg[][] => {
    const preamble = preambleTo(cover, from);
    return wordsAt(from).map((word) => [...preamble, { role: 'identifier', from, word }]);
  };
  writeTests(construction, 'identification', cover.order, testsAt, (state) => ({
    kind: 'state-row',
    state,
  }));
}

export function skipsLoops(options: MethodOptions): boolean {
  return options[LOOPS_OPTION.id] === 'skip';
}

/** False for the silent self-loops, if the options leave them out. */
export function isInScope({ mealy, specification, options }: Task): (t: Transition) => boolean {
  const silence = skipsLoops(options) ? specification.names.outputs.indexOf('') : NONE;
  return ({ state, input }) =>
    outputOf(mealy, state, input) !== silence || nextState(mealy, state, input) !== state;
}

export function transitionsInScope(task: Task): Transition[] {
  return allTransitions(task.mealy, task.blocks.cover).filter(isInScope(task));
}

/** Whatever takes every transition sees every wrong output. */
export function guaranteeOfTaking(options: MethodOptions): Guarantee {
  return skipsLoops(options) ? 'none' : 'outputs';
}

/**
 * The hierarchy β0, β1, …: at level λ, every sequence of λ inputs from every state, followed by
 * the identifier of the state that it reaches.
 */
import { range } from '../../collections';
import { allTransitions } from '../../identify/cover';
import { stateAfter, type Word } from '../../machine/mealy';
import type { Identifiers } from '../../machine/words';
import type { Segment } from '../../tour/tour';
import { UIO_METHOD, type Method, type Task } from '../method';
import {
  IDENTIFIERS_OPTION,
  numberOf,
  type MethodOptions,
  type OptionDeclaration,
} from '../options';
import { traversalSet } from '../traversal';
import { estimateTests, meanLength } from './estimates';
import * as scripting from './scripting';
import { writeTour } from './touring';
import { lackOfSingleIdentifiers, singleIdentifiers, usesDistinguishing } from './uio-sets';

/** `auto` is one more than the extra states, the first level that can reach behind them all. */
export const LEVEL_OPTION: OptionDeclaration = { id: 'level', values: ['auto'], takesNumber: true };

export function levelOf(options: MethodOptions, extra: number): number {
  return numberOf(LEVEL_OPTION, options) ?? extra + 1;
}

export const beta: Method = {
  ...UIO_METHOD,
  id: 'beta',
  name: 'β hierarchy',
  citation: 'Sidhu, Motteler and Vallurupalli 1993',
  options: [
    LEVEL_OPTION,
    IDENTIFIERS_OPTION,
    { id: 'join', values: ['resets', 'tour'] },
    { id: 'levels', values: ['cumulative', 'single'], unless: { id: 'join', values: ['tour'] } },
  ],
  guarantee(options, extra) {
    const level = levelOf(options, extra);
    // With a distinguishing sequence, the levels up to extra + 1 together are the W method.
    if (isCumulative(options) && usesDistinguishing({ options }) && level > extra)
      return 'complete';
    return level > 0 ? 'outputs' : 'none';
  },
  lack: lackOfSingleIdentifiers,
  estimate(task) {
    const { mealy, options, extra } = task;
    const level = levelOf(options, extra);
    const after = meanLength(singleIdentifiers(task));
    const tests = mealy.stateCount * mealy.inputCount ** level;
    const { nodes, length } = estimateTests(task, tests, level + after);
    if (options.join === 'tour') return { nodes, length };
    // With one input the levels lie along one test, yet each is spelt out before it is added.
    return {
      nodes: mealy.inputCount === 1 ? nodes * level : Math.round(tests * (1 + after)),
      length,
    };
  },
  build(construction) {
    const { mealy, blocks, options, extra } = construction;
    const level = levelOf(options, extra);
    const identifiers = singleIdentifiers(construction);
    const levels = isCumulative(options) ? range(level + 1) : [level];
    const segments = levels.flatMap((length) => subsequences(construction, identifiers, length));
    scripting.presentIdentifiers(construction, identifiers);
    if (options.join === 'tour') {
      const transfers = allTransitions(mealy, blocks.cover);
      const tour = writeTour(construction, { segments, transfers, resets: 'needed' });
      return { identifiers, tour };
    }
    scripting.writeTests(construction, 'subsequences', segments, (segment) =>
      scripting.testsOfSegment(mealy, blocks.cover, segment),
    );
    return { identifiers };
  },
};

/** A level alone can miss a fault that the level below it finds. */
function isCumulative({ join, levels }: MethodOptions): boolean {
  return join === 'resets' && levels === 'cumulative';
}

export function subsequences(
  { mealy, blocks }: Task,
  identifiers: Identifiers,
  level: number,
): Segment[] {
  const behaviours: Word[] = [];
  for (const word of traversalSet(mealy.inputCount, level)) {
    if (word.length === level) behaviours.push([...word]);
  }
  return blocks.cover.order.flatMap((from) =>
    behaviours.map((tested) => ({
      from,
      tested,
      identifiers: identifiers[stateAfter(mealy, from, tested)],
    })),
  );
}

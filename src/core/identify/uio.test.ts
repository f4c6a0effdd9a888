import { describe, expect, it } from 'vitest';
import { fixtureMachine, fixtureText } from '../../testing/fixtures';
import { smallMachines, withGaps } from '../../testing/identify';
import {
  allWords,
  cellsOn,
  cheapestCoverCost,
  shortestUioLength,
  statesAlike,
} from '../../testing/oracle-identify';
import { Meter } from '../budget';
import { range, sum } from '../collections';
import { responseTo } from '../machine/mealy';
import { refine } from '../machine/refinement';
import { isPrefix } from '../machine/words';
import { Random } from '../random';
import { exclusionSet, rivalsOf, standingAfter } from './exclusion';
import { identifyingSets } from './identifying-sets';
import { findPartialUios } from './partial-uio';
import { readAs } from './reading';
import { observed } from './search';
import { findUios } from './uio';
import { chooseCover, costOfCover } from './uio-cover';

const CHUN = JSON.parse(fixtureText('partial-uios/expected.json'));
const CHOI = JSON.parse(fixtureText('pruned-uios/expected.json'));

/** A state of an example, and its results as expected.json spells them. */
function example(file, stateName, reading = 'specified') {
  const { mealy, names } = readAs(fixtureMachine(file), reading);
  const state = names.states.indexOf(stateName);
  const named = (states) => states.map((s) => names.states[s]);
  const spell = (word) =>
    responseTo(mealy, state, word)
      .map((output, i) => `${names.inputs[word[i]]}/${names.outputs[output] || 'null'}`)
      .join(' ');
  const listed = (found) =>
    found.map(({ word, exclusion }) => ({ sequence: spell(word), exclusion: named(exclusion) }));
  const trace = (facts) => {
    const words = [[]];
    return facts
      .filter(({ kind }) => kind === 'node')
      .map(({ node, parent, input, fate }) => {
        const word = (words[node] = [...words[parent], input]);
        const { current, undecided, merged } = standingAfter(mealy, state, word);
        const sets = `P={${named(undecided.map(({ at }) => at))}} E={${named(merged)}}`;
        return `${spell(word)} -> ${named([current])} ${sets}${fate === 'repeated' ? ' repeat' : ''}`;
      });
  };
  const coverOf = (found) =>
    chooseCover(rivalsOf(mealy, state), found).best.map((index) => found[index].word);
  return { mealy, state, spell, listed, trace, coverOf, inputs: names.inputs };
}

describe('Chun and Amer’s example', () => {
  const FIG1 = 'partial-uios/fig1-spec.dot';

  it('has the four UIOs of the paper, and a second for g3', () => {
    for (const name of ['g0', 'g1', 'g2', 'g3']) {
      const { mealy, state, spell } = example(FIG1, name);
      const words = findUios(mealy, state, { most: 9, onlyShortest: true }).words.map(spell);
      expect(words).toContain(CHUN.paper.uio[name]);
      if (name === 'g3') expect(words[0]).toBe(CHUN.derived.otherShortestUioOfG3);
    }
  });

  it('shows with two words that g4 has none, which the unpruned search cannot', () => {
    const { mealy, state } = example(FIG1, 'g4');
    expect(findUios(mealy, state)).toEqual({ kind: 'none', nodes: 2 });
    const unpruned = findUios(mealy, state, { unpruned: true, work: 200_000 });
    expect(unpruned).toMatchObject({ kind: 'unknown', cut: 'budget' });
    expect(unpruned.nodes).toBeGreaterThan(1000);
  });

  it('has other UIOs once it is completed with silent self-loops', () => {
    for (const [name, uio] of Object.entries(CHUN.derived.uioWhenNullSelfLoopsAreSearched)) {
      const { mealy, state, spell } = example(FIG1, name, 'loops');
      expect(spell(findUios(mealy, state).words[0])).toBe(uio);
    }
  });

  it('gives 7 partial UIOs in 12 nodes, and the cover of the paper', () => {
    const { mealy, state, listed, trace, coverOf, spell } = example(FIG1, 'g4');
    const { result, facts } = observed((recorder) => findPartialUios(mealy, state, { recorder }));
    expect(listed(result.found)).toEqual(CHUN.paper.puioOfG4);
    expect(result.nodes).toBe(CHOI.paper.chunAmer.nodes);
    expect(trace(facts)).toEqual(CHUN.derived.algorithm3TraceForG4);
    expect(coverOf(result.found).map(spell)).toEqual(CHUN.paper.chosenPuio);
  });

  it('gives 2 in 5 with pruning, where a later sibling prunes earlier ones', () => {
    const { mealy, state, listed, trace } = example('pruned-uios/fig1-spec.dot', 'v4');
    const { result, facts } = observed((recorder) =>
      findPartialUios(mealy, state, { pruned: true, recorder }),
    );
    expect({ nodes: result.nodes, puios: result.found.length }).toEqual(CHOI.paper.improved);
    expect(listed(result.found)).toEqual(CHOI.derived.improvedPuios);
    expect(trace(facts)).toEqual(CHOI.derived.improvedTrace);
    expect(facts.filter(({ kind }) => kind === 'pruned')).toEqual([
      { kind: 'pruned', node: 3, by: 5 },
      { kind: 'pruned', node: 4, by: 5 },
    ]);
  });
});

describe('counterexamples to the printed searches', () => {
  it('loses no partial UIO when an input swaps two rivals', () => {
    const chun = example('partial-uios/derived-lost-puio-spec.dot', 'g0');
    expect(chun.listed(findPartialUios(chun.mealy, chun.state).found)).toEqual(
      CHUN.derived['derived-lost-puio'].repairedAlgorithm3,
    );
    const choi = example('pruned-uios/derived-lost-puio-spec.dot', 'v0');
    expect(choi.listed(findPartialUios(choi.mealy, choi.state, { pruned: true }).found)).toEqual(
      CHOI.derived['derived-lost-puio'].repairedAlgorithm,
    );
  });

  it('bounds the length of the unpruned search, not its nodes', () => {
    const { mealy, state, spell } = example('partial-uios/derived-counter-cutoff-spec.dot', 'g3');
    const [pruned, unpruned] = [false, true].map((unpruned) =>
      findUios(mealy, state, { unpruned }),
    );
    expect(spell(pruned.words[0])).toBe(CHUN.derived['derived-counter-cutoff'].algorithm2);
    expect(unpruned.words).toEqual(pruned.words);
    expect(unpruned.nodes).toBeGreaterThan(2 * 4 ** 2);
  });

  it('finds a cheaper cover among inner nodes', () => {
    const { mealy, state, coverOf, inputs } = example(
      'pruned-uios/derived-prefix-cover-spec.dot',
      'v0',
    );
    const best = (innerNodes) =>
      coverOf(findPartialUios(mealy, state, { pruned: true, innerNodes }).found)
        .map((word) => word.map((input) => inputs[input]).join(' '))
        .sort();
    const expected = CHOI.derived['derived-prefix-cover'];
    expect(best(false)).toEqual(expected.bestCoverFromLeaves.sequences.toSorted());
    expect(best(true)).toEqual(expected.bestCoverFromAnySequences.sequences);
  });
});

describe('against brute force', () => {
  const random = new Random(1);
  const complete = smallMachines(300, 5);
  const cases = [...complete, ...complete.map((mealy) => withGaps(mealy, random))]
    .filter(({ stateCount }) => stateCount > 1)
    .flatMap((mealy) => range(mealy.stateCount).map((state) => ({ mealy, state })));
  const lacking = cases.filter(({ mealy, state }) => !shortestUioLength(mealy, state));

  it('finds a shortest UIO, or proves that there is none', () => {
    expect(lacking.length).toBeGreaterThan(100);
    for (const { mealy, state } of cases) {
      const length = shortestUioLength(mealy, state);
      for (const most of [1, 3]) {
        const { kind, words } = findUios(mealy, state, { most });
        expect([kind, words?.[0].length]).toEqual([length ? 'found' : 'none', length]);
      }
    }
  });

  it.each([
    ['UIOs', {}],
    ['circuits', { circuits: true }],
    ['UIOs on allowed transitions', { allows: (state, input) => (state + input) % 3 > 0 }],
  ])('lists the first few %s', (_, { circuits, allows }) => {
    for (const { mealy, state } of cases.filter((_, index) => index % 3 === 0)) {
      const expected = [];
      for (const word of allWords(mealy.inputCount, 4)) {
        const cells = cellsOn(mealy, state, word);
        const isAllowed = (cell, i) =>
          allows?.(Math.floor(cell / mealy.inputCount), word[i]) ?? true;
        if (cells.length < word.length || !cells.every(isAllowed)) continue;
        if (circuits && mealy.next[cells.at(-1)] !== state) continue;
        if (expected.some((earlier) => isPrefix(earlier, word))) continue;
        if (statesAlike(mealy, state, word).length === 0) expected.push(word);
      }
      const result = findUios(mealy, state, { most: 5, longest: 4, circuits, allows });
      expect(result.words ?? []).toEqual(expected.slice(0, 5));
    }
  });

  it('never says "none" because a limit cut the search', () => {
    for (const { mealy, state } of cases) {
      const length = shortestUioLength(mealy, state);
      if (!length) continue;
      expect(findUios(mealy, state, { longest: length - 1 })).toMatchObject({ cut: 'length' });
      expect(findUios(mealy, state, { work: 5 }).kind).toBe('unknown');
    }
  });

  it('gives true exclusion sets, and prunes only what is dominated', () => {
    const dominates = (x, y) =>
      x.word.length <= y.word.length && x.exclusion.every((rival) => y.exclusion.includes(rival));
    for (const { mealy, state } of lacking) {
      const all = findPartialUios(mealy, state).found;
      const kept = findPartialUios(mealy, state, { pruned: true }).found;
      for (const { word, exclusion } of [...all.slice(0, 20), ...kept]) {
        expect(exclusion).toEqual(statesAlike(mealy, state, word));
        expect(exclusionSet(mealy, state, word)).toEqual(exclusion);
      }
      expect(all.every((y) => kept.some((x) => dominates(x, y)))).toBe(true);
      expect(kept.some((y) => kept.some((x) => x !== y && dominates(x, y)))).toBe(false);
    }
  });

  it('finds the cheapest cover among all words, or that there is none', () => {
    for (const { mealy, state } of lacking) {
      const { found } = findPartialUios(mealy, state, { pruned: true, innerNodes: true });
      for (const extraTest of [0, 4]) {
        const cover = chooseCover(rivalsOf(mealy, state), found, { extraTest });
        const cost = cover.best ? costOfCover(found, cover.best, extraTest) : Infinity;
        expect(cost).toBe(cheapestCoverCost(mealy, state, extraTest));
      }
    }
  });

  it('identifies every state on any budget, and is right where it claims the optimum', () => {
    const budgets = [{}, { work: 0 }, { work: 3000 }, { meter: new Meter({ work: 0 }) }];
    for (const mealy of complete) {
      for (const budget of budgets) {
        identifyingSets(mealy, refine(mealy), budget).forEach(
          ({ words, uio, isOptimal }, state) => {
            const alike = words.map((word) => statesAlike(mealy, state, word));
            expect(alike[0].filter((rival) => alike.every((set) => set.includes(rival)))).toEqual(
              [],
            );
            const length = shortestUioLength(mealy, state);
            if (uio !== 'unknown') expect(uio === 'found').toBe(length !== undefined);
            if (budget === budgets[0]) expect(isOptimal).toBe(true);
            if (!isOptimal) return;
            expect(sum(words, (word) => word.length)).toBe(
              length ?? cheapestCoverCost(mealy, state, 0),
            );
          },
        );
      }
    }
  });
});

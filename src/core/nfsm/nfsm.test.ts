import { describe, expect, it } from 'vitest';
import { fixtureJson, fixtureMachine } from '../../testing/fixtures';
import { machineOf } from '../../testing/machines';
import { graphOf, randomNfsm, spelt } from '../../testing/nfsm';
import { allTests, answersTo, edgesOn, submachinesOf } from '../../testing/oracle-nfsm';
import { Meter } from '../budget';
import { NONE, range } from '../collections';
import { compile } from '../machine/compile';
import { differenceBetween } from '../machine/difference';
import { machineFromNames } from '../machine/model';
import { checkProperty } from '../machine/properties';
import { Random } from '../random';
import { responsesWithCopies } from './d-distinguishing';
import { distinguishingTest } from './distinguishing-test';
import { toNfsm } from './nfsm';
import { choicesIn } from './nondeterminism';
import { convertToObservable } from './observable-machine';
import { pairStudy } from './pair-study';
import { pairTable } from './pair-table';
import { pairKey, pairsOf, RDistinguishing } from './pairs';
import { deterministicCover, transferTo } from './reach';
import { RELATIONS } from './relations';
import { submachineCount } from './submachines';
import { placesOf, unfold } from './unfold';

const meter = new Meter();
const machines = (shape, count) => {
  const random = new Random(count);
  return range(count).map((round) => randomNfsm({ ...shape, states: 2 + (round % 3) }, random));
};

function traceBetween(first, second, relation) {
  const { kind, symbols, product } = differenceBetween(first, second, relation);
  if (kind === 'equivalent' || !product.counterexample) return undefined;
  const { inputs, outputs, onlyIn } = product.counterexample;
  return {
    onlyIn,
    trace: inputs
      .map((input, place) => `${symbols.inputs[input]}/${symbols.outputs[outputs[place]]}`)
      .join(' '),
  };
}

describe('making a machine observable', () => {
  const fixture = (name) => fixtureMachine(`observable/${name}.dot`);
  const expected = fixtureJson('observable/expected.json');
  const built = (named) => compile(machineFromNames(named));

  it('gives the corrected table', () => {
    const machine = fixture('fig2-nfsm');
    const { rows, minimal } = convertToObservable(machine);
    expect(
      rows.map(({ members }) => members.map((state) => machine.names.states[state]).sort()),
    ).toEqual(expected.fig2.paper.states);
    expect(
      minimal.transitions
        .filter(({ from }) => from === 'A+D')
        .map(({ input, output, to }) => `${input}/${output} ${to}`),
    ).toEqual(['a/x B+D', 'a/y E']);
    expect(minimal.transitions).toHaveLength(8);
    expect(traceBetween(built(minimal), fixture('fig2-observable-corrected'))).toBeUndefined();
    expect(checkProperty(built(minimal), 'deterministic').holds).toBe(false);
  });

  it.each([
    ['table1-as-printed', expected.fig2.derived.table1Differences],
    ['fig4-as-printed', expected.fig2.derived.fig4Differences],
  ])('finds the error in %s', (name, differences) => {
    expect(differences.map(({ trace }) => trace)).toContain(
      traceBetween(fixture('fig2-nfsm'), fixture(name)).trace,
    );
  });

  it.each([
    ['fig1b-nfsm', 6, 3],
    ['fig9a', 4, 3],
  ])('turns %s into %i states, and then %i', (name, subsets, merged) => {
    const { observable, minimal } = convertToObservable(fixture(name));
    expect([observable.states.length, minimal.states.length]).toEqual([subsets, merged]);
  });

  it('takes a silent step as a label, or else unseen', () => {
    const { observable } = convertToObservable(fixture('fig5-transport-events'));
    expect([observable.states.length, observable.transitions.length]).toEqual([18, 27]);
    const silent = compile(machineOf('p tau - q', 'q a 1 p', 'p a 0 p'));
    expect(
      convertToObservable(silent, 'tau')
        .minimal.transitions.map(({ input, output }) => input + output)
        .sort(),
    ).toEqual(['a0', 'a1']);
    expect(choicesIn(toNfsm(silent), 0).map(({ kinds }) => kinds)).toEqual([['internal']]);
  });

  it('tells the kinds of nondeterminism apart', () => {
    const machine = compile(
      machineOf('p a 0 p', 'p a 1 p', 'p b 0 p', 'p b 0 q', 'q a 0 p', 'q a 0 q', 'q a 1 q'),
    );
    expect(choicesIn(toNfsm(machine)).map(({ kinds }) => kinds.join())).toEqual([
      'distinguishable',
      'indistinguishable',
      'distinguishable,indistinguishable',
    ]);
  });

  it('keeps the traces, and leaves nothing to merge', () => {
    for (const machine of machines({ choices: 4, gaps: 1, isObservable: false }, 150)) {
      const result = built(convertToObservable(machine).minimal);
      expect(checkProperty(result, 'observable').holds).toBe(true);
      for (const test of allTests(2, 5))
        expect(answersTo(graphOf(result, machine), test)).toEqual(
          answersTo(graphOf(machine), test),
        );
      for (const pair of pairsOf(result.names.states.length))
        expect(differenceBetween(...pair.map((initial) => ({ ...result, initial }))).kind).not.toBe(
          'equivalent',
        );
      expect(convertToObservable(result).minimal.states).toHaveLength(result.names.states.length);
    }
  });
});

it.each(RELATIONS)('finds a shortest witness against %s', (relation) => {
  const random = new Random(2);
  const verdicts = new Set();
  for (const machine of machines({ choices: 4, gaps: 1, isObservable: false }, 150)) {
    const rows = graphOf(machine).edges.map(
      ({ from, input, output, to }) => `s${from} i${input} ${machine.names.outputs[output]} s${to}`,
    );
    const changed =
      random.below(2) === 0
        ? rows.toSpliced(1 + random.below(rows.length), 1)
        : [...rows, `s${random.below(2)} i${random.below(2)} o0 s0`];
    const other = compile(machineOf(...changed));
    const [specification, actual] = [graphOf(machine), graphOf(other, machine)];
    const breaks = (test) => {
      const [allowed, given] = [specification, actual].map((graph) => [...answersTo(graph, test)]);
      const before = (answer) => answer.split(',').slice(0, -1).join();
      const [allowedAfter, givenAfter] = [allowed, given].map((some) => new Set(some.map(before)));
      const isExtra = (answer) =>
        !allowed.includes(answer) &&
        (relation === 'equivalence' || allowedAfter.has(before(answer)));
      const isReached = (answer) => answersTo(actual, test.slice(0, -1)).has(before(answer));
      const isLacking = (answer) =>
        !given.includes(answer) &&
        isReached(answer) &&
        (relation !== 'reduction' || !givenAfter.has(before(answer)));
      return given.some(isExtra) || allowed.some(isLacking);
    };
    const difference = differenceBetween(machine, other, relation);
    const length = (difference.inputs ?? difference.product?.counterexample?.inputs)?.length;
    expect(allTests(2, 6).find(breaks)?.length).toBe(length > 6 ? undefined : length);
    verdicts.add(length === undefined);
  }
  expect(verdicts.size).toBe(2);
});

describe('pairs of states', () => {
  it('gives the table of the partial example', () => {
    const { entries, core } = pairTable(
      toNfsm(fixtureMachine('partial-counting/fig2-spec.dot')),
      meter,
    );
    expect([...entries.values()]).toEqual([
      { kind: 'distinguishable', word: [0] },
      { kind: 'compatible' },
      { kind: 'covering', upper: 1, lower: 2 },
    ]);
    expect(core).toEqual([0, 1]);
  });

  it('gives the r-distinguishing sets of the paper, of which one pair is not separable', () => {
    const machine = fixtureMachine('state-counting/fig1-spec.dot');
    const [nfsm, { states }] = [toNfsm(machine), machine.names];
    const apart = new RDistinguishing(nfsm, meter);
    const sets = pairsOf(4).map((pair) => [
      pair.map((state) => states[state]).join(),
      spelt(machine.names, apart.words(...pair)),
    ]);
    expect(Object.fromEntries(sets)).toEqual(
      fixtureJson('state-counting/expected.json').fig1.paper.rDistinguishingSets,
    );
    const { entries } = pairTable(nfsm, meter);
    expect(pairsOf(4).filter((pair) => entries.get(pairKey(...pair)).kind !== 'separable')).toEqual(
      [[0, 3]],
    );
    expect(pairStudy(nfsm, [0, 3], meter).separating).toBeNull();
  });

  it('lets the answers of Hierons’s s1 grow with k, until they meet those of s2', () => {
    const machine = fixtureMachine('adaptive-counting/m0-spec.dot');
    const answers = (state, copies) =>
      responsesWithCopies(toNfsm(machine), state, [0, 0, 0], copies, meter)
        .map((one) => one.map((output) => machine.names.outputs[output]).join(''))
        .sort();
    expect([0, 1, 2].map((copies) => answers(0, copies))).toEqual([
      ['000', '110'],
      ['000', '011', '110'],
      ['000', '001', '011', '110'],
    ]);
    expect(answers(1, 0)).toEqual(['001']);
  });

  it('loses r-distinguishability where subsets overlap', () => {
    const machine = compile(
      machineOf('p a 0 q', 'p a 0 r', 'p b 0 q', 'q a 1 q', 'q b 1 q', 'r a 2 r', 'r b 2 r'),
    );
    const { minimal } = convertToObservable(machine);
    const apart = new RDistinguishing(toNfsm(compile(machineFromNames(minimal))), meter);
    const holds = (...names) => apart.holds(...names.map((name) => minimal.states.indexOf(name)));
    expect([holds('q', 'r'), holds('q', 'q+r')]).toEqual([true, false]);
  });

  it('agrees with trying every sequence and every submachine', () => {
    const kinds = new Set();
    for (const machine of [
      ...machines({ choices: 4, outputs: 3 }, 120),
      ...machines({ gaps: 3 }, 60),
    ]) {
      const graph = graphOf(machine);
      const { entries, core } = pairTable(toNfsm(machine), meter);
      const tests = allTests(2, 6);
      const areApart = (one, pair, test) => {
        const [first, second] = pair.map((state) => answersTo(one, test, state));
        return (
          first.size > 0 && second.size > 0 && [...first].every((answer) => !second.has(answer))
        );
      };
      const covers = (upper, lower) =>
        tests.every((test) =>
          [...answersTo(graph, test, lower)].every((answer) =>
            answersTo(graph, test, upper).has(answer),
          ),
        );
      const adaptively = ([one, other], depth) =>
        depth > 0 &&
        [0, 1].some((input) =>
          edgesOn(graph, one, input).every((a) =>
            edgesOn(graph, other, input).every(
              (b) => a.output !== b.output || adaptively([a.to, b.to], depth - 1),
            ),
          ),
        );
      const kindOf = (pair) => {
        if (tests.some((test) => areApart(graph, pair, test)))
          return core ? 'distinguishable' : 'separable';
        if (core)
          return ['compatible', 'covering', 'equivalent'][
            covers(...pair) + covers(pair[1], pair[0])
          ];
        if (adaptively(pair, 6)) return 'r-distinguishable';
        return [...submachinesOf(graph)].every((one) =>
          allTests(2, 3).some((test) => areApart(one, pair, test)),
        )
          ? 'd-distinguishable'
          : 'inseparable';
      };
      for (const pair of pairsOf(graph.stateCount)) {
        expect(entries.get(pairKey(...pair)).kind).toBe(kindOf(pair));
        kinds.add(kindOf(pair));
      }
      expect(submachineCount(toNfsm(machine).moves)).toBe(BigInt([...submachinesOf(graph)].length));
    }
    expect(kinds.size).toBe(8);
  });
});

it('reaches exactly the states that a sequence, or a strategy, must lead to', () => {
  for (const machine of machines({ choices: 4 }, 100)) {
    const [graph, nfsm] = [graphOf(machine), toNfsm(machine)];
    const after = (test) =>
      new Set(
        test.reduce(
          (states, input) => [
            ...new Set(states.flatMap((state) => edgesOn(graph, state, input).map(({ to }) => to))),
          ],
          [0],
        ),
      );
    const { access } = deterministicCover(nfsm, meter);
    for (const target of range(graph.stateCount)) {
      const fixed = allTests(2, 8).find(
        (test) => after(test).size === 1 && after(test).has(target),
      );
      const wins = (state, depth) =>
        state === target ||
        (depth > 0 &&
          [0, 1].some((input) =>
            edgesOn(graph, state, input).every(({ to }) => wins(to, depth - 1)),
          ));
      expect(access.get(target)).toEqual(fixed);
      expect(transferTo(nfsm, target, meter).rank[0]).toBe(
        range(5).find((depth) => wins(0, depth)) ?? Infinity,
      );
    }
  }
});

it('finds a distinguishing test of least height, exactly if there is one', () => {
  const kinds = new Set();
  for (const machine of machines({ choices: 2, outputs: 3 }, 150)) {
    const [graph, nfsm] = [graphOf(machine), toNfsm(machine)];
    const states = range(graph.stateCount);
    const solves = (runs, depth) =>
      runs.length < 2 ||
      (depth > 0 &&
        [0, 1].some((input) =>
          range(3).every((output) =>
            solves(
              runs.flatMap((state) =>
                edgesOn(graph, state, input)
                  .filter((edge) => edge.output === output)
                  .map(({ to }) => to),
              ),
              depth - 1,
            ),
          ),
        ));
    const test = distinguishingTest(nfsm, meter);
    expect(test.height).toBe(range(9).find((depth) => solves(states, depth)));
    kinds.add(test.kind);
    if (test.kind !== 'found') continue;
    const { nodes, isCutShort } = unfold(nfsm, states, (left) =>
      left.length < 2 ? NONE : test.policy(placesOf(left)),
    );
    expect(isCutShort).toBe(false);
    expect(
      new Set(
        nodes.filter(({ input }) => input === NONE).map(({ candidates }) => candidates[0].origin),
      ).size,
    ).toBe(states.length);
  }
  expect([...kinds].sort()).toEqual(['found', 'none']);
});

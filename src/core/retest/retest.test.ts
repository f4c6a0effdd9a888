import { describe, expect, it } from 'vitest';
import { fixtureDrawing, fixtureJson, fixtureMachine, fixtureSuite } from '../../testing/fixtures';
import { machineOf, named, sampleMachine, testsOf } from '../../testing/machines';
import { findSurvivor, passes } from '../../testing/oracle';
import { conforms } from '../../testing/oracle-all-machines';
import { EDITS } from '../../testing/revisions';
import { problemOf } from '../../testing/suites';
import { generate } from '../generate/generate';
import { compile, decompile, inSymbolsOf, toMealy } from '../machine/compile';
import { renameState, replaceTransitions } from '../machine/edit';
import { machineToNames } from '../machine/model';
import { Random } from '../random';
import { changesBetween, matchedByName, revisionOf } from './changes';
import { checkRetest } from './check';

const { paper, derived } = fixtureJson('retesting/expected.json');
const lengthOf = ({ tests, inputs }) => tests + inputs;

/** The paper's old machines are lost, so these differ by a new output on each modified transition. */
function example(file, modified, identifiers = {}) {
  const machine = fixtureDrawing(`retesting/${file}`);
  const nameOf = (id) => machine.states.find((state) => state.id === id).name;
  const isListed = ({ from, input }) =>
    modified.some((one) => one.join() === `${nameOf(from)},${input}`);
  const old = {
    ...machine,
    transitions: machine.transitions.map((one) =>
      isListed(one) ? { ...one, output: `old ${one.id}` } : one,
    ),
  };
  const choices = {
    identifiers: Object.entries(identifiers).flatMap(([state, words]) =>
      words.map((word) => ({ state, inputs: word.split(' ') })),
    ),
    preambles: [],
  };
  return (options = {}) =>
    generate(compile(machine), {
      method: 'retest',
      revision: revisionOf(old, machine),
      choices,
      options,
    });
}

function untouched({ specification: { mealy }, retest }) {
  const without = (table) =>
    table.map((value, cell) => (retest.modified.includes(cell) ? -1 : value));
  return { ...mealy, next: without(mealy.next), output: without(mealy.output) };
}

const isModified = ({ retest: { changes } }, index) =>
  [...changes.added, ...changes.changed].includes(index);

function survivorOf(suite, tests = testsOf(suite)) {
  const { mealy } = suite.specification;
  return findSurvivor(mealy, tests, mealy.stateCount, untouched(suite));
}

const implementation = (file, { specification }) =>
  toMealy(inSymbolsOf(specification.names, fixtureMachine(`retesting/${file}`)));

describe('the examples of El-Fakih et al.', () => {
  it('takes 24 in the general form of Case 1, and 13 in the ordered one', () => {
    const retest = example(paper.case1.machine, paper.case1.modified, paper.case1.identifiers);
    const [general, ordered] = ['general', 'ordered'].map((form) => retest({ form }));
    expect([general.retest.case, lengthOf(general.size), lengthOf(ordered.size)]).toEqual([
      1, 24, 13,
    ]);
    expect([survivorOf(general), survivorOf(ordered)]).toEqual([null, null]);
  });

  it('takes 18 against 32 for an added state', () => {
    const { machine, modified, identifier } = paper.case3AddedState;
    const identifiers = Object.fromEntries(
      ['s1', 's2', 's3', 's4'].map((state) => [state, identifier]),
    );
    const suite = example(machine, modified, identifiers)();
    expect([suite.retest.case, lengthOf(suite.size), lengthOf(suite.retest.full)]).toEqual([
      3, 18, 32,
    ]);
    expect(survivorOf(suite)).toBeNull();
  });

  it('lets a fault through by Theorem 4 as printed, and by neither repair', () => {
    const { modified, identifiers } = derived.theorem4Gap;
    const retest = example('theorem4-gap-spec.dot', modified, identifiers);
    const outcomes = ['none', 'test', 'no-admission'].map((repair) => {
      const suite = retest({ repair });
      return [
        suite.guarantee,
        passes(
          implementation('theorem4-gap-impl.dot', suite),
          suite.specification.mealy,
          testsOf(suite),
        ),
        survivorOf(suite) !== null,
      ];
    });
    expect(outcomes).toEqual([
      ['unproven', true, true],
      ['changes', false, false],
      ['changes', false, false],
    ]);
  });

  it('finds the implementation that swaps two states when only modified transitions are tested', () => {
    const suite = example('case3-swap-spec.dot', derived.case3Swap.modified)();
    const machine = fixtureMachine('retesting/case3-swap-spec.dot');
    const tests = fixtureSuite('retesting/case3-swap-modified-only.txt', machine);
    const { reduction, swapped } = checkRetest(problemOf(machine, tests), suite.retest.modified);
    expect([reduction.verdict, swapped.map((state) => machine.names.states[state])]).toEqual([
      'incomplete',
      ['s3', 's4'],
    ]);
    expect(
      passes(
        implementation('case3-swap-impl.dot', suite),
        suite.specification.mealy,
        testsOf(suite),
      ),
    ).toBe(false);
  });
});

/** An edit of the given kind and up to two of any. Versions that do not meet the preconditions are passed over. */
function* revisions(kind, flavour, count) {
  const random = new Random(kind.length);
  const edits = Object.values(EDITS);
  while (count > 0) {
    const base = named(
      sampleMachine(
        { states: 3 + random.below(3), inputs: 2 + random.below(2), outputs: 2 + random.below(2) },
        random,
      ),
    );
    const whole = decompile(toMealy(base), base.names);
    const old =
      kind === 'transition added' || random.below(3) === 0
        ? EDITS['transition deleted'](whole, random)
        : whole;
    let machine = EDITS[kind](old, random);
    for (let more = random.below(3); more > 0 && machine.states.length > 2; more--)
      machine = edits[random.below(edits.length)](machine, random);
    const form = random.below(2) === 0 ? 'ordered' : 'general';
    const repair = random.below(4) === 0 ? 'no-admission' : 'test';
    const suite = generate(compile(machine), {
      method: 'retest',
      revision: revisionOf(old, machine),
      options: { flavour, form, repair },
    });
    if (suite.refusal) continue;
    count--;
    yield { machine, suite, random };
  }
}

describe.each(['hsi', 'wp', 'w'])('re-tests in the %s flavour', (flavour) => {
  it.each(Object.keys(EDITS))('let no wrong implementation pass: %s', (kind) => {
    const cases = new Set();
    for (const { suite } of revisions(kind, flavour, 250)) {
      expect(survivorOf(suite)).toBeNull();
      cases.add(suite.retest.case);
    }
    expect(cases.size).toBeGreaterThan(1);
  });
});

describe('checking under the assumption', () => {
  it('agrees with enumeration, and shows a machine that keeps the unmodified transitions', () => {
    const verdicts = new Set();
    for (const kind of Object.keys(EDITS)) {
      for (const { machine, suite, random } of revisions(kind, 'hsi', 60)) {
        const { mealy } = suite.specification;
        const problem = problemOf(
          compile(machine),
          testsOf(suite).filter(() => random.below(4) > 0),
        );
        const tests = testsOf(problem);
        const { reduction } = checkRetest(
          { ...problem, specification: suite.specification },
          suite.retest.modified,
        );
        verdicts.add(reduction.verdict);
        expect(reduction.verdict).toBe(survivorOf(suite, tests) ? 'incomplete' : 'complete');
        if (reduction.verdict !== 'incomplete') continue;
        const faulty = toMealy(
          inSymbolsOf(suite.specification.names, compile(reduction.specimen.machine)),
        );
        expect([passes(faulty, mealy, tests), conforms(mealy, faulty)]).toEqual([true, false]);
        const kept = machineToNames(machine).transitions.filter(
          (_, index) => !isModified(suite, index),
        );
        const shown = machineToNames(reduction.specimen.machine);
        expect(shown.transitions).toEqual(
          expect.arrayContaining(kept.filter(({ from }) => shown.states.includes(from))),
        );
      }
    }
    expect([...verdicts].sort()).toEqual(['complete', 'incomplete']);
  });
});

describe('changes', () => {
  const old = machineOf('A x 0 B', 'A y 0 A', 'B x 1 A', 'B y 0 B');
  const retestOf = (machine) =>
    generate(compile(machine), { method: 'retest', revision: revisionOf(old, machine) });

  it('are none after a renaming, and then no test is needed', () => {
    const machine = renameState(old, 1, 'Other');
    expect(changesBetween(old, machine)).toMatchObject({
      added: [],
      changed: [],
      removed: [],
      addedStates: [],
    });
    expect(retestOf(machine).size.tests).toBe(0);
  });

  it('are found by name between files that list their states in another order', () => {
    const machine = { ...machineOf('B x 1 A', 'B y 1 B', 'A x 0 B'), initial: 1 };
    expect(changesBetween(matchedByName(old, machine), machine)).toMatchObject({
      added: [],
      changed: [1],
      removed: [{ input: 'y' }],
      isInitialKept: true,
    });
  });

  it('are refused where the guarantee would not hold', () => {
    expect(retestOf({ ...old, initial: 1 }).refusal.flaw).toBe('initial');
    const merged = replaceTransitions(old, [2], [{ ...old.transitions[2], output: '0' }]);
    expect(retestOf(merged).refusal).toMatchObject({
      flaw: 'new',
      alike: expect.arrayContaining(['A', 'B']),
    });
  });
});

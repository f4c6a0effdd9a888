import { describe, expect, it } from 'vitest';
import { titleOf } from '../../../explain/diagnose/verdict';
import { diagnosisWalkthrough } from '../../../explain/diagnose/walkthrough';
import { diagnoseMachine, diagnoseRecord, factsOf, fixtureRuns } from '../../../testing/diagnosis';
import { fixtureJson, fixtureSuite } from '../../../testing/fixtures';
import { behaveAlike, singleFaults, withRules } from '../../../testing/oracle-system';
import { built, paperSystem, randomSystem } from '../../../testing/systems';
import { range } from '../../collections';
import { namedFault } from '../../machine/faults';
import { Random } from '../../random';

const expected = fixtureJson('communicating/expected.json');
const paper = paperSystem();
const { product, system } = built(paper, 'specification');
const tests = fixtureSuite('communicating/suite.txt', product);

/** "t11:x,s12" */
function label({ from, input, output, to }) {
  const [name] = Object.entries(expected.transitions).find(([, text]) =>
    text.startsWith(`${from} ${input}/`),
  );
  return `${name}:${output},${to}`;
}

const faults = singleFaults(paper.components);
const faultsOf = (...labels) => faults.filter((fault) => labels.includes(label(fault)));
const blamed = ({ groups, mealy, names }) =>
  groups.flat().map(([fault]) => namedFault(mealy, names, fault));

function diagnosed(sample, planted, request = {}) {
  const specification = built(sample, 'specification');
  const actual = built({ ...sample, ...withRules(sample, planted) }, 'implementation').product;
  return diagnoseMachine(specification.product, actual, {
    strategy: 'communicating',
    system: specification.system,
    ...request,
  });
}

function countsIn(diagnosis) {
  const counts = ['local-candidates', 'pruned'].flatMap((kind) =>
    factsOf(diagnosis, kind).map(({ left }) => left.total),
  );
  return [...new Set([...counts, ...factsOf(diagnosis, 'cross-verified').map(({ left }) => left)])];
}

describe('the example of Yang and Kim', () => {
  it('goes from 13 candidates to 7, 3 and 1', async () => {
    const diagnosis = await diagnosed(paper, faultsOf('t11:x,s12'), { tests });
    expect(countsIn(diagnosis)).toEqual([13, 7, 3, 1]);
    expect(factsOf(diagnosis, 'skipped').map(({ number }) => number)).toEqual([2, 4]);
    expect([blamed(diagnosis).map(label), titleOf(diagnosis)]).toEqual([
      ['t11:x,s12'],
      'Located and confirmed',
    ]);
  });

  it('goes from 10 to 9, 3 and a group of 2 that cannot be split', async () => {
    const diagnosis = await diagnosed(paper, faultsOf('t23:b,s22'), { tests });
    expect(countsIn(diagnosis)).toEqual([10, 9, 3, 2]);
    expect([diagnosis.groups.length, blamed(diagnosis).map(label)]).toEqual([
      1,
      expected.paper.iut2.diagnosis,
    ]);
    const walkthrough = diagnosisWalkthrough(diagnosis);
    expect(
      range(walkthrough.stepCount).every((index) => walkthrough.step(index).text.length > 0),
    ).toBe(true);
  });

  it('says "assuming one fault" from recorded runs alone', async () => {
    const diagnosis = await diagnoseRecord(
      product,
      fixtureRuns('communicating/observed-iut1.txt', product),
      { system },
    );
    expect([blamed(diagnosis).map(label), titleOf(diagnosis)]).toEqual([
      ['t11:x,s12'],
      'Located, assuming one fault',
    ]);
  });

  it.each([
    ['the paper’s suite', tests],
    ['its own tests', undefined],
  ])('ends as it should for all 40 single faults, with %s', async (_, tests) => {
    const ends = { exact: 0, group: 0, unseen: [], livelock: [] };
    for (const fault of faults) {
      const diagnosis = await diagnosed(paper, [fault], { tests });
      const found = blamed(diagnosis).map(label);
      if (diagnosis.verdict === 'no-fault-seen') ends.unseen.push(label(fault));
      else expect([diagnosis.verdict, found.includes(label(fault))]).toEqual(['located', true]);
      if (!built({ ...paper, ...withRules(paper, [fault]) }, 'specification'))
        ends.livelock.push(label(fault));
      else if (found.length > 0) ends[found.length === 1 ? 'exact' : 'group']++;
    }
    const { equivalentToSpec, livelocking } = expected.derived;
    expect({ ...ends, unseen: ends.unseen.sort(), livelock: ends.livelock.sort() }).toEqual({
      exact: 22,
      group: 12,
      unseen: equivalentToSpec,
      livelock: livelocking,
    });
  });

  it('needs confirmation to see through a double fault', async () => {
    const { faults: pair, wrongSurvivors } = expected.derived.doubleFaultNeedingConfirmation;
    const unconfirmed = await diagnosed(paper, faultsOf(...pair), {
      tests,
      options: { confirm: 'no' },
    });
    expect([blamed(unconfirmed).map(label), titleOf(unconfirmed)]).toEqual([
      wrongSurvivors,
      'Located, assuming one fault',
    ]);
    expect(titleOf(await diagnosed(paper, faultsOf(...pair), { tests }))).toBe('Several faults');
  });

  it('confirms no wrong answer for any double fault', async () => {
    const pairs = faults.flatMap((one, index) =>
      faults
        .slice(index)
        .flatMap((other) =>
          one.from === other.from && one.input === other.input ? [] : [[one, other]],
        ),
    );
    const verdicts = new Set();
    for (const pair of pairs) {
      const diagnosis = await diagnosed(paper, pair, { tests });
      verdicts.add(diagnosis.verdict);
      for (const fault of blamed(diagnosis))
        expect(
          behaveAlike(withRules(paper, [fault]), withRules(paper, pair), paper.externalInputs),
        ).toBe(true);
    }
    expect([pairs.length, verdicts.has('located'), verdicts.has('unexplained')]).toEqual([
      700,
      true,
      true,
    ]);
  });
});

describe('on seeded systems', () => {
  it('ends with exactly the single faults that behave like the implementation', async () => {
    const random = new Random(3);
    const samples = range(80)
      .map(() => randomSystem(random))
      .filter((sample) => built(sample, 'specification'));
    for (const sample of samples) {
      const all = singleFaults(sample.components);
      const planted = all[random.below(all.length)];
      const isAlike = (rules) =>
        behaveAlike(withRules(sample, rules), withRules(sample, [planted]), sample.externalInputs);
      const diagnosis = await diagnosed(sample, [planted], { longestConfirmation: 2000 });
      const twins = isAlike([]) ? [] : all.filter((fault) => isAlike([fault]));
      expect(new Set(blamed(diagnosis))).toEqual(new Set(twins));
    }
    expect(samples.length).toBeGreaterThan(40);
  });
});

import { expect, it } from 'vitest';
import { select } from '../../core/check/amend/select';
import { check } from '../../core/check/check';
import { recordProof } from '../../core/check/prove/proof';
import { passingMachines } from '../../core/check/refute/passing';
import { verifiedWitness } from '../../core/check/refute/witness';
import { mutationScore } from '../../core/check/score/score';
import { range } from '../../core/collections';
import { inSymbolsOf, toMealy } from '../../core/machine/compile';
import { Random } from '../../core/random';
import { completedFixture, fixtureSuite } from '../../testing/fixtures';
import { named, sampleMachine } from '../../testing/machines';
import { fixtureProblem, generatedTests, problemOf, randomTests } from '../../testing/suites';
import { plainText } from '../text';
import { derivationWalkthrough, selectionWalkthrough } from './derivation';
import { explainMasking } from './masking';
import { explainScore } from './measures';
import { proofWalkthrough } from './proof';
import { placedAt, searchWalkthrough } from './search';
import { explainDifferences, explainVerdict } from './verdict';

const stepsOf = (walkthrough) =>
  range(walkthrough.stepCount).map((index) => walkthrough.step(index));
const textsOf = (walkthrough) => stepsOf(walkthrough).map(({ text }) => plainText(text));

it('words every step of every walkthrough, and ticks off every transition once', () => {
  const random = new Random(12);
  for (let round = 0; round < 60; round++) {
    const extra = round % 2;
    const machine = named(
      sampleMachine({ states: 1 + random.below(3), inputs: 2, outputs: 2 }, random),
    );
    const tests =
      round < 20
        ? generatedTests(machine, round % 4 < 2 ? 'h' : 'spyh', extra)
        : randomTests(toMealy(machine), 4, 12, random);
    const problem = problemOf(machine, tests, extra);
    const result = check(problem);
    const walkthroughs = [
      searchWalkthrough(problem, passingMachines(problem, { record: true, work: 1500 })),
    ];
    if (result.derivation) walkthroughs.push(derivationWalkthrough(problem, result.derivation));
    if (result.verdict === 'complete')
      walkthroughs.push(selectionWalkthrough(problem, select(problem)));
    if (result.proof) {
      const proof = proofWalkthrough(problem, recordProof(problem, result.proof.cover));
      const counts = stepsOf(proof).map(({ verified }) => verified);
      expect(counts).toEqual(counts.toSorted((a, b) => a - b));
      expect(counts.at(-2)).toBe(result.proof.verified.length);
      walkthroughs.push(proof);
    }
    for (const text of walkthroughs.flatMap(textsOf))
      expect(text).toMatch(/^(?!.*(undefined|NaN| {2}))[A-Z\d].*\.$/);
  }
});

it('shows the domains and the one real choice of the first figure of Zhu and Chanson', () => {
  const problem = fixtureProblem(
    'indistinguishable/fig1-spec.dot',
    'indistinguishable/fig1-uio.txt',
  );
  const census = passingMachines(problem, { record: true });
  const texts = textsOf(searchWalkthrough(problem, census));
  expect(texts).toContainEqual(expect.stringMatching(/after "b" from .* is "q2" and "q0"\.$/));
  expect(texts.filter((text) => text.startsWith('Back'))).toEqual([
    expect.stringContaining('after "b",'),
  ]);
  expect(placedAt(census, texts.length - 1).size).toBe(13);
});

it('describes a witness, and never calls a full score complete', () => {
  const problem = fixtureProblem('spyh/turnstile.dot', 'spyh/printed-four-tests.txt', 1);
  const result = check(problem);
  expect(plainText(explainVerdict(problem, result))).toBe(
    'This faulty machine has 3 states and passes all 4 tests.',
  );
  expect(plainText(explainDifferences(problem, result.witness)[0])).toMatch(
    /^"extra" is an extra state/,
  );
  const score = plainText(explainScore(mutationScore(problem, { kind: 'single' })));
  expect(score).toMatch(/^100%.*no proof/);
  expect(score).not.toContain('complete');
});

it('shows where a faulty machine parts from the tour and rejoins it unseen', () => {
  const [spec, impl] = ['fig7-spec', 'fig8-impl'].map((name) =>
    completedFixture(`uio-tours/${name}.dot`),
  );
  const problem = problemOf(spec, fixtureSuite('uio-tours/fig7-tour1.txt', spec));
  const witness = verifiedWitness(problem, toMealy(inSymbolsOf(spec.names, impl)), range(5));
  expect(plainText(explainMasking(problem, witness).text)).toMatch(
    /^At input 6 .* goes to "s4" instead of "s2"\. At input 8 both are in /,
  );
});

import { expect, it } from 'vitest';
import { fixtureMachine, fixtureText } from '../../testing/fixtures';
import { groupBy, range } from '../collections';
import { generate } from '../generate/generate';
import { classesAt, provedAfter } from './convergence';
import { wordOf } from './paths';

it('has the classes of the SPY paper after each transition', () => {
  const suite = generate(
    fixtureMachine('spy/s0.dot'),
    { method: 'spy', extra: 1 },
    { record: true },
  );
  const { tree, specification } = suite;
  const { paper, derived } = JSON.parse(fixtureText('spy/expected.json'));
  const proved = provedAfter(specification.mealy, tree, suite.verified);
  const spell = (node) =>
    wordOf(tree, node)
      .map((input) => 'ab'[input])
      .join(' ');

  const folds = suite.recording.entries.filter(({ fact }) => fact.kind === 'verified');
  const anchors = folds.map(({ nodes }, index) => {
    const classOf = classesAt(
      specification.mealy,
      tree,
      nodes,
      (node) => proved[node] <= index + 1,
    );
    const classes = groupBy(range(nodes), (node) => classOf[node]);
    return [0, 1].map((anchor) => classes.get(anchor).map(spell).sort());
  });
  expect(anchors).toEqual([
    paper.iterations[0].classes,
    paper.iterations[1].classes,
    derived.finalClasses,
  ]);
});

import type { ReactNode } from 'react';
import { withChoices } from '../../core/nfsm/possibilities';
import { wordOf } from '../../core/suite/paths';
import { figure } from '../../explain/text';
import { Vocabulary } from '../../explain/vocabulary';
import type { Generated } from '../../workers/jobs/generate';
import { Paged } from '../shared/controls/Paged';
import { shown } from '../shared/prose/labels';
import { showWhy, tellsWhy } from './TestTools';
import { stepThroughTest, usePlayback } from './playback-store';

const MOST_INPUTS_SHOWN = 80;

export function TestList({ result }: { result: Generated }): ReactNode {
  const { suite, tests } = result;
  const current = usePlayback(({ test }) => test?.index);
  const { mealy, names } = suite.specification;
  const speak = new Vocabulary(mealy, names, suite.tree);

  const row = (index: number): ReactNode => {
    const word = wordOf(suite.tree, tests[index]);
    const start = word.slice(0, MOST_INPUTS_SHOWN);
    const outputs = speak.outputNames(mealy.initial, start);
    return (
      <li key={index} aria-current={index === current}>
        <span className="test-number muted">{figure(index + 1)}</span>
        <span className="test-steps grow">
          {speak.inputNames(start).map((input, position) => (
            <span key={position}>
              <code>{shown(input)}</code>{' '}
              <code className="muted">{shown(outputs[position])}</code>{' '}
            </span>
          ))}
          {word.length > start.length && <span>and {figure(word.length - start.length)} more</span>}
        </span>
        {tellsWhy(result) && (
          <button
            className="quiet"
            aria-label={`Why test ${index + 1}?`}
            onClick={() => showWhy(result, index)}
          >
            Why?
          </button>
        )}
        <button
          aria-label={`Step through test ${index + 1}`}
          onClick={() => stepThroughTest(index)}
        >
          Step through
        </button>
      </li>
    );
  };
  return (
    <Paged count={tests.length} startAt={current}>
      {(indices) => (
        <>
          <p className="list-intro muted">
            Each test starts with a reset. Under each input{' '}
            {withChoices(suite.specification)
              ? 'are the outputs that can come. Which of them are allowed depends on the answers before'
              : 'is the output to expect'}
            .{names.outputs.includes('') && ` ${shown('')} is no output.`}
          </p>
          <ol className="test-list small">{indices.map(row)}</ol>
        </>
      )}
    </Paged>
  );
}

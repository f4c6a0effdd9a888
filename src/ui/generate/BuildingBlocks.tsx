import type { ReactNode } from 'react';
import type { CountingEvidence } from '../../core/generate/counting/counting';
import type { EndingKind } from '../../core/generate/facts';
import type { Suite } from '../../core/generate/generate';
import { usesOwnIdentifiers } from '../../core/generate/options';
import { declarationOf } from '../../core/generate/plan';
import { accessSequence } from '../../core/identify/cover';
import type { State, Word } from '../../core/machine/mealy';
import { METHOD_NARRATION } from '../../explain/construction/methods';
import { countingBlocks } from '../../explain/counting/blocks';
import type { Term } from '../../explain/glossary';
import { Vocabulary } from '../../explain/vocabulary';
import type { Generated } from '../../workers/jobs/generate';
import { Paged } from '../shared/controls/Paged';
import { TableHead } from '../shared/controls/TableHead';
import { Definition } from '../shared/prose/Definition';
import { Prose, Sequence, StateName } from '../shared/prose/Prose';
import { ExhibitView } from '../stepper/ExhibitView';
import { goToIdentifying } from './method-actions';

const HEADINGS: Record<EndingKind, { label: string; term: Term }> = {
  characterising: { label: 'Characterising set W', term: 'characterising set' },
  'within-characterising': { label: 'The part of W that identifies it', term: 'identifier' },
  'all-uios': { label: 'All UIOs', term: 'UIO' },
  'own-uio': { label: 'Identifier', term: 'identifier' },
  distinguishing: { label: 'Distinguishing sequence', term: 'distinguishing sequence' },
  adaptive: { label: 'Its way down the splitting tree', term: 'splitting tree' },
  harmonised: { label: 'Harmonised identifier', term: 'harmonised identifiers' },
};
const MOST_SEQUENCES = 40;
const SYMBOLS_AT_EACH_END = 12;

export function BuildingBlocks({ result }: { result: Generated }): ReactNode {
  const { suite } = result;
  return suite.counting ? (
    <CountingBlocks suite={suite} counting={suite.counting} />
  ) : (
    <StateBlocks result={result} />
  );
}

/** For each state: how to get there, and how to tell that one is there. */
function StateBlocks({ result: { suite, endings } }: { result: Generated }): ReactNode {
  const { mealy, names } = suite.specification;
  const { cover } = suite;
  const speak = new Vocabulary(mealy, names, suite.tree);

  const row = (state: State): ReactNode => (
    <tr key={state}>
      <th>
        <StateName name={names.states[state]} />
      </th>
      <td>
        <Sequence
          symbols={speak.inputNames(accessSequence(cover, state))}
          ends={SYMBOLS_AT_EACH_END}
        />
      </td>
      {endings.map(({ kind, byState }) => (
        <td key={kind}>
          <Answers speak={speak} state={state} words={byState[state]} />
        </td>
      ))}
    </tr>
  );
  return (
    <Paged count={mealy.stateCount}>
      {(indices) => (
        <>
          <p className="list-intro muted">
            <Prose text={METHOD_NARRATION[suite.method].identifying} />{' '}
            {(declarationOf(suite.method).takesChoices || usesOwnIdentifiers(suite.options)) && (
              <button className="link" onClick={() => goToIdentifying('overview')}>
                Choose your own
              </button>
            )}
          </p>
          <div className="building-blocks small">
            <table className="data-table">
              <TableHead
                columns={[
                  'State',
                  <>
                    Reached by (<Definition term="state cover">state cover</Definition>)
                  </>,
                  ...endings.map(({ kind }) => (
                    <>
                      <Definition term={HEADINGS[kind].term}>{HEADINGS[kind].label}</Definition> →
                      answer
                    </>
                  )),
                ]}
              />
              <tbody>{indices.map((index) => row(cover.order[index]))}</tbody>
            </table>
          </div>
        </>
      )}
    </Paged>
  );
}

function Answers({
  speak,
  state,
  words,
}: {
  speak: Vocabulary;
  state: State;
  words: readonly Word[];
}): ReactNode {
  if (words[0].length === 0) return <span className="muted">none needed</span>;
  return (
    <ul>
      {words.slice(0, MOST_SEQUENCES).map((word, index) => (
        <li key={index}>
          <Sequence symbols={speak.inputNames(word)} ends={SYMBOLS_AT_EACH_END} /> →{' '}
          <span className="answer">
            <Sequence symbols={speak.outputNames(state, word)} ends={SYMBOLS_AT_EACH_END} />
          </span>
        </li>
      ))}
      {words.length > MOST_SEQUENCES && (
        <li className="muted">and {words.length - MOST_SEQUENCES} more</li>
      )}
    </ul>
  );
}

const MOST_ROWS = 100;

function CountingBlocks({
  suite,
  counting,
}: {
  suite: Suite;
  counting: CountingEvidence;
}): ReactNode {
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      {countingBlocks(suite, counting, MOST_ROWS).map(({ text, exhibit }, index) => (
        <section key={index}>
          <p className="muted">
            <Prose text={text} />
          </p>
          {exhibit && <ExhibitView exhibit={exhibit} />}
        </section>
      ))}
    </div>
  );
}

import { useMemo, useState, type ReactNode } from 'react';
import { range } from '../../core/collections';
import type { PairEntry, PairStudy, PairTable } from '../../core/nfsm/pair-table';
import { pairKey, type StatePair } from '../../core/nfsm/pairs';
import { copiesTable, distinguishingFigure, explainPair } from '../../explain/nfsm/findings';
import { SetSpeaker } from '../../explain/nfsm/speaker';
import { joined, say, term } from '../../explain/text';
import type { Studied } from '../../workers/jobs/nfsm';
import { coreRunner } from '../../workers/runners';
import { Banner } from '../shared/controls/Banner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { Prose, StateName } from '../shared/prose/Prose';
import { ExhibitView } from '../stepper/ExhibitView';
import { TreeFigureView } from '../stepper/TreeFigureView';
import { useShine } from '../stores/spotlight';
import { useCompiledMachine } from '../stores/tested';
import './nondeterminism.css';
import { StudyView } from './StudyView';

const [runner, pairRunner] = [coreRunner(), coreRunner()];
const MOST_SETS = 12;

const SIGNS: Record<PairEntry['kind'], [sign: string, meaning: string]> = {
  distinguishable: ['≠', 'distinguishable'],
  covering: ['⊒', 'one covers the other'],
  equivalent: ['=', 'equivalent'],
  compatible: ['~', 'compatible'],
  separable: ['S', 'separable'],
  'r-distinguishable': ['r', 'r-distinguishable, not separable'],
  'd-distinguishable': ['d', 'only d-distinguishable'],
  inseparable: ['~', 'not told apart'],
  unknown: ['?', 'not settled'],
};

export function PairsPanel(): ReactNode {
  const machine = useCompiledMachine();
  const task = useMemo(
    (): LongJob<Studied<PairTable>> => (api, seconds) => api.pairs(machine, seconds),
    [machine],
  );
  const job = useLongJob(runner, task);
  if (machine.names.states.length < 2)
    return <p className="loading muted">With one state there is no pair.</p>;
  return (
    <StudyView job={job} subject="The table of pairs">
      {(table) => <Pairs table={table} />}
    </StudyView>
  );
}

function Pairs({ table: { entries, families, core } }: { table: PairTable }): ReactNode {
  const speak = new SetSpeaker(useCompiledMachine().names);
  const [pair, setPair] = useState<StatePair>([0, 1]);
  const entry = entries.get(pairKey(...pair));
  useShine(useMemo(() => ({ states: pair }), [pair]));
  const kinds = new Set([...entries.values()].map(({ kind }) => kind));
  return (
    <div className="analysis pairs scroll grow">
      <PairGrid entries={entries} picked={pair} onPick={setPair} />
      <p className="small muted">
        {[...kinds].map((kind) => SIGNS[kind].join(' ')).join(' · ')}. Pick a cell to see why.
      </p>
      {entry &&
        (core ? (
          <PairBanner pair={pair} entry={entry} />
        ) : (
          <StudiedPair pair={pair} entry={entry} />
        ))}
      {core && (
        <p>
          <Prose text={say`The ${term('core')}: ${speak.set(core)}`} />
        </p>
      )}
      {families.map(({ kind, sets, areAll }) => (
        <section key={kind}>
          <h3>
            {areAll ? 'The largest sets' : 'Some large sets'} of pairwise {kind} states
          </h3>
          <ul className="groups">
            {sets.slice(0, MOST_SETS).map((set) => (
              <li key={set.join()}>
                <Prose
                  text={joined(
                    set.map((state) => [speak.state(state)]),
                    ' ',
                  )}
                />
              </li>
            ))}
          </ul>
          {sets.length > MOST_SETS && (
            <p className="small muted">and {sets.length - MOST_SETS} more</p>
          )}
        </section>
      ))}
    </div>
  );
}

function PairGrid({
  entries,
  picked,
  onPick,
}: {
  entries: PairTable['entries'];
  picked: StatePair;
  onPick: (pair: StatePair) => void;
}): ReactNode {
  const { states } = useCompiledMachine().names;
  const cell = (column: number, row: number): ReactNode => {
    const entry = entries.get(pairKey(column, row)) ?? { kind: 'unknown' };
    const [sign, meaning] = SIGNS[entry.kind];
    return (
      <td key={column}>
        <button
          className={entry.kind}
          aria-label={`${states[column]} and ${states[row]}: ${meaning}`}
          aria-pressed={picked[0] === column && picked[1] === row}
          onClick={() => onPick([column, row])}
        >
          {entry.kind === 'covering' && entry.upper === column ? '⊑' : sign}
        </button>
      </td>
    );
  };
  return (
    <div className="pair-grid">
      <table>
        <tbody>
          {states.map((name, row) => (
            <tr key={name}>
              {range(row).map((column) => cell(column, row))}
              <th colSpan={states.length - row} scope="row">
                <StateName name={name} />
              </th>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function PairBanner({
  pair,
  entry,
  study,
}: {
  pair: StatePair;
  entry: PairEntry;
  study?: PairStudy;
}): ReactNode {
  return (
    <Banner tone="info">
      <Prose text={explainPair(new SetSpeaker(useCompiledMachine().names), pair, entry, study)} />
    </Banner>
  );
}

function StudiedPair({ pair, entry }: { pair: StatePair; entry: PairEntry }): ReactNode {
  const machine = useCompiledMachine();
  const task = useMemo(
    (): LongJob<Studied<PairStudy>> => (api, seconds) => api.pair(machine, pair, seconds),
    [machine, pair],
  );
  const result = valueOf(useLongJob(pairRunner, task));
  const study = result && 'value' in result ? result.value : undefined;
  const speak = new SetSpeaker(machine.names);
  return (
    <>
      <PairBanner {...{ pair, entry, study }} />
      {study?.test && (
        <TreeFigureView
          figure={distinguishingFigure(speak, study.test.tree, 'A test that tells them apart')}
          isOutline={false}
        />
      )}
      {study && study.withCopies.length > 0 && (
        <ExhibitView exhibit={copiesTable(speak, pair, study)} />
      )}
    </>
  );
}

import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { PairStudy } from '../../core/nfsm/pair-study';
import type { PairEntry, PairTable } from '../../core/nfsm/pair-table';
import { pairKey, type StatePair } from '../../core/nfsm/pairs';
import { copiesTable, distinguishingFigure, explainPair } from '../../explain/nfsm/findings';
import { SetSpeaker } from '../../explain/nfsm/speaker';
import { joined, say, term } from '../../explain/text';
import type { Studied } from '../../workers/jobs/nfsm';
import { coreRunner } from '../../workers/runners';
import { Banner } from '../shared/controls/Banner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { ExhibitView } from '../stepper/ExhibitView';
import { TreeFigureView } from '../stepper/TreeFigureView';
import { useShine } from '../stores/spotlight';
import { useCompiledMachine } from '../stores/tested';
import './nondeterminism.css';
import { PAIR_SIGNS, PairGrid } from './PairGrid';
import { StudyView } from './StudyView';

const [runner, pairRunner] = [coreRunner(), coreRunner()];
const MOST_SETS = 12;

export function PairsPanel(): ReactNode {
  const machine = useCompiledMachine();
  const task = useCallback<LongJob<Studied<PairTable>>>(
    (api, seconds) => api.pairs(machine, seconds),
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
        {[...kinds].map((kind) => PAIR_SIGNS[kind].join(' ')).join(' · ')}. Pick a cell to see why.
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
  const task = useCallback<LongJob<Studied<PairStudy>>>(
    (api, seconds) => api.pair(machine, pair, seconds),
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

import { useCallback, useState, type ReactNode } from 'react';
import {
  STUDIED_EXTRA_STATES,
  type Cell,
  type HierarchyStudy,
  type LevelResult,
} from '../../../core/check/score/hierarchy';
import { FAULT_CLASSES } from '../../../core/check/score/mutants';
import type { Tally } from '../../../core/check/score/score';
import { sum } from '../../../core/collections';
import type { Suite } from '../../../core/generate/generate';
import { FAULT_CLASS_NAMES, scoreOf } from '../../../explain/check/measures';
import { counted, figure } from '../../../explain/text';
import { coreRunner } from '../../../workers/runners';
import { LabelledNumber } from '../../shared/controls/NumberField';
import { Select } from '../../shared/controls/Select';
import { TableHead } from '../../shared/controls/TableHead';
import { JobBanner, LongerButton } from '../../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../../shared/jobs/use-long-job';
import { Definition } from '../../shared/prose/Definition';
import { useSettings } from '../../stores/document';
import { CoveragePlot } from './CoveragePlot';
import { OwnFaultyMachine, SurvivorView, type Opened, MutantView } from './HierarchyFaults';
import './studies.css';

const runner = coreRunner();
const ALL_CLASSES = -1;
const KINDS = { uio: 'UIOs', ds: 'the distinguishing sequence' } as const;

type Kind = keyof typeof KINDS;

export function HierarchyCoverage({ suite }: { suite: Suite }): ReactNode {
  const settings = useSettings();
  const [seed, setSeed] = useState(1);
  const [faultClass, setFaultClass] = useState(ALL_CLASSES);
  const [opened, setOpened] = useState<Opened>();
  const [showsMutant, setShowsMutant] = useState(false);
  const task = useCallback<LongJob<HierarchyStudy>>(
    (api, seconds, report) => api.hierarchy(suite.specification, settings, seed, seconds, report),
    [suite, settings, seed],
  );
  const job = useLongJob(runner, task);
  const study = valueOf(job);
  if (showsMutant)
    return (
      <MutantView
        suite={suite}
        faultClass={FAULT_CLASSES[Math.max(0, faultClass)]}
        onBack={() => setShowsMutant(false)}
      />
    );
  if (opened)
    return <SurvivorView suite={suite} opened={opened} onBack={() => setOpened(undefined)} />;
  const kinds: Kind[] = suite.options.identifiers === 'ds' ? ['ds', 'uio'] : ['uio', 'ds'];
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      <div className="row small">
        <FaultClassSelect value={faultClass} onChange={setFaultClass} />
        <LabelledNumber label="Seed" value={seed} min={0} max={2 ** 31 - 1} onChange={setSeed} />
        <button onClick={() => setShowsMutant(true)}>Make one mutant</button>
        {study && !study.isFinished && <LongerButton job={job} />}
      </div>
      <JobBanner job={job} doing="Building the levels…" />
      {study &&
        kinds.map((kind) => (
          <Results
            key={kind}
            {...{ kind, faultClass }}
            levels={study.levels[kind]}
            onOpen={setOpened}
          />
        ))}
      {study && (
        <p className="muted small">
          Each <Definition term="mutant">mutant</Definition> gets its extra states by splitting
          states, and then its faults: {figure(study.rounds)} for each kind of fault and number of
          extra states. Those that behave as the machine does are not counted. This is a sample, so
          100% does not mean complete. The bound is the paper’s, n·k^λ·(n + λ + u), for one level.
        </p>
      )}
      <OwnFaultyMachine suite={suite} />
    </div>
  );
}

function FaultClassSelect(props: { value: number; onChange: (value: number) => void }): ReactNode {
  return (
    <label className="field">
      <span className="muted">Faults</span>
      <Select
        {...props}
        options={[
          [ALL_CLASSES, 'All ten kinds'],
          ...FAULT_CLASSES.map((name, index) => [index, FAULT_CLASS_NAMES[name]] as const),
        ]}
      />
    </label>
  );
}

interface ResultsProps {
  readonly kind: Kind;
  readonly levels: readonly LevelResult[];
  readonly faultClass: number;
  readonly onOpen: (opened: Opened) => void;
}

function Results({ kind, levels, faultClass, onOpen }: ResultsProps): ReactNode {
  if (levels.length === 0)
    return <p className="muted">There are no levels with {KINDS[kind]} to compare.</p>;
  const curves = STUDIED_EXTRA_STATES.map((extra) => ({
    name: counted(extra, 'extra state'),
    points: levels.map(({ cells }) => {
      const { killed, survived } = tallyOf(cells[extra], faultClass);
      return killed + survived > 0 ? (100 * killed) / (killed + survived) : undefined;
    }),
  }));
  const score = (cell: Cell, level: number): ReactNode => {
    const tally = tallyOf(cell, faultClass);
    const mutants = cell.survivors.filter(
      (mutant) => faultClass === ALL_CLASSES || mutant.faultClass === FAULT_CLASSES[faultClass],
    );
    if (mutants.length === 0) return scoreOf(tally);
    return (
      <button
        className="link"
        title="Open a survivor"
        onClick={() => onOpen({ kind, level, mutants })}
      >
        {scoreOf(tally)}
      </button>
    );
  };
  return (
    <section aria-label={`With ${KINDS[kind]}`}>
      <h3>Faulty machines found, with {KINDS[kind]}</h3>
      <CoveragePlot curves={curves} />
      <table className="data-table small">
        <TableHead columns={['Level', 'Length', 'Bound', ...curves.map(({ name }) => name)]} />
        <tbody>
          {levels.map(({ level, length, bound, cells }) => (
            <tr key={level}>
              <th>{level}</th>
              <td>{figure(length)}</td>
              <td>{figure(bound)}</td>
              {cells.map((cell, extra) => (
                <td key={extra}>{score(cell, level)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted small">An underlined figure opens the machines that slipped through.</p>
    </section>
  );
}

function tallyOf({ classes }: Cell, faultClass: number): Tally {
  if (faultClass !== ALL_CLASSES) return classes[faultClass];
  const total = (fate: keyof Tally): number => sum(classes, (tally) => tally[fate]);
  return { killed: total('killed'), survived: total('survived'), equivalent: total('equivalent') };
}

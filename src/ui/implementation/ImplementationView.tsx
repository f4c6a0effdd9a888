import { Suspense, type ReactNode } from 'react';
import { counted } from '../../explain/text';
import { MOST_FAULTS } from '../../formats/document/setup';
import { writeRun } from '../../formats/symbols';
import { SCRIPT_LIMITS } from '../../workers/experiment/script-limits';
import { importSuite } from '../check/suite-actions';
import { MachinePicker } from '../documents/MachinePicker';
import { Banner } from '../shared/controls/Banner';
import { Loading } from '../shared/controls/ErrorBoundary';
import { FileButton } from '../shared/controls/FileButton';
import { LabelledNumber } from '../shared/controls/NumberField';
import { lazyComponent } from '../shared/lazy-component';
import { Definition } from '../shared/prose/Definition';
import { Prose } from '../shared/prose/Prose';
import { addRecordedRuns, changeImplementation, implementWith, useSetup } from '../stores/setup';
import { useCompiledMachine } from '../stores/tested';
import { ChoosingField } from './Choosers';
import { FaultyCopy } from './FaultyCopy';
import './implementation.css';
import { Planting } from './Planting';
import { reveal, type Subject } from './use-implementation';

const ScriptEditor = lazyComponent(() => import('./ScriptEditor'), 'ScriptEditor');
const LARGEST_SEED = 999_999;

/** Where the implementation of the chosen kind is described. */
export function ImplementationView({ subject }: { subject: Subject }): ReactNode {
  return (
    <>
      {subject.flaw && (
        <div className="setup">
          <Banner tone="warning">
            The implementation cannot run. <Prose text={subject.flaw} />
          </Banner>
        </div>
      )}
      <OfKind subject={subject} />
    </>
  );
}

function OfKind({ subject }: { subject: Subject }): ReactNode {
  const { kind } = useSetup().implementation;
  switch (kind) {
    case 'mystery':
      return <Mystery subject={subject} />;
    case 'planted':
      return <Planting subject={subject} />;
    case 'machine':
      return <OtherMachine subject={subject} />;
    case 'script':
      return <Script />;
    case 'recorded':
      return <RecordedRuns />;
    case 'person':
      return <AtDevice />;
  }
}

function Mystery({ subject }: { subject: Subject }): ReactNode {
  const { mystery } = useSetup().implementation;
  const change = (part: Partial<typeof mystery>): void =>
    changeImplementation({ mystery: { ...mystery, ...part } });
  return (
    <>
      <div className="setup stack">
        <p>
          A <Definition term="mutant">mutant</Definition> of this machine, with{' '}
          {counted(mystery.faults, 'faulty transition')} that you are not told. The same seed gives
          the same mutant.
        </p>
        <div className="row">
          <LabelledNumber
            label="Faults"
            value={mystery.faults}
            min={1}
            max={MOST_FAULTS}
            onChange={(faults) => change({ faults })}
          />
          <LabelledNumber
            label="Seed"
            value={mystery.seed}
            min={0}
            max={LARGEST_SEED}
            onChange={(seed) => change({ seed })}
          />
          <button disabled={!subject.isSecret || !subject.source} onClick={() => reveal(mystery)}>
            Reveal
          </button>
        </div>
        <ChoosingField subject={subject} />
      </div>
      {subject.visible ? (
        <FaultyCopy machine={subject.visible} />
      ) : (
        <div className="stage grow secret" aria-hidden>
          ?
        </div>
      )}
    </>
  );
}

function OtherMachine({ subject }: { subject: Subject }): ReactNode {
  const { other } = useSetup().implementation;
  return (
    <>
      <div className="setup stack">
        <MachinePicker onPick={({ name, source }) => implementWith(name, source)}>
          {other ? (
            <span>
              This is a copy of <strong>{other.name}</strong>. Or take
            </span>
          ) : (
            'Take'
          )}
        </MachinePicker>
        <ChoosingField subject={subject} />
        {!other && (
          <p className="muted">
            Its inputs and outputs are matched by name. A faulty machine from Check can be brought
            here too, with “Run tests on it”.
          </p>
        )}
      </div>
      {subject.visible && <FaultyCopy machine={subject.visible} />}
    </>
  );
}

function Script(): ReactNode {
  return (
    <>
      <div className="setup row small">
        <p className="grow muted">
          JavaScript, with a <code>reset()</code> and a <code>step(input)</code> that returns the
          output. It runs only when you start it, with no network or storage,{' '}
          {SCRIPT_LIMITS.seconds}&nbsp;s for each call and {SCRIPT_LIMITS.megabytes} MB.
        </p>
      </div>
      <Suspense fallback={<Loading />}>
        <ScriptEditor />
      </Suspense>
    </>
  );
}

function RecordedRuns(): ReactNode {
  const { runs } = useSetup().implementation;
  const { names, source, input, output, initial } = useCompiledMachine();
  const first = source.indexOf(initial);
  const example =
    first < 0 ? '' : `${writeRun([names.inputs[input[first]]], [names.outputs[output[first]]])} …`;
  return (
    <div className="setup stack grow">
      <div className="row">
        <p className="grow">
          One run to a line, each from a reset, as <code>input/output</code> pairs. Where more
          evidence is needed, you get the tests to run next.
        </p>
        <FileButton
          title="Runs as text, CSV or JSON"
          onFiles={([file]) => void importSuite(file, file.name, addRecordedRuns)}
        >
          Import runs
        </FileButton>
      </div>
      <textarea
        className="runs-text grow"
        aria-label="Recorded runs"
        placeholder={example}
        spellCheck={false}
        wrap="off"
        value={runs}
        onChange={({ target }) => changeImplementation({ runs: target.value })}
      />
    </div>
  );
}

function AtDevice(): ReactNode {
  const { typed } = useSetup();
  const count = typed.split('\n').length - 1;
  return (
    <div className="setup stack">
      <p>
        You sit at the real device. The app says when to reset it and which input to apply, and you
        enter what it answers. A slip can be taken back, and you can stop at any time and see what
        is known by then.
      </p>
      {count > 0 && (
        <p className="row">
          Your last answers are kept: {counted(count, 'run')}.
          <button onClick={() => addRecordedRuns(typed)}>Add them to the recorded runs</button>
        </p>
      )}
    </div>
  );
}

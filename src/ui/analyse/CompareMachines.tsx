import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Difference } from '../../core/machine/difference';
import { differingRuns, explainDifference, type Compared } from '../../explain/difference';
import type { WorkbenchDocument } from '../../formats/document/document';
import { coreRunner } from '../../workers/runners';
import { readDocument } from '../documents/library';
import { readSource } from '../documents/open';
import { keeper } from '../documents/saving';
import type { Listing } from '../documents/shelf';
import { Banner } from '../shared/Banner';
import { FileButton } from '../shared/FileButton';
import { shortened } from '../shared/labels';
import { Menu } from '../shared/Menu';
import { Prose } from '../shared/Prose';
import { useCoreJob, type CoreJob } from '../shared/use-job';
import { RunsView } from '../stepper/ExhibitView';
import { compiled, useCompiledMachine, useDocument } from '../stores/document';
import { notify } from '../stores/notices';
import { spotlightOnTrace, useShine } from '../stores/spotlight';
import { JobView } from './JobView';
import { UnmetBanner } from './UnmetBanner';

const runner = coreRunner();

export function CompareMachines(): ReactNode {
  const [id, machine] = [useDocument((open) => open.id), useCompiledMachine()];
  const [listings, setListings] = useState<Listing[]>([]);
  const [other, setOther] = useState<Compared>();
  useEffect(() => void keeper.list().then(setListings), []);
  const job = useMemo(
    (): CoreJob<Difference> | undefined =>
      other && ((api) => api.difference(machine, other.machine)),
    [machine, other],
  );
  const outcome = useCoreJob(runner, job);

  const choose = (chosen?: WorkbenchDocument): void =>
    chosen && setOther({ name: chosen.name, machine: compiled(chosen.machine) });
  const chooseFile = (file: File): Promise<void> =>
    readSource({ content: file, description: file.name, name: file.name }, (read) => {
      if ('document' in read) choose(read.document);
      else notify('open', { tone: 'error', title: `${file.name} is a backup, not one machine` });
    });
  const items = listings
    .filter((listing) => listing.id !== id)
    .map((listing) => ({
      label: listing.name,
      run: () => void readDocument(listing).then((read) => choose(read?.document)),
    }));
  return (
    <div className="analysis scroll grow">
      <div className="row">
        Compare this machine with
        <Menu label="Another document" items={items} disabled={items.length === 0} />
        or <FileButton onFile={(file) => void chooseFile(file)}>A file</FileButton>
      </div>
      {other ? (
        <JobView outcome={outcome}>
          {(difference) => <Verdict difference={difference} other={other} />}
        </JobView>
      ) : (
        <p className="muted">
          Two machines are equivalent if they answer alike to every sequence. If they are not, you
          get a shortest test that shows it.
        </p>
      )}
    </div>
  );
}

function Verdict({ difference, other }: { difference: Difference; other: Compared }): ReactNode {
  const machine = useCompiledMachine();
  useShine(
    useMemo(() => {
      if (difference.kind !== 'different') return undefined;
      const word = difference.inputs.map((input) => machine.names.inputs.indexOf(input));
      return spotlightOnTrace(machine, { word, stressFrom: word.length - 1 });
    }, [machine, difference]),
  );
  if (difference.kind === 'unmet' && difference.side === 0)
    return <UnmetBanner subject="Comparing" unmet={difference} />;
  const sides = [{ name: 'this machine', machine }, other];
  return (
    <>
      <h3>Compared with {other.name}</h3>
      <Banner tone={difference.kind === 'equivalent' ? 'good' : 'warning'}>
        <Prose text={explainDifference(difference, sides)} />
      </Banner>
      {difference.kind === 'different' && (
        <RunsView
          runs={differingRuns(
            difference.inputs,
            sides.map(({ name }, side) => ({
              label: [shortened(name, 24)],
              symbols: difference.outputs[side],
            })),
          )}
        />
      )}
    </>
  );
}

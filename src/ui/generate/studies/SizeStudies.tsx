import { useMemo, type ReactNode } from 'react';
import type { Suite } from '../../../core/generate/generate';
import { optionsInForce } from '../../../core/generate/options';
import { declarationOf, type GenerateRequest } from '../../../core/generate/plan';
import { PARTIAL_OPTION } from '../../../core/generate/scripted/uio';
import { longestOf } from '../../../core/machine/words';
import type { TreeSize } from '../../../core/recorder';
import { OPTION_WORDING } from '../../../explain/construction/options';
import { stageName } from '../../../explain/construction/script-stages';
import { counted, figure } from '../../../explain/text';
import { coreRunner } from '../../../workers/runners';
import { TableHead } from '../../shared/controls/TableHead';
import { JobBanner } from '../../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../../shared/jobs/use-long-job';
import { useSettings } from '../../stores/document';
import { useCompiledMachine } from '../../stores/tested';
import { changeOption } from '../method-actions';

const runner = coreRunner();

interface Variant {
  readonly name: ReactNode;
  readonly request: GenerateRequest;
  readonly note: ReactNode;
}

/** The papers' ways to test a transition into a state without a UIO, side by side. */
export function WaysToCheck({ suite }: { suite: Suite }): ReactNode {
  const settings = useSettings();
  const { id, values } = PARTIAL_OPTION;
  const variants = useMemo(
    () =>
      values.map((way) => ({
        name: (
          <label className="field wrapping">
            <input
              type="radio"
              name="way"
              checked={suite.options[id] === way}
              onChange={() => changeOption(id, way)}
            />
            {OPTION_WORDING[id].values[way]}
          </label>
        ),
        request: { ...settings, options: { ...settings.options, [id]: way } },
        note: ['chained', 'signature', 'chained-cover'].includes(way)
          ? 'A transfer can hide even a single fault.'
          : 'Each check has a fresh start.',
      })),
    [settings, suite, id, values],
  );
  const lacking = Object.values(suite.withoutUio ?? {}).flat().length;
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      <p>
        {lacking === 0
          ? 'Every state has a UIO, so all ways give the same suite.'
          : `The ways differ for the transitions into the ${counted(lacking, 'state')} without a UIO. Choose one, and see its tests under Parts.`}{' '}
        None is complete by itself; UIOv is.
      </p>
      <SizeTable variants={variants} noteHeading="Risk" />
    </div>
  );
}

export function AgainstWp({ suite }: { suite: Suite }): ReactNode {
  const settings = useSettings();
  const { identifiers = [], specification, script, tour } = suite;
  const variants = useMemo(() => {
    const longest = longestOf(identifiers);
    const variant = (name: string, value: string): Variant => ({
      name,
      request: { ...settings, options: { ...settings.options, variant: value } },
      note: figure(1 + longest),
    });
    const method = settings.options.identifiers === 'ds' ? 'ds' : 'uiov';
    return [
      variant('DD', 'basic'),
      variant('DD, “length minimization”', 'minimisation'),
      {
        name: 'Wp, with identifiers of the same kind',
        request: { ...settings, method },
        note: `about ${figure(specification.mealy.stateCount + longest)}`,
      },
    ];
  }, [settings, identifiers, specification]);
  const parts = script?.parts ?? [];
  const lengths = parts.map(
    ({ kind, tests, inputs }) => tests + inputs + (kind === 'tour' ? 1 : 0),
  );
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      <p className="narration">
        {parts.map(({ kind }) => stageName(suite, kind)).join(' + ')}:{' '}
        <strong>{lengths.map(figure).join(' + ')}</strong> inputs and resets.
        {tour &&
          ' As in the paper, this counts a reset that closes the tour, which the suite does not need.'}
      </p>
      <SizeTable variants={variants} noteHeading="Suspects for one fault, at most" />
      <p className="muted">
        Wp drops the tests that others begin with. DD keeps them, since its order is what points at
        the fault.
      </p>
    </div>
  );
}

/** The suites of the papers' weaker stages and unproven reductions, for the same bound. */
export function Stages({ suite: { method, maxStates } }: { suite: Suite }): ReactNode {
  const { choices } = useSettings();
  const variants = useMemo(() => {
    const declared = declarationOf(method);
    return declared.options.flatMap(({ id, values }, index) =>
      values.slice(index === 0 ? 0 : 1).map((value) => ({
        name: (
          <>
            <span className="muted">{OPTION_WORDING[id].label}:</span>{' '}
            {OPTION_WORDING[id].values[value]}
          </>
        ),
        request: { method, maxStates, choices, options: { [id]: value } },
        note: declared.guarantee(optionsInForce(declared.options, { [id]: value }), 0),
      })),
    );
  }, [method, maxStates, choices]);
  return (
    <div className="analysis scroll grow" tabIndex={0}>
      <p>
        Each row changes one thing, for at most {counted(maxStates, 'state')}. More options has them
        all.
      </p>
      <SizeTable variants={variants} noteHeading="Guarantee" />
    </div>
  );
}

function SizeTable({
  variants,
  noteHeading,
}: {
  variants: readonly Variant[];
  noteHeading: string;
}): ReactNode {
  const machine = useCompiledMachine();
  const task = useMemo((): LongJob<(TreeSize | undefined)[]> => {
    const requests = variants.map(({ request }) => request);
    return (api) => api.sizes(machine, requests);
  }, [machine, variants]);
  const job = useLongJob(runner, task);
  const sizes = valueOf(job);
  if (!sizes) return <JobBanner job={job} doing="Generating each suite…" />;
  return (
    <table className="data-table small">
      <TableHead columns={['Suite', 'Tests', 'Inputs', 'Length', noteHeading]} />
      <tbody>
        {variants.map(({ name, note }, row) => {
          const size = sizes[row];
          return (
            <tr key={row}>
              <td>{name}</td>
              {size ? (
                [size.tests, size.inputs, size.tests + size.inputs].map((count, column) => (
                  <td key={column}>{figure(count)}</td>
                ))
              ) : (
                <td colSpan={3}>too large</td>
              )}
              <td>{note}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

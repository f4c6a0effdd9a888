import { useMemo, useState, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import { machineFromNames, machineToNames, type NamedMachine } from '../../core/machine/model';
import type { Reuse } from '../../core/retest/reuse';
import type { WorkbenchDocument } from '../../formats/document/document';
import { writePool } from '../../formats/suites/pool';
import type { Declined } from '../../workers/jobs/declined';
import { coreRunner } from '../../workers/runners';
import { createSuite, linesOfSuite } from '../check/suite-actions';
import { MachinePicker } from '../documents/MachinePicker';
import { suiteExports } from '../export/menus';
import { DeclinedBanner } from '../remedies/DeclinedBanner';
import { Menu } from '../shared/controls/Menu';
import { JobBanner } from '../shared/jobs/JobBanner';
import { useLongJob, valueOf, type LongJob } from '../shared/jobs/use-long-job';
import { memoised } from '../shared/memoised';
import { compiled, useDocument } from '../stores/document';
import { productOfDrawing } from '../stores/product';
import { GENERATED, useSuiteText } from '../stores/suites';
import { useCompiledMachine } from '../stores/tested';
import { Products } from './Products';
import './reuse.css';
import { ReusedTests } from './ReusedTests';

type Family = NonNullable<WorkbenchDocument['family']>;
type Results = (Reuse | Declined)[] | Declined;

const runner = coreRunner();
const NO_FAMILY: Family = [];
const drawingOf = memoised((named: NamedMachine) => machineFromNames(named));

function setFamily(family: Family): void {
  useDocument.setState({ family: family.length > 0 ? family : undefined });
}

/** The suite in hand is the pool. The open machine is the first product. */
export function ReuseView({ problem, suite }: { problem: Problem; suite: string }): ReactNode {
  const [name, family = NO_FAMILY] = [
    useDocument((open) => open.name),
    useDocument((open) => open.family),
  ];
  const job = useLongJob(runner, useReuseTask(problem, suite, family));
  const value = valueOf(job);
  const results = Array.isArray(value) ? value : [];
  const [picked, setPicked] = useState(Infinity);
  const index = Math.min(picked, results.length - 1);
  const names = [name, ...family.map((product) => product.name)];
  const shown = results.at(index);
  const pool = results.findLast((result) => 'pool' in result)?.pool;
  return (
    <>
      <div className="analysis reuse small">
        <p className="muted">
          The tests of this suite are a pool that is executable already. Each product takes what it
          can from the pool, and adds its new tests to it. Its suite is then proved, for no extra
          state.
        </p>
        <JobBanner job={job} doing="Reusing tests…" />
        {value && 'reason' in value && <DeclinedBanner {...value} />}
        <Products
          {...{ names, results }}
          picked={index}
          onPick={setPicked}
          onRemove={(place) => setFamily(family.toSpliced(place - 1, 1))}
        />
        <MachinePicker
          onPick={(next) =>
            setFamily([...family, { name: next.name, machine: machineToNames(next.source) }])
          }
        >
          The next product:
        </MachinePicker>
      </div>
      {shown && 'tests' in shown && (
        <>
          <div className="row view-actions small">
            <h3 className="grow">Tests for {names[index]}</h3>
            <Menu
              label="Export these"
              items={suiteExports({ ...shown.problem, method: 'reuse', generationMs: 0 })}
            />
            <button onClick={() => createSuite('Pool', writePool(pool ?? []).join(''))}>
              Keep the whole pool
            </button>
          </div>
          <ReusedTests key={index} result={shown} />
        </>
      )}
    </>
  );
}

function useReuseTask(problem: Problem, suite: string, family: Family): LongJob<Results> {
  const [machine, typed] = [useCompiledMachine(), useSuiteText(suite)];
  return useMemo(
    () => async (api, seconds, report) => {
      const text = suite === GENERATED ? linesOfSuite(problem) : typed;
      const products = [machine];
      for (const { name, machine: named } of family) {
        const drawn = drawingOf(named);
        const built = drawn.components
          ? await productOfDrawing(api, drawn, 'specification', seconds)
          : { machine: drawn };
        if ('flaw' in built)
          return { reason: [`The components of ${name} have no product. Open it to see why.`] };
        products.push(compiled(built.machine));
      }
      return api.reuse(products, text, seconds, report);
    },
    [machine, problem, suite, typed, family],
  );
}

import { useEffect, useState, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import type { Witness } from '../../core/check/refute/witness';
import { coreRunner } from '../../workers/runners';
import { CompleteButton } from './CompleteButton';
import { WitnessView } from './WitnessView';

const SECONDS = 3;
const runner = coreRunner();

interface RefutationViewProps {
  readonly problem: Problem;
  readonly witness: Witness;
  readonly suite: string;
}

/** A faulty machine that passes, and what can be done about it. */
export function RefutationView({ problem, witness, suite }: RefutationViewProps): ReactNode {
  const [all, setAll] = useState<Witness[]>();
  const [index, setIndex] = useState(0);
  const [isSearching, setSearching] = useState(false);
  useEffect(() => () => runner.cancel(), []);

  const showAnother = async (): Promise<void> => {
    if (all) return setIndex((index + 1) % all.length);
    setSearching(true);
    const outcome = await runner.run((api) => api.witnesses(problem, SECONDS));
    setSearching(false);
    if (outcome.status !== 'done') return;
    const others = outcome.value.filter(
      ({ differences }) => JSON.stringify(differences) !== JSON.stringify(witness.differences),
    );
    setAll([witness, ...others]);
    setIndex(Math.min(1, others.length));
  };
  return (
    <WitnessView problem={problem} witness={all?.[index] ?? witness} suite={suite}>
      <CompleteButton problem={problem} suite={suite} />
      <button disabled={isSearching || all?.length === 1} onClick={() => void showAnother()}>
        Show another machine
      </button>
      <span className="muted" role="status">
        {isSearching
          ? 'Searching…'
          : all &&
            (all.length === 1 ? 'No other was found.' : `${index + 1} of the ${all.length} found`)}
      </span>
    </WitnessView>
  );
}

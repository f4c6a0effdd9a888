import { useCallback, type ReactNode } from 'react';
import type { Problem } from '../../core/check/problem';
import type { Specimen } from '../../core/check/reduction/specimen';
import type { Witness } from '../../core/check/refute/witness';
import type { MutationScore } from '../../core/check/score/score';
import type { Mutant } from '../../core/check/score/mutants';
import { transitionAt } from '../../core/machine/mealy';
import { FAULT_CLASS_NAMES } from '../../explain/check/measures';
import { Speaker } from '../../explain/check/speaker';
import { listOf, say, sequence, type Text } from '../../explain/text';
import { coreRunner } from '../../workers/runners';
import { JobView } from '../shared/jobs/JobView';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { Prose } from '../shared/prose/Prose';
import { SpecimenView } from './SpecimenView';
import { WitnessView } from './WitnessView';

const runner = coreRunner();
const SURVIVORS_LISTED = 40;

export function Survivors({
  problem,
  score,
  onOpen,
}: {
  problem: Problem;
  score: MutationScore;
  onOpen: (mutant: Mutant) => void;
}): ReactNode {
  const speak = new Speaker(problem);
  const { names } = speak;
  const mealy = score.survivors.at(0)?.base ?? speak.mealy;
  const describe = ({ cell, target, output }: Mutant['changes'][number]): Text => {
    if (cell >= mealy.next.length) return ['a transition of an extra state'];
    const to = target < mealy.stateCount ? speak.state(target) : 'an extra state';
    const answer = sequence([names.outputs[output] ?? 'something else']);
    return say`${speak.transition(transitionAt(mealy, cell))} answers ${answer} and goes to ${to}`;
  };
  const places = ({ changes }: Mutant): Text => listOf(changes.map(describe));
  return score.survivors.slice(0, SURVIVORS_LISTED).map((mutant, index) => (
    <div key={index} className="row small">
      <button aria-label={`Open survivor ${index + 1}`} onClick={() => onOpen(mutant)}>
        Open
      </button>
      <span className="grow">
        Survivor {index + 1}, {FAULT_CLASS_NAMES[mutant.faultClass]}:{' '}
        <Prose text={places(mutant)} />
      </span>
    </div>
  ));
}

export function Survivor(props: {
  problem: Problem;
  survivor: Mutant;
  suite: string;
  onBack: () => void;
}): ReactNode {
  const { problem, survivor, suite, onBack } = props;
  const job = useCallback<CoreJob<Witness | Specimen>>(
    (api) =>
      survivor.base
        ? api.survivorSpecimen(problem, survivor)
        : api.survivorWitness(problem, survivor),
    [problem, survivor],
  );
  const back = <button onClick={onBack}>Back to the score</button>;
  return (
    <JobView outcome={useCoreJob(runner, job)}>
      {(found) =>
        'allowed' in found ? (
          <SpecimenView specimen={found} suite={suite}>
            {back}
          </SpecimenView>
        ) : (
          <WitnessView {...{ problem, suite }} witness={found}>
            {back}
          </WitnessView>
        )
      }
    </JobView>
  );
}

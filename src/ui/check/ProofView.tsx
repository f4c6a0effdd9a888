import { useCallback, useMemo, type ReactNode } from 'react';
import type { Verdict } from '../../core/check/check';
import type { Derivation } from '../../core/check/prove/derivation';
import type { Problem } from '../../core/check/problem';
import type { Proof } from '../../core/check/prove/proof';
import { NONE } from '../../core/collections';
import { derivationWalkthrough } from '../../explain/check/derivation';
import { proofWalkthrough } from '../../explain/check/proof';
import type { Step } from '../../explain/step';
import { coreRunner } from '../../workers/runners';
import { JobView } from '../shared/jobs/JobView';
import { useCoreJob, type CoreJob } from '../shared/jobs/use-job';
import { CompleteButton } from './CompleteButton';
import { CountingProof } from './CountingProof';
import { TreeWalk } from './TreeWalk';

const runner = coreRunner();

interface ProofViewProps {
  readonly problem: Problem;
  readonly verdict: Exclude<Verdict, { verdict: 'incomplete' }>;
  readonly suite: string;
}

export function ProofView({ problem, verdict, suite }: ProofViewProps): ReactNode {
  if ('derivation' in verdict)
    return <DerivationWalk problem={problem} derivation={verdict.derivation} />;
  const isSearched = verdict.verdict === 'complete' && verdict.by === 'search';
  return (
    <>
      {verdict.verdict === 'unknown' && (
        <div className="view-actions row">
          <CompleteButton problem={problem} suite={suite} />
          <span className="muted">adds tests until the proof goes through.</span>
        </div>
      )}
      {isSearched && (
        <p className="list-intro muted">
          The rules alone do not finish this proof. A search of all machines within the bound
          settled the rest; “All machines that pass” shows such a search.
        </p>
      )}
      {verdict.verdict === 'complete' && verdict.by === 'counting' && (
        <CountingProof suite={suite} />
      )}
      {verdict.proof && <RecordedProof problem={problem} proof={verdict.proof} />}
    </>
  );
}

/** Which transitions an incomplete suite does confirm, and which it leaves. */
export function ProofSoFar({ problem }: { problem: Problem }): ReactNode {
  const job = useCallback<CoreJob<Proof | undefined>>((api) => api.proofSoFar(problem), [problem]);
  return (
    <JobView outcome={useCoreJob(runner, job)}>
      {(proof) =>
        proof ? (
          <ProofWalk problem={problem} proof={proof} />
        ) : (
          <p className="list-intro">
            No transition is confirmed yet. A proof begins with one test for each state, all told
            apart by what follows them, and we found no such tests in this suite.
          </p>
        )
      }
    </JobView>
  );
}

function DerivationWalk({
  problem,
  derivation,
}: {
  problem: Problem;
  derivation: Derivation;
}): ReactNode {
  const walkthrough = useMemo(
    () => derivationWalkthrough(problem, derivation),
    [problem, derivation],
  );
  return <TreeWalk problem={problem} walkthrough={walkthrough} />;
}

/** The verdict comes without the reasons for each step, which are recorded only when wanted. */
function RecordedProof({
  problem,
  proof: { cover },
}: {
  problem: Problem;
  proof: Proof;
}): ReactNode {
  const job = useCallback<CoreJob<Proof>>(
    (api) => api.recordProof(problem, cover),
    [problem, cover],
  );
  return (
    <JobView outcome={useCoreJob(runner, job)}>
      {(proof) => <ProofWalk problem={problem} proof={proof} />}
    </JobView>
  );
}

function ProofWalk({ problem, proof }: { problem: Problem; proof: Proof }): ReactNode {
  const walkthrough = useMemo(() => proofWalkthrough(problem, proof), [problem, proof]);
  const pendingAt = useCallback(
    ({ verified = 0 }: Step) => [...proof.verified.slice(verified), ...proof.pending],
    [proof],
  );
  return (
    <TreeWalk
      {...{ problem, walkthrough, pendingAt }}
      solidAt={({ verified = 0 }) =>
        (node) =>
          proof.provedAfter[node] !== NONE && proof.provedAfter[node] <= verified
        }
    />
  );
}

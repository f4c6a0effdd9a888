import { useMemo, type ReactNode } from 'react';
import type { CompiledMachine } from '../../core/machine/compile';
import { completeWithLoops } from '../../core/machine/remedies';
import { runSystem } from '../../core/system/system';
import { Remedy } from '../remedies/Remedies';
import { Banner } from '../shared/controls/Banner';
import { LongerButton } from '../shared/jobs/JobBanner';
import type { Running } from '../shared/jobs/use-long-job';
import { Prose } from '../shared/prose/Prose';
import { compiled, editMachine, useMachine } from '../stores/document';
import type { Unbuilt } from '../stores/product';
import { useShine, type Spotlight } from '../stores/spotlight';
import { spotlightOnWitness } from '../stores/spotlight-on';
import { explainUnbuilt } from './unbuilt';

export function FlawBanner({
  unbuilt,
  job,
}: {
  unbuilt: Unbuilt;
  job: Running<unknown>;
}): ReactNode {
  const drawn = compiled(useMachine());
  const { flaw } = unbuilt;
  useShine(useMemo(() => ({ ...placeOf(drawn, unbuilt), isLocal: true }), [drawn, unbuilt]));
  return (
    <Banner tone="warning" actions={flaw.kind === 'too-large' && <LongerButton job={job} />}>
      <Prose text={explainUnbuilt(drawn, unbuilt)} />
      {flaw.kind === 'local' && flaw.witness.kind === 'missing' && (
        <Remedy label="Complete with loops" onClick={() => editMachine(completeWithLoops)}>
          The state then ignores the input, and gives no output.
        </Remedy>
      )}
    </Banner>
  );
}

function placeOf(drawn: CompiledMachine, unbuilt: Unbuilt): Spotlight {
  if ('system' in unbuilt) {
    const { system, flaw } = unbuilt;
    const cells = flaw.kind === 'livelock' ? runSystem(system, flaw.word).at(-1)?.cells : [];
    return { stressed: cells?.map((cell) => system.transitions[cell]) };
  }
  const { flaw } = unbuilt;
  if (flaw.kind === 'local') return spotlightOnWitness(drawn, flaw.witness);
  if (flaw.kind === 'stray') return { states: [flaw.state] };
  return flaw.kind === 'claimed' ? { stressed: flaw.transitions } : {};
}

import { useMemo, type ReactNode } from 'react';
import type { Unmet } from '../../core/machine/properties';
import { explainUnmet } from '../../explain/properties';
import { Banner } from '../shared/controls/Banner';
import { Prose } from '../shared/prose/Prose';
import { useShine } from '../stores/spotlight';
import { spotlightOnWitness } from '../stores/spotlight-on';
import { useCompiledMachine } from '../stores/tested';
import { Remedies } from './Remedies';

/** Says what the open machine lacks for some work, lights the place, and offers the remedies. */
export function UnmetBanner({
  subject,
  unmet,
  children,
}: {
  subject: string;
  unmet: Unmet;
  children?: ReactNode;
}): ReactNode {
  const machine = useCompiledMachine();
  useShine(useMemo(() => spotlightOnWitness(machine, unmet.witness), [machine, unmet]));
  return (
    <Banner tone="warning">
      <Prose text={explainUnmet(subject, machine, unmet)} />
      <Remedies {...unmet} />
      {children}
    </Banner>
  );
}

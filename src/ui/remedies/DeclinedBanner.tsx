import type { ReactNode } from 'react';
import type { Declined } from '../../workers/jobs/declined';
import { Banner } from '../shared/controls/Banner';
import { Prose } from '../shared/prose/Prose';
import { Remedies } from './Remedies';

/** Why a job was not begun, with the remedies if the machine lacks something. */
export function DeclinedBanner({ reason, unmet }: Declined): ReactNode {
  return (
    <Banner tone="warning">
      <Prose text={reason} />
      {unmet && <Remedies {...unmet} />}
    </Banner>
  );
}

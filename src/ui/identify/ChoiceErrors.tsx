import { useMemo, type ReactNode } from 'react';
import { resolveChoices } from '../../core/identify/choices';
import type { NamedMealy } from '../../core/identify/reading';
import { explainChoiceError } from '../../explain/identify/choices';
import { Banner } from '../shared/controls/Banner';
import { Prose } from '../shared/prose/Prose';
import { removeChoices, useChoices } from './choices';

interface ChoiceErrorsProps {
  readonly specification: NamedMealy;
  /** Only the errors of this state. */
  readonly state?: string;
}

/** The user's sequences that do not fit the machine as it is now. */
export function ChoiceErrors({
  specification: { mealy, names },
  state,
}: ChoiceErrorsProps): ReactNode {
  const choices = useChoices();
  const { errors } = useMemo(() => resolveChoices(mealy, names, choices), [mealy, names, choices]);
  return errors
    .filter(({ sequences }) => state === undefined || sequences[0].state === state)
    .map((error, index) => (
      <Banner
        key={index}
        tone="error"
        actions={<button onClick={() => removeChoices(error.list, error.sequences)}>Remove</button>}
      >
        <Prose text={explainChoiceError(names, error)} />
        {error.kind === 'rivals-left' && ' Add a sequence that does.'}
      </Banner>
    ));
}

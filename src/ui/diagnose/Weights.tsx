import type { ReactNode } from 'react';
import type { Weight } from '../../core/diagnose/plan';
import { entryAt, namedFault } from '../../core/machine/faults';
import { NumberField } from '../shared/controls/NumberField';
import { Sequence, StateName } from '../shared/prose/Prose';
import { changeDiagnosis, useSetup } from '../stores/setup';
import { diagnoseSession } from './diagnose-store';

const HEAVIEST = 1000;

type Place = Omit<Weight, 'weight'>;

/** The candidates of the last diagnosis, and the transitions that have a weight already. */
export function Weights(): ReactNode {
  const { weights } = useSetup().diagnosis;
  const candidates = useCandidates();
  const same = (place: Place) => (other: Place) =>
    other.state === place.state && other.input === place.input;
  const places = [...candidates, ...weights.filter((one) => !candidates.some(same(one)))];
  const weigh = ({ state, input }: Place, weight: number): void => {
    const others = weights.filter((one) => !same({ state, input })(one));
    changeDiagnosis({ weights: weight === 1 ? others : [...others, { state, input, weight }] });
  };
  return (
    <fieldset>
      <legend>How many times likelier a candidate is</legend>
      {places.length === 0 && (
        <p className="muted">The candidates are listed here after a diagnosis.</p>
      )}
      {places.map((place) => (
        <span key={JSON.stringify([place.state, place.input])} className="field">
          <NumberField
            label={`Weight of ${place.state} ${place.input}`}
            value={weights.find(same(place))?.weight ?? 1}
            min={1}
            max={HEAVIEST}
            onChange={(weight) => weigh(place, weight)}
          />
          <StateName name={place.state} /> <Sequence symbols={[place.input]} />
        </span>
      ))}
    </fieldset>
  );
}

function useCandidates(): Place[] {
  const diagnosis = diagnoseSession.useState(({ results }) => results.diagnosis);
  if (!diagnosis) return [];
  const { mealy, names, journal } = diagnosis;
  const listed = journal.entries
    .map(({ fact }) => fact.event)
    .findLast((event) => event.kind === 'candidates');
  return (listed?.candidates.items ?? []).map(({ cell }) => {
    const { from, input } = namedFault(mealy, names, entryAt(mealy, cell));
    return { state: from, input };
  });
}

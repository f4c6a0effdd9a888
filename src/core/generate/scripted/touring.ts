import { range, sum } from '../../collections';
import type { Mealy } from '../../machine/mealy';
import { segmentsOf, stretchesOf, tripsOf, type Stretch } from '../../tour/balance';
import { planTour, type Tour, type TourRequest } from '../../tour/tour';
import type { Surpluses } from '../facts';
import type { Construction, TourReport } from '../method';
import { RESETS_OPTION, type MethodOptions } from '../options';
import { runStage, writeTests } from './scripting';

const SURPLUSES_REPORTED = 120;

export function resetsOf(options: MethodOptions): TourRequest['resets'] {
  return options[RESETS_OPTION.id] === 'free' ? 'free' : 'needed';
}

/** For transfers that reach every state from the initial one, so that resets make a tour certain. */
export function certainTour(mealy: Mealy, request: TourRequest): Tour {
  const tour = planTour(mealy, request);
  if (!tour) throw new RangeError('The transfers do not reach every segment.');
  return tour;
}

/** Adds a tour to the script. Without segments there is none. */
export function writeTour(
  construction: Construction,
  request: TourRequest,
  tour: Tour = certainTour(construction.mealy, request),
): TourReport | undefined {
  if (request.segments.length === 0) return undefined;
  if (construction.recorder) presentBalancing(construction, tour);
  writeTests(
    construction,
    'tour',
    stretchesOf(tour),
    (legs) => [legs],
    (legs) => ({ kind: 'stretch', legs }),
  );
  return {
    isClosed: tour.isClosed,
    slack: tour.slack,
    segments: request.segments.length,
    transferInputs: sum(tour.legs, ({ role, word }) => (role === 'transfer' ? word.length : 0)),
    needsResets: !tour.isClosed && request.resets === 'needed',
  };
}

function presentBalancing(construction: Construction, tour: Tour): void {
  const { mealy } = construction;
  const surplus = new Int32Array(mealy.stateCount);
  const count = ({ from, to }: Stretch, times: number): void => {
    surplus[from] -= times;
    surplus[to] += times;
  };
  const surpluses = (): Surpluses =>
    range(mealy.stateCount)
      .filter((state) => surplus[state] !== 0)
      .sort((a, b) => Math.abs(surplus[b]) - Math.abs(surplus[a]))
      .slice(0, SURPLUSES_REPORTED)
      .map((state) => [state, surplus[state]]);

  runStage(construction, 'segments', segmentsOf(mealy, tour), (segment) => {
    count(segment, 1);
    return () => ({ kind: 'segment', legs: segment.legs, surpluses: surpluses() });
  });
  runStage(construction, 'balance', tripsOf(mealy, tour), (trip) => {
    count(trip, trip.times);
    return () => ({ kind: 'trip', trip, surpluses: surpluses() });
  });
}

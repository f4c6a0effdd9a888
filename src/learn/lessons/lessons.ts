import { coverageIsNotEnough, machinesAndFaults, tellingApart } from './foundations';
import type { Lesson } from './lesson';
import { convergence, extraStates, hsiAndH, wAndWp } from './methods';
import {
  findingTheFault,
  isItComplete,
  openSpecifications,
  testingAChange,
  uiosAndTours,
} from './practice';

/** In the order of the course. */
export const LESSONS: readonly Lesson[] = [
  machinesAndFaults,
  coverageIsNotEnough,
  tellingApart,
  wAndWp,
  hsiAndH,
  extraStates,
  convergence,
  isItComplete,
  uiosAndTours,
  findingTheFault,
  openSpecifications,
  testingAChange,
];

import { ads } from './ads';
import { beta } from './beta';
import { dd } from './dd';
import { ds } from './ds';
import { h } from './h';
import { hsi } from './hsi';
import type { Guarantee, Method } from './method';
import { optionsInForce } from './options';
import { spy } from './spy';
import { spyh } from './spyh';
import { tour } from './tour';
import { uio } from './uio';
import { uioTour } from './uio-tour';
import { uiov } from './uiov';
import { w } from './w';
import { wp } from './wp';

/** Every method, in the order of the menus. */
export const METHODS: readonly Method[] = [
  w,
  wp,
  hsi,
  h,
  spy,
  spyh,
  ads,
  ds,
  uiov,
  dd,
  uio,
  uioTour,
  beta,
  tour,
];

/** Stands for the method that suits the machine. */
export const AUTO = 'auto';

export function findMethod(id: string): Method | undefined {
  return METHODS.find((method) => method.id === id);
}

/** With the default options, and no extra state. */
export function usualGuarantee(method: Method): Guarantee {
  return method.guarantee(optionsInForce(method.options, {}), 0);
}

/** The methods that give a complete suite for every complete deterministic machine. */
export const ALWAYS_COMPLETE: readonly Method[] = METHODS.filter(
  (method) => usualGuarantee(method) === 'complete' && !method.lack,
);

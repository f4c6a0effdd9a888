import type { CompiledMachine } from '../machine/compile';
import { checkProperty } from '../machine/properties';
import { retest } from '../retest/retest';
import { localFaults } from '../system/local-faults';
import { h } from './convergent/h';
import { s } from './convergent/s';
import { spy } from './convergent/spy';
import { spyh } from './convergent/spyh';
import { COUNTING_METHODS } from './counting/catalogue';
import type { CountingMethod } from './counting/counting';
import { partial } from './counting/partial';
import { sc } from './counting/sc';
import { ads } from './fixed/ads';
import { ds } from './fixed/ds';
import { hsi } from './fixed/hsi';
import { uiov } from './fixed/uiov';
import { w } from './fixed/w';
import { wp } from './fixed/wp';
import type { Guarantee, Method, MethodDeclaration, StandaloneMethod } from './method';
import { optionsInForce } from './options';
import { beta } from './scripted/beta';
import { dd } from './scripted/dd';
import { tour } from './scripted/tour';
import { uio } from './scripted/uio';
import { uioTour } from './scripted/uio-tour';
import { shortest } from './shortest/shortest';

/** The methods for complete deterministic machines. */
export const METHODS: readonly Method[] = [
  shortest,
  w,
  wp,
  hsi,
  h,
  spy,
  spyh,
  s,
  ads,
  ds,
  uiov,
  dd,
  uio,
  uioTour,
  beta,
  tour,
];

export const STANDALONE_METHODS: readonly StandaloneMethod[] = [retest, localFaults];

/** In the order of the menus. */
export const ALL_METHODS: readonly MethodDeclaration[] = [
  ...METHODS,
  ...COUNTING_METHODS,
  ...STANDALONE_METHODS,
];

/** Stands for the method that suits the machine. */
export const AUTO = 'auto';

export function findMethod(id: string): Method | undefined {
  return METHODS.find((method) => method.id === id);
}

/** With the default options, and no extra state. */
export function usualGuarantee(method: MethodDeclaration): Guarantee {
  return method.guarantee(optionsInForce(method.options, {}), 0);
}

/** The methods that give a complete suite for every complete deterministic machine. */
export const ALWAYS_COMPLETE: readonly Method[] = METHODS.filter(
  (method) => usualGuarantee(method) === 'complete' && !method.lack,
);

/** The state-counting method that is asked for, or that `auto` stands for on this machine. */
export function countingMethodFor(
  machine: CompiledMachine,
  id: string,
): CountingMethod | undefined {
  if (id !== AUTO) return COUNTING_METHODS.find((method) => method.id === id);
  if (!checkProperty(machine, 'deterministic').holds) return sc;
  return checkProperty(machine, 'complete').holds ? undefined : partial;
}

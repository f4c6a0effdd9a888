import { range } from '../collections';
import type { Names } from '../machine/compile';
import type { Mealy } from '../machine/mealy';
import { minimise, withNames, type Minimised } from '../machine/minimise';
import type { Possibilities } from '../nfsm/possibilities';

/** The minimised machine, which the suite's tree refers to. */
export interface Specification extends Minimised {
  readonly names: Names;
  /** Set if it stands for a partial or nondeterministic machine, as far as the tree goes. */
  readonly possibilities?: Possibilities;
}

export function minimalSpecification(mealy: Mealy, names: Names): Specification {
  return withNames(minimise(mealy), names);
}

/** For a machine that is to keep its own states. */
export function ownSpecification(mealy: Mealy, names: Names): Specification {
  return { mealy, names, representative: range(mealy.stateCount) };
}

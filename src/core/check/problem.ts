import { sc } from '../generate/counting/sc';
import { unmetPrecondition, type Refused } from '../generate/refusal';
import { LIMITS } from '../limits';
import { toMealy, type CompiledMachine } from '../machine/compile';
import { isPartial, type Word } from '../machine/mealy';
import { minimise, reachableOnly, withNames } from '../machine/minimise';
import { checkProperty } from '../machine/properties';
import { reachablePart, toNfsm } from '../nfsm/nfsm';
import { inputTree, labelled } from '../nfsm/possibilities';
import type { TreeSize } from '../recorder';
import type { Specification } from '../suite/specification';
import { copyInto, TestTree, type Tree } from '../suite/tree';

/**
 * A suite and the bound that it is judged against. A generated `Suite` is one as it stands.
 * The specification may be partial: both tables then hold NONE where a transition is undefined.
 */
export interface Problem {
  readonly specification: Specification;
  readonly extra: number;
  readonly maxStates: number;
  readonly tree: Tree;
  readonly size: TreeSize;
}

export interface Bound {
  /** Extra states, counted from the minimised machine; or else the bound itself. */
  readonly extra?: number;
  readonly maxStates?: number;
}

/**
 * The problem of the empty suite. A complete deterministic machine is minimised first. If tests are
 * only to be run, a nondeterministic one need not be observable or harmonised.
 */
export function emptyProblem(
  machine: CompiledMachine,
  bound: Bound = {},
  purpose: 'check' | 'run' = 'check',
): Problem | Refused {
  const isDeterministic = checkProperty(machine, 'deterministic').holds;
  const preconditions = isDeterministic || purpose === 'run' ? [] : sc.preconditions;
  const refusal = unmetPrecondition(machine, { preconditions });
  if (refusal) return { refusal };
  const plain = isDeterministic ? specificationOf(machine) : undefined;
  const states = (plain ?? withPossibilities(machine)).mealy.stateCount;
  const { maxStates = states + (bound.extra ?? 0) } = bound;
  if (maxStates < 1 || (maxStates < states && plain && !isPartial(plain.mealy)))
    return { refusal: { kind: 'bound-too-low', maxStates, states } };
  const limit = Math.min(
    LIMITS.states,
    Math.floor(LIMITS.transitions / machine.names.inputs.length),
  );
  if (maxStates > limit) return { refusal: { kind: 'too-many-states', limit, states: maxStates } };
  // The prover needs a state of the implementation for each of the specification's.
  const specification = plain && maxStates >= states ? plain : withPossibilities(machine);
  return withTests({ specification, maxStates, extra: Math.max(0, maxStates - states) }, []);
}

function withPossibilities(machine: CompiledMachine): Specification {
  const named = reachablePart(toNfsm(machine), machine.names);
  return labelled(named, inputTree(named.nfsm.inputCount).finish()).specification;
}

export type Setting = Omit<Problem, 'tree' | 'size'>;

/** The same specification and bound with other tests, which must be defined in it. */
export function withTests(setting: Setting, tests: Iterable<Word>): Problem {
  return withTree(setting, new TestTree(setting.specification.mealy).addTests(tests));
}

export function withTree({ specification, extra, maxStates }: Setting, tree: TestTree): Problem {
  return { specification, extra, maxStates, tree: tree.finish(), size: tree.measures };
}

/** A copy of the tree, or of its kept nodes, with the new number of each old node or NONE. */
export function copyTree(
  { specification, tree }: Problem,
  kept?: Uint8Array,
): { copy: TestTree; image: Int32Array } {
  const copy = new TestTree(specification.mealy);
  return { copy, image: copyInto(copy, tree, kept) };
}

function specificationOf(machine: CompiledMachine): Specification {
  const mealy = toMealy(machine);
  return withNames(isPartial(mealy) ? reachableOnly(mealy) : minimise(mealy), machine.names);
}

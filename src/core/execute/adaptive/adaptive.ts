/** Planning an adaptive test, and running it to a verdict. */
import { Meter } from '../../budget';
import { NONE, range } from '../../collections';
import { separatorsOf } from '../../generate/counting/count';
import { optionsInForce } from '../../generate/options';
import type { GenerateRequest } from '../../generate/plan';
import { unmetPrecondition, type Refused } from '../../generate/refusal';
import { LIMITS } from '../../limits';
import type { CompiledMachine } from '../../machine/compile';
import { reachablePart, toNfsm, type Move, type NamedNfsm } from '../../nfsm/nfsm';
import type { Recording, TreeSize } from '../../recorder';
import { leavesOf, pathTo } from '../../suite/paths';
import { TreeLimitError, type Tree } from '../../suite/tree';
import type { Experiment } from '../experiment';
import { Interruption, type Cost, type Incident } from '../tester';
import type { Branch, TreeTest } from '../tree-test';
import { Breached, Explorer } from './explorer';
import type { AdaptiveFact, Breach } from './facts';
import type { AdaptiveMethod, AdaptiveTest, Baseline, Passed } from './method';
import { runTreeTest } from './stored';

/** Stands in for a method's id where a stored test is run. */
export const STORED_TEST = 'tree';

export interface AdaptivePlan {
  readonly method: string;
  readonly machine: NamedNfsm;
  /** Absent if the verdict does not depend on a bound. */
  readonly maxStates?: number;
  readonly nodeLimit: number;
  readonly test: AdaptiveTest;
}

export interface AdaptiveRun extends Omit<Passed, 'verdict'> {
  readonly method: string;
  readonly verdict: Passed['verdict'] | 'fail' | 'over-budget' | 'interrupted';
  /** Outputs that the specification lacks follow its own. */
  readonly machine: NamedNfsm;
  readonly maxStates?: number;
  /** All that was answered. A node's state is NONE where the specification's is not known. */
  readonly tree: Required<Tree>;
  readonly size: TreeSize;
  readonly cost: Cost;
  readonly chosen: readonly Move[];
  readonly recording: Recording<AdaptiveFact>;
  readonly baseline?: Baseline;
  readonly breach?: Breach;
  readonly incident?: Incident;
}

const WORK_TO_PREPARE = 1_000_000_000;

export function planAdaptive(
  compiled: CompiledMachine,
  method: AdaptiveMethod,
  request: Omit<GenerateRequest, 'method'> = {},
): AdaptivePlan | Refused {
  const unmet = unmetPrecondition(compiled, method);
  if (unmet) return { refusal: unmet };
  const whole = {
    nfsm: toNfsm(compiled),
    names: compiled.names,
    representative: range(compiled.names.states.length),
  };
  const machine = method.isWithoutReset ? whole : reachablePart(whole.nfsm, whole.names);
  const states = machine.nfsm.stateCount;
  const { maxStates = states + (request.extra ?? 0), nodeLimit = LIMITS.adaptiveNodes } = request;
  const tooMany = {
    refusal: { kind: 'too-many-to-count', limit: LIMITS.countingStates, states },
  } as const;
  if (method.bound !== 'none' && states > LIMITS.countingStates) return tooMany;
  if (method.bound === 'own' && maxStates > states)
    return { refusal: { kind: 'no-extra-states', states } };
  const separators = method.takesChoices ? separatorsOf(machine.names.inputs, request) : [];
  if ('kind' in separators) return { refusal: separators };

  const options = optionsInForce(method.options, request.options ?? {});
  const meter = new Meter({ work: WORK_TO_PREPARE });
  const test = meter.attempt(() =>
    method.prepare({ machine, maxStates, options, separators, meter }),
  );
  if (!test) return tooMany;
  if ('kind' in test) return { refusal: test };
  const bound = { given: maxStates, own: states, none: undefined }[method.bound];
  return { method: method.id, machine, maxStates: bound, nodeLimit, test };
}

/** The specification that a test that is a tree is read against. */
export function specificationForTrees(compiled: CompiledMachine): NamedNfsm | Refused {
  const refusal = unmetPrecondition(compiled, { preconditions: ['observable'] });
  return refusal ? { refusal } : reachablePart(toNfsm(compiled), compiled.names);
}

export function planStored(machine: NamedNfsm, test: TreeTest): AdaptivePlan {
  return {
    method: STORED_TEST,
    machine: { ...machine, names: { ...machine.names, outputs: test.outputs } },
    nodeLimit: Infinity,
    test: { explore: (explorer) => runTreeTest(explorer, test) },
  };
}

export function* runAdaptive(
  { method, machine, maxStates, nodeLimit, test }: AdaptivePlan,
  onProgress?: (cost: Cost) => void,
): Experiment<AdaptiveRun> {
  const poll = (): boolean => (onProgress?.(explorer.tester.cost), false);
  const explorer = new Explorer(machine, new Meter({ shouldStop: poll }), nodeLimit);
  let outcome: Pick<AdaptiveRun, 'verdict' | 'identifiers' | 'breach' | 'incident'>;
  try {
    outcome = yield* test.explore(explorer);
  } catch (error) {
    if (error instanceof Breached) outcome = { verdict: 'fail', breach: error.breach };
    else if (error instanceof Interruption)
      outcome = { verdict: 'interrupted', incident: error.incident };
    else if (error instanceof TreeLimitError) outcome = { verdict: 'over-budget' };
    else throw error;
  }
  const { tester, tree, label, chosen, recorder } = explorer;
  return {
    ...outcome,
    method,
    maxStates,
    machine: { ...machine, names: tester.names },
    tree: {
      ...tree.finish(),
      state: Int32Array.from(range(tree.size), (node) => label[node] ?? NONE),
      output: tester.observations.output.slice(0, tree.size),
    },
    size: tree.measures,
    cost: tester.cost,
    chosen: [...chosen.values()],
    recording: recorder.recording,
    baseline: test.baseline,
  };
}

/** What was answered, as a test that can be stored. Only the answer that ended the run fails. */
export function* branchesOf({ tree, machine: { names }, breach }: AdaptiveRun): Generator<Branch> {
  for (const leaf of leavesOf(tree)) {
    const path = pathTo(tree, leaf);
    yield {
      inputs: path.map((node) => names.inputs[tree.input[node]]),
      outputs: path.map((node) => names.outputs[tree.output[node]]),
      verdict: leaf === breach?.node ? 'fail' : 'pass',
    };
  }
}

import type { CompiledMachine } from '../machine/compile';
import { Recorder, type Recording, type TreeSize } from '../recorder';
import { TestTree, TreeLimitError, type Tree } from '../suite/tree';
import type { ConstructionFact } from './facts';
import type { Evidence, Guarantee } from './method';
import {
  planSuite,
  type GenerateRequest,
  type Plan,
  type Refused,
  type Specification,
} from './plan';

/** A generated suite, as plain data. */
export interface Suite extends Evidence {
  readonly method: string;
  readonly guarantee: Guarantee;
  readonly specification: Specification;
  readonly extra: number;
  readonly maxStates: number;
  readonly tree: Tree;
  readonly size: TreeSize;
  readonly recording?: Recording<ConstructionFact>;
}

export interface Observers {
  /** Whether to keep the facts from which the construction can be replayed. */
  readonly record?: boolean;
  readonly onProgress?: (fraction: number) => void;
}

export function generate(
  machine: CompiledMachine,
  request: GenerateRequest,
  observers: Observers = {},
): Suite | Refused {
  const plan = planSuite(machine, request);
  return 'refusal' in plan ? plan : buildSuite(plan, observers);
}

export function buildSuite(plan: Plan, observers: Observers = {}): Suite | Refused {
  try {
    return build(plan, observers);
  } catch (error) {
    if (!(error instanceof TreeLimitError)) throw error;
    const { nodeLimit: limit, estimate, task } = plan;
    return { refusal: { kind: 'too-large', limit, estimate, extra: task.extra } };
  }
}

function build(plan: Plan, { record, onProgress }: Observers): Suite {
  const { method, specification, task } = plan;
  const tree = new TestTree(task.mealy, plan.nodeLimit);
  const recorder = record ? new Recorder<ConstructionFact>(() => tree.measures) : undefined;
  recorder?.add({ kind: 'start' });
  const evidence = method.build({ ...task, tree, recorder, onProgress });
  recorder?.add({ kind: 'finish' });
  return {
    ...evidence,
    method: method.id,
    guarantee: method.guarantee,
    specification,
    extra: task.extra,
    maxStates: task.mealy.stateCount + task.extra,
    tree: tree.finish(),
    size: tree.measures,
    recording: recorder?.recording,
  };
}

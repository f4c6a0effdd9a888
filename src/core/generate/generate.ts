import type { StateCover } from '../identify/cover';
import type { CompiledMachine } from '../machine/compile';
import { reachablePart, toNfsm } from '../nfsm/nfsm';
import { Recorder, type Recording, type TreeSize } from '../recorder';
import type { RetestEvidence } from '../retest/retest';
import { maximalTestEnds, ScriptWriter, testEnds, type Script } from '../suite/script';
import type { Specification } from '../suite/specification';
import { TestTree, withinTreeLimit, type Tree } from '../suite/tree';
import type { LocalEvidence } from '../system/local-faults';
import { AUTO, countingMethodFor, STANDALONE_METHODS } from './catalogue';
import { buildByCounting } from './counting/count';
import type { CountingEvidence } from './counting/counting';
import type { ConstructionFact } from './facts';
import type { Evidence, Guarantee, Method } from './method';
import type { MethodOptions } from './options';
import { planSuite, type GenerateRequest, type Plan } from './plan';
import { unmetPrecondition, type Refused } from './refusal';
import type { SearchNews } from './shortest/best';

/** A generated suite, as plain data. */
export interface Suite extends Evidence {
  readonly method: string;
  readonly options: MethodOptions;
  readonly guarantee: Guarantee;
  readonly specification: Specification;
  readonly extra: number;
  readonly maxStates: number;
  readonly cover: StateCover;
  readonly tree: Tree;
  readonly script?: Script;
  /** The last node of each test, where the tests have an order of their own. */
  readonly order?: Int32Array;
  readonly size: TreeSize;
  readonly recording?: Recording<ConstructionFact>;
  readonly counting?: CountingEvidence;
  readonly retest?: RetestEvidence;
  readonly local?: LocalEvidence;
}

export interface Observers {
  /** Whether to keep the facts from which the construction can be replayed. */
  readonly record?: boolean;
  readonly onProgress?: (fraction: number) => void;
  readonly onSearch?: (news: SearchNews) => void;
}

export function generate(
  machine: CompiledMachine,
  request: GenerateRequest,
  observers: Observers = {},
): Suite | Refused {
  const standalone = STANDALONE_METHODS.find(({ id }) => id === request.method);
  if (standalone) {
    const refusal = unmetPrecondition(machine, standalone);
    return refusal ? { refusal } : standalone.generate(machine, request, observers);
  }
  const counting = countingMethodFor(machine, request.method);
  if (counting) {
    const refusal = unmetPrecondition(machine, counting);
    if (refusal) return { refusal };
    return buildByCounting(
      counting,
      reachablePart(toNfsm(machine), machine.names),
      request,
      observers,
    );
  }
  const plan = planSuite(machine, request);
  return 'refusal' in plan ? plan : buildSuite(plan, observers);
}

const MOST_RIVAL_NODES = 1_000_000;

/** A re-test is worth running only if it is shorter than Auto's suite for the whole machine. */
export function rivalSize(machine: CompiledMachine, { retest }: Suite): TreeSize | undefined {
  const rival = retest?.modified.length
    ? generate(machine, { method: AUTO, nodeLimit: MOST_RIVAL_NODES })
    : undefined;
  return rival && 'size' in rival ? rival.size : undefined;
}

export function buildSuite(plan: Plan, observers: Observers = {}): Suite | Refused {
  const { nodeLimit: limit, estimate, task } = plan;
  const suite = withinTreeLimit(() => build(plan, observers));
  return suite ?? { refusal: { kind: 'too-large', limit, estimate, extra: task.extra } };
}

const HEADROOM = 1.1;

function build(
  { method, task, nodeLimit, estimate }: Plan,
  { record, onProgress, onSearch }: Observers,
): Suite {
  const { specification, mealy, extra, options, blocks } = task;
  const tree = new TestTree(mealy, nodeLimit, Math.ceil(HEADROOM * estimate.nodes));
  const script = new ScriptWriter(tree);
  const measure = (): TreeSize => (method.keepsEveryTest ? script : tree).measures;
  const recorder = record ? new Recorder<ConstructionFact>(measure) : undefined;
  recorder?.add({ kind: 'start' });
  const evidence = method.build({ ...task, tree, script, recorder, onProgress, onSearch });
  recorder?.add({ kind: 'finish' });
  return {
    cover: blocks.cover,
    ...evidence,
    ...(script.legCount > 0 && inOrder(method, script.finish(), tree)),
    method: method.id,
    options,
    guarantee: method.guarantee(options, extra),
    specification,
    extra,
    maxStates: mealy.stateCount + extra,
    tree: tree.finish(),
    size: measure(),
    recording: recorder?.recording,
  };
}

function inOrder(method: Method, script: Script, tree: Tree): Pick<Suite, 'script' | 'order'> {
  return {
    script,
    order: method.keepsEveryTest ? testEnds(script) : maximalTestEnds(script, tree),
  };
}

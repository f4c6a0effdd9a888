import { Meter } from '../../budget';
import { enlarged, NONE } from '../../collections';
import { stateCover } from '../../identify/cover';
import { LIMITS } from '../../limits';
import type { Word } from '../../machine/mealy';
import type { NamedNfsm } from '../../nfsm/nfsm';
import { inputTree, labelled } from '../../nfsm/possibilities';
import { Recorder } from '../../recorder';
import { TreeLimitError, type TreeNode } from '../../suite/tree';
import type { Observers, Suite } from '../generate';
import { optionsInForce } from '../options';
import type { GenerateRequest, Refusal, Refused } from '../plan';
import type { Counting, CountingBlocks, CountingFact, CountingMethod } from './counting';
import { trimmed } from './trim';

type Wishes = Omit<GenerateRequest, 'method'>;

/** The work that a node of the limit stands for, so that few nodes with many runs end too. */
const WORK_FOR_A_NODE = 300;
const LEAST_WORK = 300_000_000;

/** The size cannot be told in advance, so it is counted as it grows. A cut-off suite is never returned. */
export function buildByCounting(
  method: CountingMethod,
  machine: NamedNfsm,
  wishes: Wishes,
  { record, onProgress }: Observers = {},
): Suite | Refused {
  const { nfsm, names } = machine;
  const { maxStates = nfsm.stateCount + (wishes.extra ?? 0), nodeLimit = LIMITS.countingNodes } =
    wishes;
  if (nfsm.stateCount > LIMITS.countingStates) {
    return {
      refusal: { kind: 'too-many-to-count', limit: LIMITS.countingStates, states: nfsm.stateCount },
    };
  }
  const separators = separatorsOf(names.inputs, wishes);
  if ('kind' in separators) return { refusal: separators };

  const tree = inputTree(nfsm.inputCount, nodeLimit);
  const poll = (): boolean => (onProgress?.(tree.size / nodeLimit), false);
  const meter = new Meter({
    work: Math.max(LEAST_WORK, WORK_FOR_A_NODE * nodeLimit),
    shouldStop: poll,
  });
  const options = optionsInForce(method.options, wishes.options ?? {});
  const isTrimmed = options.trim === 'yes';
  const recorder =
    record && !isTrimmed ? new Recorder<CountingFact>(() => tree.measures) : undefined;
  const tallies = new Tallies();
  const counting = {
    nfsm,
    maxStates,
    options,
    separators,
    tree,
    meter,
    recorder,
    tally: tallies.note,
  };
  const outcome = attempt(method, counting);
  onProgress?.(1);
  const needed = outcome.blocks?.needed.map((state) => names.states[state]) ?? [];
  if (maxStates < Math.max(1, needed.length))
    return { refusal: { kind: 'nothing-conforms', maxStates, needed } };
  if (!outcome.blocks || !outcome.isBuilt) {
    return {
      refusal: {
        kind: 'over-budget',
        limit: nodeLimit,
        maxStates,
        least: Math.max(1, needed.length),
        isBaseline: method.options[0].values[0] !== options[method.options[0].id],
      },
    };
  }
  const final = isTrimmed ? trimmed(machine, tree.finish()) : tree;
  const suite = labelled(machine, final.finish());
  return {
    ...suite,
    method: method.id,
    options,
    guarantee: method.guarantee(options, 0),
    extra: Math.max(0, maxStates - nfsm.stateCount),
    maxStates,
    cover: stateCover(suite.specification.mealy),
    size: final.measures,
    counting: {
      ...outcome.blocks,
      ...(isTrimmed ? new Tallies() : tallies).finish(),
      recording: recorder?.recording,
    },
  };
}

function attempt(
  method: CountingMethod,
  counting: Counting,
): { blocks?: CountingBlocks; isBuilt: boolean } {
  const { meter, maxStates } = counting;
  const prepared = meter.attempt(() => method.prepare(counting));
  const blocks = prepared?.blocks;
  if (!prepared || maxStates < prepared.blocks.needed.length) return { blocks, isBuilt: false };
  try {
    return { blocks, isBuilt: meter.attempt(() => (prepared.build(), true)) ?? false };
  } catch (error) {
    if (error instanceof TreeLimitError) return { blocks, isBuilt: false };
    throw error;
  }
}

export function separatorsOf(
  inputs: readonly string[],
  { choices }: Pick<Wishes, 'choices'>,
): Word[] | Refusal {
  const named = choices?.separators ?? [];
  const input = named.flat().find((name) => inputs.indexOf(name) === NONE);
  if (input !== undefined) return { kind: 'bad-separator', input };
  return named.map((word) => word.map((name) => inputs.indexOf(name)));
}

/** A node that lies on several traversals shows the one that goes on longest. */
class Tallies {
  private count: Int32Array = new Int32Array(0);
  private threshold: Int32Array = new Int32Array(0);

  readonly note = (node: TreeNode, count: number, threshold: number): void => {
    if (node >= this.count.length) {
      this.count = enlarged(this.count, 2 * node + 1);
      this.threshold = enlarged(this.threshold, 2 * node + 1);
    }
    if (threshold - count < this.threshold[node] - this.count[node]) return;
    [this.count[node], this.threshold[node]] = [count, threshold];
  };

  finish(): { count: Int32Array; threshold: Int32Array } {
    return { count: this.count, threshold: this.threshold };
  }
}

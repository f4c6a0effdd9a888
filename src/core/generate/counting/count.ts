import { Meter } from '../../budget';
import { enlarged, NONE } from '../../collections';
import { stateCover } from '../../identify/cover';
import { LIMITS } from '../../limits';
import type { Names } from '../../machine/compile';
import type { Word } from '../../machine/mealy';
import type { NamedNfsm } from '../../nfsm/nfsm';
import { inputTree, labelled } from '../../nfsm/possibilities';
import { Recorder } from '../../recorder';
import { withinTreeLimit, type TreeNode } from '../../suite/tree';
import type { Observers, Suite } from '../generate';
import { optionsInForce } from '../options';
import type { GenerateRequest } from '../plan';
import type { Refusal, Refused } from '../refusal';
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
  const states = nfsm.stateCount;
  const { maxStates = states + (wishes.extra ?? 0), nodeLimit = LIMITS.countingNodes } = wishes;
  if (states > LIMITS.countingStates)
    return { refusal: { kind: 'too-many-to-count', limit: LIMITS.countingStates, states } };
  const separators = separatorsOf(names.inputs, wishes);
  if ('kind' in separators) return { refusal: separators };

  const options = optionsInForce(method.options, wishes.options ?? {});
  const tree = inputTree(nfsm.inputCount, nodeLimit);
  const meter = new Meter({
    work: Math.max(LEAST_WORK, WORK_FOR_A_NODE * nodeLimit),
    shouldStop: () => (onProgress?.(tree.size / nodeLimit), false),
  });
  const isRecorded = record && options.trim !== 'yes';
  const recorder = isRecorded ? new Recorder<CountingFact>(() => tree.measures) : undefined;
  const tallies = new Tallies();
  const task = { nfsm, maxStates, options, separators };
  const counting = { ...task, tree, meter, recorder, tally: tallies.note };
  const outcome = count(method, counting, names, nodeLimit);
  onProgress?.(1);
  return 'refusal' in outcome ? outcome : suiteOf(method, machine, counting, outcome, tallies);
}

/** Fills the tree, unless the bound is too low or the budget too small. */
function count(
  method: CountingMethod,
  counting: Counting,
  names: Names,
  limit: number,
): CountingBlocks | Refused {
  const { meter, maxStates, options } = counting;
  const prepared = meter.attempt(() => method.prepare(counting));
  const needed = prepared?.blocks.needed.map((state) => names.states[state]) ?? [];
  const least = Math.max(1, needed.length);
  if (maxStates < least) return { refusal: { kind: 'nothing-conforms', maxStates, needed } };
  if (prepared && withinTreeLimit(() => meter.finishes(() => prepared.build())))
    return prepared.blocks;
  const [stage] = method.options;
  const isBaseline = options[stage.id] !== stage.values[0];
  return { refusal: { kind: 'over-budget', limit, maxStates, least, isBaseline } };
}

function suiteOf(
  method: CountingMethod,
  machine: NamedNfsm,
  { maxStates, options, tree: whole, recorder }: Counting,
  blocks: CountingBlocks,
  tallies: Tallies,
): Suite {
  const isTrimmed = options.trim === 'yes';
  const final = isTrimmed ? trimmed(machine, whole.finish()) : whole;
  const { specification, tree } = labelled(machine, final.finish());
  return {
    method: method.id,
    options,
    guarantee: method.guarantee(options, 0),
    specification,
    extra: Math.max(0, maxStates - machine.nfsm.stateCount),
    maxStates,
    cover: stateCover(specification.mealy),
    tree,
    size: final.measures,
    counting: {
      ...blocks,
      ...(isTrimmed ? new Tallies() : tallies).finish(),
      recording: recorder?.recording,
    },
  };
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

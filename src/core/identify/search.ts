/** What the breadth-first searches for UIOs, partial UIOs and distinguishing sequences share. */
import { Meter } from '../budget';
import { NONE } from '../collections';
import type { Input } from '../machine/mealy';
import type { Trail } from '../machine/words';
import { Recorder } from '../recorder';
import { Situations } from './situations';

export interface SearchOptions<Fact = SearchFact> {
  /** Elementary steps; the same count gives the same result on any computer. */
  readonly work?: number;
  /** A budget that is shared with other work, or that has a clock. */
  readonly meter?: Meter;
  readonly recorder?: Recorder<Fact>;
}

/** What became of a node when it was made. */
export type Fate = 'queued' | 'found' | 'merged' | 'repeated' | 'partial';

/** Nodes are numbered as they are made, after the root, which is 0. */
export type SearchFact =
  | {
      readonly kind: 'node';
      readonly node: number;
      readonly parent: number;
      readonly input: Input;
      readonly fate: Fate;
      /** The earlier node that it repeats. */
      readonly twin?: number;
    }
  /** An inner node is kept as a partial UIO too. */
  | { readonly kind: 'offered'; readonly node: number }
  /** A partial UIO is given up for the one at `by`. */
  | { readonly kind: 'dominated'; readonly node: number; readonly by: number }
  /** A node leaves the queue, as nothing below it can beat the partial UIO at `by`. */
  | { readonly kind: 'pruned'; readonly node: number; readonly by: number };

/** Why a search stopped short. */
export type Cut = 'budget' | 'memory' | 'length';

export interface SearchNode extends Trail {
  readonly id: number;
  readonly before?: SearchNode;
  readonly depth: number;
  /** Its number in `Search.situations`. */
  readonly situation: number;
}

/** What making a node costs, beside a step for each state that it follows. */
export const NODE_WORK = 16;
const MOST_QUEUED = 1_500_000;
const MOST_STORED = 30_000_000;

export class Search {
  readonly situations = new Situations();
  readonly queue: SearchNode[] = [];
  readonly meter: Meter;
  /** Every child that was made, whatever became of it. The root does not count. */
  nodes = 0;
  private kept = 0;
  private readonly firstNode: number[] = [0];

  constructor(
    root: Int32Array,
    private readonly options: SearchOptions,
  ) {
    this.meter = options.meter ?? new Meter();
    this.queue.push({ id: 0, input: NONE, depth: 0, situation: this.situations.numberOf(root) });
  }

  /** Expands the oldest node until none is left or `expand` says that it is done. */
  run(expand: (node: SearchNode) => boolean): Cut | undefined {
    const drain = (): Cut | 'ended' => {
      for (const node of this.queue) {
        const stored = this.situations.size + 2 * this.kept;
        if (this.queue.length > MOST_QUEUED || stored > MOST_STORED) return 'memory';
        if (expand(node)) break;
      }
      return 'ended';
    };
    const outcome = this.meter.attempt(drain, this.options.work) ?? 'budget';
    return outcome === 'ended' ? undefined : outcome;
  }

  /** A child whose branch ends at once, so that its situation need not be kept. */
  leaf(parent: SearchNode, input: Input, fate: Fate): SearchNode {
    const node = {
      id: ++this.nodes,
      before: parent,
      input,
      depth: parent.depth + 1,
      situation: NONE,
    };
    this.record(node, fate);
    return node;
  }

  /** A child that may go on. The caller says with `record` what becomes of it. */
  child(parent: SearchNode, input: Input, values: Int32Array): SearchNode {
    const situation = this.situations.numberOf(values);
    const id = ++this.nodes;
    this.firstNode[situation] ??= id;
    return { id, before: parent, input, depth: parent.depth + 1, situation };
  }

  /** Counts numbers that the caller holds on to against the limit of memory. */
  keep(count: number): void {
    this.kept += count;
  }

  isRepeat(node: SearchNode): boolean {
    return this.firstNode[node.situation] !== node.id;
  }

  record({ id, before, input, situation }: SearchNode, fate: Fate): void {
    this.options.recorder?.detail?.add({
      kind: 'node',
      node: id,
      parent: before?.id ?? NONE,
      input,
      fate,
      twin: fate === 'repeated' ? this.firstNode[situation] : undefined,
    });
  }
}

const NO_TREE = { nodes: 0, tests: 0, inputs: 0 };

/** A result with the first of the facts that were reported on the way to it. */
export interface Observed<Result, Fact = SearchFact> {
  readonly result: Result;
  readonly facts: readonly Fact[];
  /** Whether there may have been more facts. */
  readonly isCapped: boolean;
}

export function observed<Result, Fact = SearchFact>(
  search: (recorder: Recorder<Fact>) => Result,
  cap?: number,
): Observed<Result, Fact> {
  const recorder = new Recorder<Fact>(() => NO_TREE, cap);
  const result = search(recorder);
  const facts = recorder.recording.entries.map(({ fact }) => fact);
  return { result, facts, isCapped: !recorder.detail };
}

/**
 * The safe form of Hierons 1998. Only differences that were observed count: nodes with different
 * signatures are different states, and so are nodes with one label on a shortest way to a failure.
 */
import { cheapest, groupBy, range, sum } from '../../collections';
import { buildByCounting } from '../../generate/counting/count';
import { sc } from '../../generate/counting/sc';
import type { Word } from '../../machine/mealy';
import { maximalWords } from '../../machine/words';
import { separatingSet, withDSets } from '../../nfsm/characterising';
import { childOf, pathTo } from '../../suite/paths';
import { ROOT, type TreeNode } from '../../suite/tree';
import type { Experiment } from '../experiment';
import type { Explorer } from './explorer';
import type { Signature, SignatureGroup } from './facts';
import type { AdaptiveMethod, AdaptiveTask, Passed } from './method';

const MOST_BASELINE_NODES = 1_000_000;

export const adaptiveCounting: AdaptiveMethod = {
  id: 'adaptive-counting',
  name: 'Adaptive counting',
  citation: 'Hierons 1998',
  options: [{ id: 'shrink', values: ['yes', 'no'] }],
  preconditions: ['observable', 'complete'],
  bound: 'given',
  takesChoices: true,
  prepare(task) {
    const { machine, maxStates } = task;
    const preset = buildByCounting(sc, machine, { maxStates, nodeLimit: MOST_BASELINE_NODES });
    if ('refusal' in preset && preset.refusal.kind !== 'over-budget') return preset.refusal;
    const words = characterisingSet(task);
    return {
      baseline: { size: 'size' in preset ? preset.size : undefined },
      explore: (explorer) => new Counting(explorer, task, words).run(),
    };
  },
};

/** Any W is sound. A better one only ends the branches sooner. */
function characterisingSet({ machine: { nfsm }, separators, meter }: AdaptiveTask): Word[] {
  if (separators.length > 0) return maximalWords(separators);
  const separating = meter.attempt(() => separatingSet(nfsm, meter)) ?? [];
  return maximalWords(withDSets(nfsm, separating, 0, meter));
}

interface Signed {
  readonly node: TreeNode;
  readonly signature: Signature;
}

class Counting {
  private cover: Signed[] = [];
  private readonly signaturesSeen = new Set<string>();

  constructor(
    private readonly explorer: Explorer,
    private readonly task: AdaptiveTask,
    private words: readonly Word[],
  ) {}

  *run(): Experiment<Passed> {
    this.explorer.note({ kind: 'characterising', words: this.words });
    yield* this.findCover();
    if (this.task.options.shrink === 'yes') this.shrink();
    for (const { node } of this.cover) yield* this.traverse(node);
    return {
      verdict: this.signaturesSeen.size > this.task.maxStates ? 'beyond-bound' : 'conforms',
    };
  }

  /** One node for each state of the specification that this implementation reaches. */
  private *findCover(): Experiment<void> {
    const { explorer, cover } = this;
    yield* this.admit(ROOT);
    for (const member of cover) {
      for (const input of range(explorer.nfsm.inputCount)) {
        const node = yield* explorer.follow(member.node, [input]);
        const isKnown = cover.some((one) => explorer.label[one.node] === explorer.label[node]);
        if (isKnown) explorer.note({ kind: 'no-member', node });
        else yield* this.admit(node);
        // Its signature is needed later, and one sequence of it can be had now without a reset.
        if (isKnown) yield* explorer.follow(node, this.words[0]);
      }
    }
  }

  private *admit(node: TreeNode): Experiment<void> {
    const member = yield* this.signed(node);
    this.cover.push(member);
    this.explorer.note({ kind: 'member', ...member });
  }

  private *signed(node: TreeNode): Experiment<Signed> {
    const { explorer } = this;
    const signature = [];
    for (const word of this.words) {
      const path = pathTo(explorer.tree, yield* explorer.follow(node, word));
      signature.push(path.slice(explorer.tree.depth[node]).map((step) => explorer.outputAt(step)));
    }
    this.signaturesSeen.add(keyOf(signature));
    return { node, signature };
  }

  /** Shortens the sequences of W as long as they tell as many nodes of the cover apart. */
  private shrink(): void {
    const lengths = this.words.map(({ length }) => length);
    const cut = ({ signature }: Signed): Signature =>
      signature.map((answer, index) => answer.slice(0, lengths[index]));
    const variety = (): number => new Set(this.cover.map((member) => keyOf(cut(member)))).size;
    const wanted = variety();
    for (const index of range(lengths.length).reverse()) {
      do lengths[index]--;
      while (lengths[index] >= 0 && variety() === wanted);
      lengths[index]++;
    }
    if (this.words.every(({ length }, index) => length === lengths[index])) return;

    const isKept = (_: unknown, index: number): boolean => lengths[index] > 0;
    this.cover = this.cover.map((member) => ({ ...member, signature: cut(member).filter(isKept) }));
    this.words = this.words.map((word, index) => word.slice(0, lengths[index])).filter(isKept);
    this.signaturesSeen.clear();
    for (const { signature } of this.cover) this.signaturesSeen.add(keyOf(signature));
    this.explorer.note({ kind: 'shrunk', words: this.words });
  }

  private *traverse(start: TreeNode): Experiment<void> {
    const { explorer, cover } = this;
    const inputs = range(explorer.nfsm.inputCount).reverse();
    const isInCover = (input: number): boolean =>
      cover.some(({ node }) => node === childOf(explorer.tree, start, input));
    const pending = inputs
      .filter((input) => !isInCover(input))
      .map((input) => ({ path: [] as Signed[], input }));
    for (let next = pending.pop(); next; next = pending.pop()) {
      const node = yield* explorer.follow(next.path.at(-1)?.node ?? start, [next.input]);
      const path = [...next.path, yield* this.signed(node)];
      const groups = this.groupsOf([...cover, ...path]);
      explorer.note({ kind: 'path', node, start, groups });
      if (sum(groups, ({ count }) => count) <= this.task.maxStates)
        pending.push(...inputs.map((input) => ({ path, input })));
    }
  }

  private groupsOf(nodes: readonly Signed[]): SignatureGroup[] {
    return [...groupBy(nodes, ({ signature }) => keyOf(signature)).values()].map((alike) => {
      const byLabel = [...groupBy(alike, ({ node }) => this.explorer.label[node])];
      const [label, { length: count }] = cheapest(byLabel, ([, some]) => -some.length);
      return { signature: alike[0].signature, label, count };
    });
  }
}

function keyOf(signature: Signature): string {
  return signature.join(' ');
}

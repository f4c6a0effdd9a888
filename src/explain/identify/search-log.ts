import { NONE, range } from '../../core/collections';
import type { Fate, Observed, SearchFact } from '../../core/identify/search';
import type { Word } from '../../core/machine/mealy';
import { counted, say, type Text } from '../text';
import type { Narrator } from './narrator';
import type { FigureNode, Mark, TreeFigure } from './scene';

export type NodeFact = Extract<SearchFact, { kind: 'node' }>;

export interface Drawing {
  readonly title: string;
  readonly legend?: string;
  readonly node: (word: Word) => Omit<FigureNode, 'parent'>;
  /** The mark of a node that ends the search. */
  readonly found: string;
}

/** A search as far as some fact. */
export interface Moment {
  readonly nodeCount: number;
  readonly marks: Map<number, Mark>;
  readonly queue: readonly number[];
  /** The nodes that are partial UIOs, and have not been given up. */
  readonly kept: ReadonlySet<number>;
}

/** Replays the recorded facts of a breadth-first search. */
export class SearchLog {
  readonly facts: readonly SearchFact[];
  readonly isCapped: boolean;
  readonly words: Word[] = [[]];
  private readonly parents = [NONE];
  private readonly drawn: FigureNode[] = [];

  constructor(
    private readonly narrator: Narrator,
    search: Observed<unknown>,
    private readonly drawing: Drawing,
  ) {
    this.facts = search.facts;
    this.isCapped = search.isCapped;
    for (const fact of this.facts) {
      if (fact.kind !== 'node') continue;
      this.words.push([...this.words[fact.parent], fact.input]);
      this.parents.push(fact.parent);
    }
  }

  /** After the first `count` facts. */
  momentAt(count: number): Moment {
    const marks = new Map<number, Mark>();
    const [queue, kept] = [new Set([0]), new Set<number>()];
    let [nodeCount, expanding] = [1, NONE];
    for (const fact of this.facts.slice(0, count)) {
      if (fact.kind === 'node') [nodeCount, expanding] = [fact.node + 1, fact.parent];
      const outcome = fact.kind === 'node' ? fact.fate : fact.kind;
      if (outcome === 'queued') queue.add(fact.node);
      if (outcome === 'pruned') queue.delete(fact.node);
      if (outcome === 'partial' || outcome === 'offered') kept.add(fact.node);
      if (outcome === 'dominated') kept.delete(fact.node);
      const mark = this.markOf(fact, queue.has(fact.node));
      if (mark) marks.set(fact.node, mark);
    }
    return { nodeCount, marks, kept, queue: [...queue].filter((node) => node > expanding) };
  }

  /** The tree after `count` facts, the last of which is in hand if `isCurrent`. */
  figureAt(count: number, isCurrent: boolean, notes?: (moment: Moment) => Text[]): TreeFigure {
    const moment = this.momentAt(count);
    const fact = isCurrent ? this.facts[count - 1] : undefined;
    return {
      title: this.drawing.title,
      legend: this.drawing.legend,
      nodes: range(moment.nodeCount).map((node) => this.draw(node)),
      marks: moment.marks,
      current: fact?.node ?? (count === 0 ? 0 : undefined),
      related: fact && relatedTo(fact),
      notes: notes?.(moment) ?? [
        say`${counted(moment.nodeCount - 1, 'node')} · Queue: ${this.spell(moment.queue)}`,
      ],
    };
  }

  /** The whole recorded tree, with the branches to these results if it does not reach them. */
  finalFigure(results: readonly Word[], note: Text): TreeFigure {
    const recorded = this.figureAt(this.facts.length, false);
    const [nodes, marks] = [[...recorded.nodes], new Map(recorded.marks)];
    const places = new Map(this.words.map((word, node) => [word.join(), node]));
    const ends = results.map((result) => {
      let parent = 0;
      for (const length of range(Math.min(result.length, LONGEST_BRANCH))) {
        const word = result.slice(0, length + 1);
        const node =
          places.get(word.join()) ?? nodes.push({ parent, ...this.drawing.node(word) }) - 1;
        places.set(word.join(), (parent = node));
      }
      if (result.length <= LONGEST_BRANCH)
        marks.set(parent, { tone: 'good', text: [`✓ ${this.drawing.found}`] });
      return parent;
    });
    const cap = this.isCapped ? [say`Only the first ${this.words.length - 1} are drawn.`] : [];
    return { ...recorded, nodes, marks, current: ends.at(0), notes: [say`${note} ${cap.flat()}`] };
  }

  spell(nodes: Iterable<number>): Text {
    const words = [...nodes].map((node) => this.words[node]);
    return words[0]?.length === 0 ? ['the root'] : this.narrator.words(words);
  }

  private draw(node: number): FigureNode {
    return (this.drawn[node] ??= {
      parent: this.parents[node],
      ...this.drawing.node(this.words[node]),
    });
  }

  private markOf(fact: SearchFact, goesOn: boolean): Mark | undefined {
    const other = this.spell([relatedTo(fact) ?? 0]);
    const marks: Record<Fate | Exclude<SearchFact['kind'], 'node'>, Mark | undefined> = {
      queued: undefined,
      found: { tone: 'good', text: [`✓ ${this.drawing.found}`] },
      merged: { tone: 'ended', text: ['✕ merged'] },
      repeated: { tone: 'ended', text: say`↺ repeats ${other}` },
      partial: { tone: 'good', text: ['✓ partial UIO'] },
      offered: { tone: 'good', text: ['✓ partial UIO'] },
      dominated: { tone: goesOn ? 'open' : 'ended', text: say`loses to ${other}` },
      pruned: { tone: 'ended', text: say`✂ pruned by ${other}` },
    };
    return marks[fact.kind === 'node' ? fact.fate : fact.kind];
  }
}

const LONGEST_BRANCH = 60;

function relatedTo(fact: SearchFact): number | undefined {
  if (fact.kind === 'node') return fact.twin;
  return fact.kind === 'offered' ? undefined : fact.by;
}

export function nodeFacts(facts: readonly SearchFact[]): NodeFact[] {
  return facts.filter((fact) => fact.kind === 'node');
}

export function lengthPhase(word: Word): string {
  return `Length ${word.length}`;
}

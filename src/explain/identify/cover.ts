import { NONE, range } from '../../core/collections';
import { rivalsOf } from '../../core/identify/exclusion';
import type { PartialUio } from '../../core/identify/partial-uio';
import { costOfCover, uncoveredBy, type CoverFact } from '../../core/identify/uio-cover';
import { isPartial, type State } from '../../core/machine/mealy';
import { counted, listOf, say, term, type Text } from '../text';
import { CUTS, Narrator } from './narrator';
import type { CoverGrid, FigureNode, Mark, Planned, Scene, TreeFigure } from './scene';
import type * as Study from './studies';

const MOST_ROWS = 16;
const MOST_COLUMNS = 24;

export function coverVerdict(study: Study.Partial): Text {
  const speak = new Narrator(study);
  const state = speak.state(study.state);
  const { found, cut } = study.pruned.result;
  const cover = study.cover.result;
  if (cover.kind === 'uncovered') {
    const rivals = speak.allOf(cover.rivals);
    if (cut) return say`Nothing that tells ${state} from ${rivals} was found before ${CUTS[cut]}.`;
    // A rival that stays undecided for ever keeps a branch from ending, whatever else it rules out.
    if (!study.innerNodes) {
      return say`No branch ends in a partial UIO that tells ${state} from ${rivals}. To consider every
        sequence, offer inner nodes too, under More options.`;
    }
    const advice = isPartial(study.mealy)
      ? 'on its specified transitions. Completing the machine, under More options, may help'
      : 'at all: they are equivalent';
    return say`No sequence tells ${state} from ${rivals} ${advice}.`;
  }
  if (cover.best.length === 0)
    return say`${state} is the only state, so it has no rival to rule out.`;
  const words = listOf(cover.best.map((index) => speak.brief(study.state, found[index].word)));
  if (cover.best.length === 1)
    return say`${state} needs no partial UIOs: ${words} is a ${term('UIO')}.`;
  const rank = cut
    ? `A cheaper choice may exist: ${CUTS[cut]}`
    : cover.isOptimal
      ? 'No choice among those found is cheaper'
      : 'The budget ran out before every choice was tried';
  return say`Together, the ${term('partial UIO', 'partial UIOs')} ${words} tell ${state} from every
    other state. ${rank}.`;
}

/** The greedy cover, and then the branch and bound. */
export function coverSteps(study: Study.Partial): Planned[] {
  const teller = new Teller(study);
  return [
    ...study.cover.facts.map((fact, index) => ({
      phase: fact.kind === 'greedy' ? 'Greedy cover' : 'Branch and bound',
      scene: () => (fact.kind === 'greedy' ? teller.greedy(fact) : teller.bounding(index)),
    })),
    { phase: 'Result', scene: () => teller.finish() },
  ];
}

class Teller {
  private readonly speak: Narrator;
  private readonly found: readonly PartialUio[];
  private readonly rivals: readonly State[];

  constructor(private readonly study: Study.Partial) {
    this.speak = new Narrator(study);
    this.found = study.pruned.result.found;
    this.rivals = rivalsOf(study.mealy, study.state);
  }

  greedy({ chosen }: CoverFact): Scene {
    const [before, left] = [this.leftBy(chosen.slice(0, -1)), this.leftBy(chosen)];
    const rest =
      left.length > 0
        ? say`That leaves ${this.speak.allOf(left)}.`
        : say`No rival is left, so we have a cover. It costs ${this.cost(chosen)}.`;
    return {
      heading: ['Greedy cover'],
      text: say`We take the partial UIO that rules out most of the rivals left, and of those the
        shortest: ${this.spell(chosen.slice(-1))} rules out ${before.length - left.length} of
        ${before.length}. ${rest}`,
      trees: [],
      grid: this.grid(chosen),
    };
  }

  bounding(index: number): Scene {
    const { facts } = this.study.cover;
    const fact = facts[index];
    const earlier = facts.slice(0, index);
    const best =
      earlier.findLast(({ kind }) => kind === 'greedy' || kind === 'better')?.chosen ?? [];
    const [cost, bound] = [this.cost(fact.chosen), this.cost(best)];
    const choice =
      fact.chosen.length === 0
        ? say`To beat the greedy cover’s cost of ${bound}, we start again with nothing chosen.`
        : say`Choosing ${this.spell(fact.chosen)} costs ${cost}.`;
    const outcome = {
      cut: () => say`That is no less than the best cover’s ${bound}, so we cut this branch.`,
      better: () => say`It rules out every rival for less than ${bound}, so it is the new best.`,
    };
    const text =
      fact.kind === 'branch'
        ? say`Of the rivals left, ${this.speak.state(fact.rival)} has the fewest partial UIOs that
            rule it out. A cover needs one, so we try each: ${this.spell(fact.options)}.`
        : outcome[fact.kind === 'cut' ? 'cut' : 'better']();
    return {
      heading: ['Branch and bound'],
      text: say`${choice} ${text}`,
      trees: [this.tree(index + 1, fact.kind === 'better' ? fact.chosen : best)],
      grid: this.grid(fact.chosen),
    };
  }

  finish(): Scene {
    const { result: cover, isCapped } = this.study.cover;
    const scene = { heading: ['Result'], text: coverVerdict(this.study), trees: [] };
    if (cover.kind === 'uncovered') return { ...scene, grid: this.grid(range(this.found.length)) };
    const { extraTest } = this.study;
    const unit = extraTest > 0 ? `its inputs and ${extraTest} for each test` : 'its inputs';
    const skipped = isCapped ? 'The further branches are not shown. ' : '';
    return {
      ...scene,
      text: say`${skipped}${scene.text} Counting ${unit}, this cover costs ${this.cost(cover.best)}, and
        the greedy one ${this.cost(cover.greedy)}.`,
      grid: this.grid(cover.best),
    };
  }

  private tree(count: number, best: readonly number[]): TreeFigure {
    const facts = this.study.cover.facts.slice(0, count).filter(({ kind }) => kind !== 'greedy');
    const marks = new Map<number, Mark>();
    const path: number[] = [];
    const nodes = facts.map(({ kind, chosen }, node): FigureNode => {
      path[chosen.length] = node;
      if (kind === 'cut') marks.set(node, { tone: 'ended', text: ['✕ cut'] });
      if (kind === 'better') marks.set(node, { tone: 'good', text: ['✓ cheaper cover'] });
      const edge = chosen.length > 0 ? this.spell(chosen.slice(-1)) : [];
      return {
        parent: path[chosen.length - 1] ?? NONE,
        edge,
        label: say`cost ${this.cost(chosen)}`,
      };
    });
    const notes = [
      say`${counted(nodes.length, 'choice')} tried · Best so far: ${this.spell(best)}, cost ${this.cost(best)}`,
    ];
    return { title: 'Branch and bound', nodes, marks, current: nodes.length - 1, notes };
  }

  /** The candidates, and below them what only the unpruned search keeps. */
  private grid(chosen: readonly number[]): CoverGrid {
    const { speak, study, found } = this;
    const kept = new Set(found.map(({ word }) => word.join()));
    const dominated = study.plain.result.found.filter(({ word }) => !kept.has(word.join()));
    const all = [...found, ...(study.pruned.result.cut ? [] : dominated)];
    const shown = [...new Set([...chosen, ...range(all.length)])]
      .slice(0, MOST_ROWS)
      .sort((a, b) => a - b);
    const exclusions = shown.map((index) => new Set(all[index].exclusion));
    const rivals = this.hardestRivals(exclusions);
    const left = new Set(this.leftBy(chosen));
    return {
      rivals: rivals.map((rival) => [speak.state(rival)]),
      rows: shown.map((index, row) => ({
        label: [speak.brief(study.state, all[index].word)],
        cost: all[index].word.length + study.extraTest,
        rulesOut: rivals.map((rival) => !exclusions[row].has(rival)),
        role: chosen.includes(index) ? 'chosen' : index < found.length ? 'candidate' : 'dominated',
      })),
      covered: rivals.map((rival) => !left.has(rival)),
      omittedRows: Math.max(study.plainCount, found.length) - shown.length,
      omittedRivals: this.rivals.length - rivals.length,
    };
  }

  /** Where not all rivals fit, those that the fewest rows rule out. */
  private hardestRivals(exclusions: readonly ReadonlySet<State>[]): State[] {
    return this.rivals
      .map((rival) => ({ rival, misses: exclusions.filter((set) => set.has(rival)).length }))
      .sort((one, other) => other.misses - one.misses)
      .slice(0, MOST_COLUMNS)
      .map(({ rival }) => rival)
      .sort((a, b) => a - b);
  }

  private leftBy(chosen: readonly number[]): State[] {
    return uncoveredBy(
      this.rivals,
      chosen.map((index) => this.found[index]),
    );
  }

  private cost(chosen: readonly number[]): number {
    return costOfCover(this.found, chosen, this.study.extraTest);
  }

  private spell(chosen: readonly number[]): Text {
    return this.speak.words(chosen.map((index) => this.found[index].word));
  }
}

import { exclusionSet, rivalsOf, standingAfter } from '../../core/identify/exclusion';
import type { Observed, SearchFact } from '../../core/identify/search';
import type { State, Word } from '../../core/machine/mealy';
import { compareWords } from '../../core/machine/words';
import type { Walkthrough } from '../step';
import { counted, say, term, type Text } from '../text';
import { coverSteps } from './cover';
import { CUTS, Narrator, verb } from './narrator';
import { walkthroughOf, type Planned, type Scene, type TreeFigure } from './scene';
import { SearchLog, type Moment } from './search-log';
import type * as Study from './studies';

/** One step of the two searches: how many facts of each are told by then, and which are new. */
interface Beat {
  readonly counts: readonly [plain: number, pruned: number];
  readonly plain?: SearchFact;
  readonly pruned?: SearchFact;
}

/** Chun and Amer's search and Choi and Hong's side by side, and then the choice of a cover. */
export function partialWalkthrough(study: Study.Partial): Walkthrough<Scene> {
  const teller = new Teller(study);
  const steps = teller
    .beats()
    .map((beat): Planned => ({ phase: 'Search', scene: () => teller.tell(beat) }));
  return walkthroughOf([
    { phase: 'Start', scene: () => teller.start() },
    ...steps,
    { phase: 'Compare the searches', scene: () => teller.finish() },
    ...(hasUio(study) ? [] : coverSteps(study)),
  ]);
}

function hasUio({ pruned }: Study.Partial): boolean {
  return pruned.result.found.at(0)?.exclusion.length === 0;
}

class Teller {
  private readonly speak: Narrator;
  private readonly plain: SearchLog;
  private readonly pruned: SearchLog;

  constructor(private readonly study: Study.Partial) {
    this.speak = new Narrator(study);
    this.plain = this.logOf(study.plain, 'Chun and Amer');
    this.pruned = this.logOf(study.pruned, 'Pruned, by Choi and Hong');
  }

  /** Both searches try words in the same order, so a word that both try makes one step. */
  beats(): Beat[] {
    const beats: Beat[] = [];
    let [left, right] = [0, 0];
    while (left < this.plain.facts.length || right < this.pruned.facts.length) {
      const [one, other] = [this.plain.facts.at(left), this.pruned.facts.at(right)];
      const order = this.order(one, other);
      const [plain, pruned] = [order <= 0 ? one : undefined, order >= 0 ? other : undefined];
      if (plain) left += this.plain.facts.at(left + 1)?.kind === 'offered' ? 2 : 1;
      if (pruned) right += this.pruned.facts.at(right + 1)?.kind === 'offered' ? 2 : 1;
      beats.push({ counts: [left, right], plain, pruned });
    }
    return beats;
  }

  start(): Scene {
    const { speak } = this;
    const state = speak.state(this.study.state);
    return {
      heading: ['Search for partial UIOs'],
      text: say`A ${term('partial UIO')} tells ${state} from some of its rivals. Each node shows where
        ${state} is by then (c), where the undecided rivals are (P), and which rivals have merged with
        it and so can never be ruled out on this branch (E). A branch ends when P is empty.`,
      trees: this.figures({ counts: [0, 0] }),
      ...speak.race(this.study.state, []),
    };
  }

  tell(beat: Beat): Scene {
    const { speak, study } = this;
    const [log, count] = beat.pruned ? [this.pruned, beat.counts[1]] : [this.plain, beat.counts[0]];
    const fact = beat.pruned ?? beat.plain ?? log.facts[0];
    const word = log.words[fact.node];
    const scene = { trees: this.figures(beat), ...speak.race(study.state, word) };
    if (fact.kind !== 'node') {
      const heading = say`${fact.kind === 'pruned' ? 'Prune' : 'Give up'} ${speak.word(word)}`;
      return { ...scene, heading, text: this.loss(fact) };
    }
    const isOffered = log.facts[count - 1].kind === 'offered';
    const isSkipped = !beat.pruned && !(study.pruned.isCapped || study.pruned.result.cut);
    return {
      ...scene,
      heading: say`Try ${speak.word(word)}`,
      text: say`${speak.lastInput(study.state, word)} ${this.outcome(log, fact, isOffered)}${
        isSkipped ? ' The pruned search never comes here.' : ''
      }`,
    };
  }

  finish(): Scene {
    const { plain, pruned, plainCount } = this.study;
    const tally = ({ result }: typeof plain, count: number): string =>
      `${counted(count, 'partial UIO')} in ${counted(result.nodes, 'node')}` +
      (result.cut ? `, before ${CUTS[result.cut]}` : '');
    const tallies = [tally(plain, plainCount), tally(pruned, pruned.result.found.length)];
    const moral = hasUio(this.study)
      ? 'A search stops when it meets a UIO, which needs no other sequence beside it.'
      : 'Pruning loses nothing: for each one that it drops, it keeps one that is no longer and rules out at least the same rivals.';
    return {
      heading: ['Compare the searches'],
      text: say`Chun and Amer’s search gives ${tallies[0]}. The pruned search gives ${tallies[1]}. ${moral}`,
      trees: [this.plain, this.pruned].map((log, side) =>
        log.finalFigure([], [`${tallies[side]}.`]),
      ),
    };
  }

  private logOf(search: Observed<unknown>, title: string): SearchLog {
    const { speak } = this;
    const { mealy, state } = this.study;
    return new SearchLog(speak, search, {
      title,
      found: 'UIO',
      node: (word) => {
        const { current, undecided, merged } = standingAfter(mealy, state, word);
        const places = speak.set([...new Set(undecided.map(({ at }) => at))]);
        const label = say`c ${speak.state(current)}  P ${places}  E ${speak.set(merged)}`;
        return { edge: speak.lastPair(state, word), label };
      },
    });
  }

  /** Negative if the plain search's fact comes first, 0 if both make the same node. */
  private order(plain?: SearchFact, pruned?: SearchFact): number {
    if (!pruned) return -1;
    if (!plain || pruned.kind !== 'node') return 1;
    const [one, other] = [this.plain.words[plain.node], this.pruned.words[pruned.node]];
    return one.length - other.length || compareWords(one, other);
  }

  private figures({ counts, plain, pruned }: Beat): TreeFigure[] {
    return [
      this.plain.figureAt(counts[0], plain !== undefined, (moment) =>
        this.notes(this.plain, moment, []),
      ),
      this.pruned.figureAt(counts[1], pruned !== undefined, (moment) =>
        this.notes(this.pruned, moment, this.waiting(moment, counts[1])),
      ),
    ];
  }

  /** The paper's TEMP: new nodes that join the queue only once their siblings have been tried. */
  private waiting({ queue }: Moment, count: number): number[] {
    const { facts } = this.pruned;
    const last = facts.slice(0, count).findLast((fact) => fact.kind === 'node');
    const next = facts.slice(count).find(({ kind }) => kind === 'node' || kind === 'pruned');
    if (!last || !next || (next.kind === 'node' && next.parent !== last.parent)) return [];
    const siblings = facts.filter((fact) => fact.kind === 'node' && fact.parent === last.parent);
    return queue.filter((node) => node >= siblings[0].node);
  }

  private notes(log: SearchLog, { nodeCount, kept, queue }: Moment, waiting: number[]): Text[] {
    const queued = log.spell(queue.filter((node) => !waiting.includes(node)));
    const list = kept.size > 0 ? say`: ${log.spell(kept)}` : [];
    const hasStopped = log.isCapped && nodeCount === log.words.length;
    return [
      say`${counted(nodeCount - 1, 'node')}, ${counted(kept.size, 'partial UIO')}${list}`,
      hasStopped
        ? say`The recording ends here; the search goes on.`
        : say`Queue: ${queued}${waiting.length > 0 ? say` — waiting for their siblings: ${log.spell(waiting)}` : []}`,
    ];
  }

  private outcome(log: SearchLog, fact: SearchFact & { kind: 'node' }, isOffered: boolean): Text {
    const { speak, study } = this;
    const word = log.words[fact.node];
    const { undecided } = standingAfter(study.mealy, study.state, word);
    if (fact.fate === 'found')
      return say`No rival is left: this is a ${term('UIO')}, so the search stops.`;
    if (fact.fate === 'partial') {
      return say`No rival is undecided, so the branch ends in a partial UIO. ${this.sets(word)}`;
    }
    if (fact.fate === 'repeated') {
      return say`Each rival is where it was at ${log.spell([fact.twin ?? 0])}, so the branch ends.`;
    }
    const open = say`${speak.allOf(undecided.map(({ origin }) => origin))}
      ${verb(undecided.length, 'are', 'is')} still undecided, so the branch goes on.`;
    return isOffered ? say`${open} The word so far is a partial UIO too. ${this.sets(word)}` : open;
  }

  private sets(word: Word): Text {
    const { mealy, state } = this.study;
    const excluded = new Set(this.exclusion(word));
    const included = rivalsOf(mealy, state).filter((rival) => !excluded.has(rival));
    return say`Its ${term('exclusion set')} is ${this.speak.set([...excluded])}, and its
      ${term('inclusion set')} is ${this.speak.set(included)}.`;
  }

  private loss(fact: Exclude<SearchFact, { kind: 'node' }>): Text {
    const { speak, study, pruned } = this;
    const word = pruned.words[fact.node];
    const winner = pruned.words['by' in fact ? fact.by : fact.node];
    const smaller = speak.set(this.exclusion(winner));
    if (fact.kind !== 'pruned') {
      return say`${speak.word(winner)} is no longer than ${speak.word(word)}, and its exclusion set is
        part of the other’s: ${smaller} ⊆ ${speak.set(this.exclusion(word))}. It can stand in for it in
        any cover, so the pruned search keeps only ${speak.word(winner)}.`;
    }
    const { merged } = standingAfter(study.mealy, study.state, word);
    return say`E only grows along a branch, so whatever follows ${speak.word(word)} has ${speak.set(merged)} in its
      exclusion set. The partial UIO ${speak.word(winner)} is shorter, and leaves no other
      rival: ${smaller} ⊆ ${speak.set(merged)}. So the pruned search drops the node.`;
  }

  private exclusion(word: Word): State[] {
    return exclusionSet(this.study.mealy, this.study.state, word);
  }
}

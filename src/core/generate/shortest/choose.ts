import { NONE } from '../../collections';
import { stateAfter, type Input, type State, type Word } from '../../machine/mealy';
import type { Identifiers } from '../../machine/words';
import { Beam, chaseAfter, type Chase } from './beam';
import type { Draft } from './draft';
import type { Groups } from './groups';
import { BUILD_WEIGHTS } from './weights';

/** What is to be identified: the anchor of `source` itself, or where the one input of `lead` takes it. */
export interface Subject {
  readonly source: State;
  readonly lead: Word;
}

/** What a sequence has done so far. */
interface Tally {
  /** What it takes to place it after the rivals that it has separated. */
  rivalCost: number;
  /** How many rivals have merged with the subject, and their groups as bits. */
  merged: number;
  mergedGroups: number;
  /** Whether it has come to a pending transition; and if the first was one that no test waits at. */
  isOpen: boolean;
  overlaps: boolean;
}

interface Prefix extends Chase, Tally {
  /** It begins with the subject's lead. */
  readonly word: Input[];
}

const GROUP_BITS = 30;
const LONGEST_GROWTH = 14;

/** Finds the next sequence for a subject by a beam search, priced by what the draft has already. */
export class Chooser {
  weights = BUILD_WEIGHTS;
  width = 1;
  private readonly groupBit: Uint8Array;
  private subject: Subject = { source: 0, lead: [] };
  private target: State = 0;
  private rivalCount = 0;
  private best = { word: [] as Word, score: Infinity };
  /** Of the extension that was weighed last. */
  private readonly tally: Tally = {
    rivalCost: 0,
    merged: 0,
    mergedGroups: 0,
    isOpen: false,
    overlaps: false,
  };

  constructor(
    private readonly draft: Draft,
    private readonly groups: Groups,
    private readonly harmonised: Identifiers,
  ) {
    const { stateCount } = draft.atlas.mealy;
    this.groupBit = new Uint8Array(stateCount ** 2);
    groups.forEach((own, state) =>
      own.forEach(({ rivals }, index) =>
        rivals.forEach((rival) => (this.groupBit[state * stateCount + rival] = index % GROUP_BITS)),
      ),
    );
  }

  /** The lead, and then a sequence that separates at least one rival. */
  choose(subject: Subject, rivals: readonly State[], begun: readonly Word[]): Word {
    const at = stateAfter(this.draft.atlas.mealy, subject.source, subject.lead);
    [this.subject, this.target, this.rivalCount, this.best] = [
      subject,
      at,
      rivals.length,
      { word: [], score: Infinity },
    ];
    const root: Prefix = {
      at,
      origins: rivals,
      current: rivals,
      word: [...subject.lead],
      rivalCost: 0,
      merged: 0,
      mergedGroups: 0,
      isOpen: false,
      overlaps: false,
    };
    for (const { word } of this.groups[at]) this.follow(root, word);
    for (const word of this.harmonised[at]) this.follow(root, word);
    const ends = begun
      .map((word) => this.follow(root, word))
      .filter(({ current }) => current.length > 0);
    this.grow([root, ...ends.slice(0, this.width)]);
    return this.best.word;
  }

  private follow(prefix: Prefix, word: Word): Prefix {
    for (let place = 0; place < word.length && prefix.current.length > 0; place++) {
      this.weigh(prefix, word[place]);
      prefix = this.extended(prefix, word[place], this.tally);
    }
    return prefix;
  }

  private grow(prefixes: readonly Prefix[]): void {
    const { inputCount } = this.draft.atlas.mealy;
    for (let growth = 0; growth < LONGEST_GROWTH && prefixes.length > 0; growth++) {
      const beam = new Beam<[Prefix, Input, Tally]>(this.width);
      for (const prefix of prefixes) {
        for (let input = 0; input < inputCount; input++) {
          const outlook = this.weigh(prefix, input);
          if (outlook < Infinity && beam.admits(outlook))
            beam.add(outlook, [prefix, input, { ...this.tally }]);
        }
      }
      prefixes = beam.items.map(([prefix, input, tally]) => this.extended(prefix, input, tally));
    }
  }

  private extended(
    prefix: Prefix,
    input: Input,
    { rivalCost, merged, mergedGroups, isOpen, overlaps }: Tally,
  ): Prefix {
    const { at, origins, current } = chaseAfter(this.draft.atlas.mealy, prefix, input);
    this.draft.atlas.work.spent += 30 + prefix.current.length;
    return {
      at,
      origins,
      current,
      word: [...prefix.word, input],
      rivalCost,
      merged,
      mergedGroups,
      isOpen,
      overlaps,
    };
  }

  /** Offers a prefix with one more input as the result, and gives the outlook for going on from it. */
  private weigh(prefix: Prefix, input: Input): number {
    const { draft, tally, weights, subject } = this;
    const { atlas } = draft;
    const { next, output, inputCount, stateCount } = atlas.mealy;
    const { origins, current, word } = prefix;
    const cell = prefix.at * inputCount + input;
    const length = word.push(input);
    this.startTally(prefix, cell);
    let [alive, aliveGroups, hardest, needed] = [0, 0, 0, 0];
    for (let index = 0; index < current.length; index++) {
      const rivalCell = current[index] * inputCount + input;
      const bit = 1 << this.groupBit[this.target * stateCount + origins[index]];
      if (output[rivalCell] !== output[cell]) {
        tally.rivalCost += draft.cost(origins[index], word, subject.lead.length, length);
      } else if (next[rivalCell] === next[cell]) {
        tally.merged++;
        tally.mergedGroups |= bit;
      } else {
        const separating = atlas.separatingLength(next[cell], next[rivalCell]);
        alive++;
        aliveGroups |= bit;
        needed += separating;
        hardest = Math.max(hardest, separating);
      }
    }
    const separated = current.length - alive - (tally.merged - prefix.merged);
    atlas.work.spent += 12 + current.length + separated * length;
    const spent =
      draft.cost(subject.source, word, 0, length) +
      weights.rivalSide * tally.rivalCost -
      (tally.overlaps ? weights.overlap : 0);
    if (separated > 0) {
      const wayBack = weights.wayBack * atlas.returnCost(next[cell], subject.source);
      const score =
        spent + wayBack + this.costOfRest(tally.mergedGroups | aliveGroups, tally.merged + alive);
      if (score < this.best.score) this.best = { word: [...word], score };
    }
    word.pop();
    const floor = spent + this.costOfRest(tally.mergedGroups, tally.merged);
    if (alive === 0 || floor + 1 - (tally.isOpen ? 0 : weights.overlap) >= this.best.score)
      return Infinity;
    // The last term only keeps prefixes that end in different states from counting as alike.
    return floor + hardest + weights.stillNeeded * needed + next[cell] / stateCount / 100;
  }

  private startTally(prefix: Prefix, cell: number): void {
    const { tally, draft } = this;
    const isPending = !draft.verified[cell];
    tally.rivalCost = prefix.rivalCost;
    tally.merged = prefix.merged;
    tally.mergedGroups = prefix.mergedGroups;
    tally.isOpen = prefix.isOpen || isPending;
    const isSubject =
      cell === this.subject.source * draft.atlas.mealy.inputCount + this.subject.lead[0];
    tally.overlaps = prefix.isOpen
      ? prefix.overlaps
      : isPending && !isSubject && draft.firstWaiting[cell] === NONE;
    if (isSubject) tally.isOpen = prefix.isOpen;
  }

  private costOfRest(groupBits: number, rivals: number): number {
    if (rivals === 0) return 0;
    const [groups, { groupsLeft, rivalLeft, shareLeft }] = [this.groups[this.target], this.weights];
    let cost = 0;
    for (let bits = groupBits; bits !== 0; bits &= bits - 1)
      cost += groups[31 - Math.clz32(bits & -bits)].cost;
    return groupsLeft * cost + rivalLeft * (1 + rivals) + (shareLeft * rivals) / this.rivalCount;
  }
}

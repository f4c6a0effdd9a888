/** What is left to do for a group, as inputs go by: a lazily built automaton that all windows share. */
import { cheapest } from '../../collections';
import { separatingPrefix, type Input, type State, type Word } from '../../machine/mealy';
import type { Atlas } from './atlas';
import type { Groups } from './groups';

/** The true state, and the states in which the rivals that are not yet separated would be. */
export interface Situation {
  readonly at: State;
  readonly rivals: readonly State[];
  /** The shortest known way to separate them all. */
  plan?: Word;
  readonly after: (Situation | undefined)[];
}

export const DONE: Situation = { at: 0, rivals: [], plan: [], after: [] };
/** A rival has merged with the true state. */
export const DEAD: Situation = { at: 0, rivals: [], after: [] };

const LONGEST_ROLL_OUT = 14;

export class Tracking {
  /** For each state and group, where it begins. */
  readonly starts: Situation[][];
  private readonly known = new Map<string, Situation>();
  private readonly marks: Int32Array;
  private mark = 0;

  constructor(
    private readonly atlas: Atlas,
    private readonly groups: Groups,
  ) {
    this.marks = new Int32Array(atlas.mealy.stateCount);
    this.starts = groups.map((own, state) =>
      own.map(({ word, rivals }) => offered(this.situation(state, [...rivals]), word)),
    );
  }

  step(from: Situation, input: Input): Situation {
    const to = (from.after[input] ??= this.find(from, input));
    // A plan must get shorter as it is followed, or a walk could go round.
    if (from.plan?.[0] === input && (to.plan?.length ?? Infinity) >= from.plan.length)
      to.plan = from.plan.slice(1);
    return to;
  }

  private find(from: Situation, input: Input): Situation {
    const { next, inputCount } = this.atlas.mealy;
    const rivals = this.rivalsAfter(from.at, from.rivals, input);
    if (!rivals) return DEAD;
    const to =
      rivals.length === 0 ? DONE : this.situation(next[from.at * inputCount + input], rivals);
    if (to.plan) offered(from, [input, ...to.plan]);
    return to;
  }

  private situation(at: State, rivals: State[]): Situation {
    const key = `${at} ${rivals.sort((one, other) => one - other).join()}`;
    this.atlas.work.spent += 50 + 10 * rivals.length;
    const known = this.known.get(key);
    if (known) return known;
    const situation: Situation = {
      at,
      rivals,
      plan: this.rollOut(at, rivals),
      after: new Array<undefined>(this.atlas.mealy.inputCount),
    };
    for (const { word } of this.groups[at]) {
      const lengths = rivals.map((rival) => separatingPrefix(this.atlas.mealy, at, rival, word));
      if (!lengths.includes(0)) offered(situation, word.slice(0, Math.max(...lengths)));
    }
    this.known.set(key, situation);
    return situation;
  }

  /** Undefined if one merges with the true state. */
  private rivalsAfter(at: State, rivals: readonly State[], input: Input): State[] | undefined {
    const { next, output, inputCount } = this.atlas.mealy;
    const cell = at * inputCount + input;
    const left = [];
    this.mark++;
    this.atlas.work.spent += 5 + rivals.length;
    for (const rival of rivals) {
      const rivalCell = rival * inputCount + input;
      if (output[rivalCell] !== output[cell] || this.marks[next[rivalCell]] === this.mark) continue;
      if (next[rivalCell] === next[cell]) return undefined;
      this.marks[next[rivalCell]] = this.mark;
      left.push(next[rivalCell]);
    }
    return left;
  }

  /** Always takes the input that leaves least to do. */
  private rollOut(at: State, rivals: readonly State[]): Word | undefined {
    const { next, inputCount } = this.atlas.mealy;
    const plan: Input[] = [];
    while (rivals.length > 0) {
      const offers = [];
      for (let input = 0; input < inputCount; input++) {
        const [target, left] = [next[at * inputCount + input], this.rivalsAfter(at, rivals, input)];
        if (left)
          offers.push({
            input,
            target,
            left,
            need: left.reduce(
              (total, rival) => total + this.atlas.separatingLength(target, rival),
              0,
            ),
          });
      }
      if (offers.length === 0 || plan.length === LONGEST_ROLL_OUT) return undefined;
      const best = cheapest(offers, ({ need }) => need);
      plan.push(best.input);
      [at, rivals] = [best.target, best.left];
    }
    return plan;
  }
}

function offered(situation: Situation, plan: Word): Situation {
  if (plan.length < (situation.plan?.length ?? Infinity)) situation.plan = plan;
  return situation;
}

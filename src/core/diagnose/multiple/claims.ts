/** Steps 1 and 2 of Ghedamsi et al., with the "correct" sets of their examples, not their formulas. */
import type { Run } from '../../execute/observations';
import { cellsAlong, type Mealy, type Output } from '../../machine/mealy';
import { symptomsOf } from '../symptoms';

/** What a hypothesis says of a transition's output, or of its target. */
export type Claim = { readonly cell: number; readonly isFaulty: boolean } & (
  { readonly item: 'output'; readonly output: Output } | { readonly item: 'target' }
);

export function slotOf({ cell, item }: Claim): number {
  return 2 * cell + (item === 'target' ? 1 : 0);
}

export function clash(one: Claim, other: Claim): boolean {
  if (one.item === 'output' && other.item === 'output') return one.output !== other.output;
  return one.isFaulty !== other.isFaulty;
}

/** The hypotheses for one run. They exclude each other, so no choice among them is met twice. */
export class RunHypotheses {
  /** A failing run has one for each input up to its last symptom. */
  readonly count: number;
  readonly isFailing: boolean;
  private readonly cells: number[];

  constructor(
    private readonly mealy: Mealy,
    private readonly run: Run,
  ) {
    const lastSymptom = symptomsOf(mealy, run).at(-1);
    this.isFailing = lastSymptom !== undefined;
    this.count = (lastSymptom ?? 0) + 1;
    this.cells = cellsAlong(mealy, mealy.initial, run.inputs.slice(0, this.count));
  }

  /** The run follows the specification's path this far; of the rest nothing is claimed. */
  *claims(followed: number): Generator<Claim> {
    for (const [place, cell] of this.cells.entries()) {
      const output = this.run.outputs[place];
      yield { cell, item: 'output', output, isFaulty: output !== this.mealy.output[cell] };
      if (place + 1 < this.count) yield { cell, item: 'target', isFaulty: place + 1 === followed };
      if (place + 1 === followed) return;
    }
  }

  /** Undefined if the path repeats a transition, and claims two things of it. */
  faultsClaimed(followed: number): Claim[] | undefined {
    const held = new Map<number, Claim>();
    for (const claim of this.claims(followed)) {
      if (clash(held.get(slotOf(claim)) ?? claim, claim)) return undefined;
      held.set(slotOf(claim), claim);
    }
    return [...held.values()].filter(({ isFaulty }) => isFaulty);
  }
}

/** Step 3: one hypothesis for each run, such that no two clash and the bounds hold. */
import { distinct } from '../../collections';
import { sampleOf, type NumberedRun } from '../facts';
import type { Investigation } from '../investigation';
import { clash, RunHypotheses, slotOf, type Claim } from './claims';
import type { MergeBranch } from './facts';

export interface FaultBounds {
  readonly transitions: number;
  readonly faults: number;
  readonly output: number;
  readonly target: number;
}

const RUNS_TOLD = 8;
const BRANCHES_TOLD = 24;

interface Level {
  readonly run: NumberedRun;
  readonly hypotheses: RunHypotheses;
  readonly branches: MergeBranch[];
  tried: number;
  survivors: number;
  /** The hypothesis in hand, and the length of the trail before it. */
  followed: number;
  mark: number;
}

export function tentativeCandidates(
  investigation: Investigation,
  runs: readonly NumberedRun[],
  bounds: FaultBounds,
): Claim[][] {
  const all = runs
    .filter(({ inputs }) => inputs.length > 0)
    .map((run) => ({ run, hypotheses: new RunHypotheses(investigation.mealy, run) }));
  // A passing run leaves no choice, so those go first.
  const levels = all
    .toSorted((a, b) => Number(a.hypotheses.isFailing) - Number(b.hypotheses.isFailing))
    .map((one): Level => ({ ...one, branches: [], tried: 0, survivors: 0, followed: 0, mark: 0 }));
  const told = levels.filter(({ hypotheses }) => hypotheses.isFailing).slice(0, RUNS_TOLD);
  for (const level of told) noteHypotheses(investigation, level);

  const candidates = new Merging(investigation, bounds).through(levels);
  for (const { run, branches, tried, survivors } of told) {
    investigation.note({
      kind: 'merge',
      run,
      branches: { items: branches, total: tried },
      survivors,
    });
  }
  investigation.suspectCells(candidates.flat().map(({ cell }) => cell));
  investigation.note({ kind: 'tentative', candidates: sampleOf(candidates) });
  return candidates;
}

const HYPOTHESES_TOLD = 12;

function noteHypotheses(investigation: Investigation, { run, hypotheses }: Level): void {
  const first = Math.max(1, hypotheses.count + 1 - HYPOTHESES_TOLD);
  for (let followed = first; followed <= hypotheses.count; followed++) {
    const faulty = hypotheses.faultsClaimed(followed);
    investigation.note({ kind: 'hypothesis', run, followed, faulty });
  }
}

/** Depth first, and without recursion, as there is a level for every run. */
class Merging {
  private readonly held = new Map<number, Claim>();
  private readonly trail: Claim[] = [];
  private readonly faulty: Claim[] = [];

  constructor(
    private readonly investigation: Investigation,
    private readonly bounds: FaultBounds,
  ) {}

  through(levels: readonly Level[]): Claim[][] {
    const candidates = new Map<string, Claim[]>();
    for (let depth = 0; depth >= 0;) {
      if (depth === levels.length) {
        const candidate = this.faulty.toSorted((a, b) => slotOf(a) - slotOf(b));
        this.investigation.meter.spend(CANDIDATE_WORK);
        candidates.set(JSON.stringify(candidate), candidate);
        depth--;
      } else {
        depth += this.advance(levels[depth]) ? 1 : -1;
      }
    }
    return [...candidates.values()].sort((a, b) => a.length - b.length);
  }

  /** Takes the level's next hypothesis that agrees with those chosen. False if there is none. */
  private advance(level: Level): boolean {
    if (level.followed === 0) level.mark = this.trail.length;
    while (level.followed++ < level.hypotheses.count) {
      this.undoTo(level.mark);
      const chosen = level.tried++ < BRANCHES_TOLD ? [...this.faulty] : undefined;
      const cut = this.adopt(level.hypotheses.claims(level.followed));
      if (chosen) level.branches.push({ chosen, followed: level.followed, cut });
      if (!cut) return ++level.survivors > 0;
    }
    this.undoTo(level.mark);
    level.followed = 0;
    return false;
  }

  private adopt(claims: Iterable<Claim>): MergeBranch['cut'] {
    for (const now of claims) {
      this.investigation.meter.spend(CLAIM_WORK);
      const earlier = this.held.get(slotOf(now));
      if (earlier && clash(earlier, now)) return { earlier, now };
      if (earlier) continue;
      this.held.set(slotOf(now), now);
      this.trail.push(now);
      if (now.isFaulty) this.faulty.push(now);
      if (now.isFaulty && this.exceedsBounds()) return 'bound';
    }
    return undefined;
  }

  private exceedsBounds(): boolean {
    const { faulty, bounds } = this;
    const outputs = faulty.filter(({ item }) => item === 'output').length;
    return (
      faulty.length > bounds.faults ||
      outputs > bounds.output ||
      faulty.length - outputs > bounds.target ||
      (faulty.length > bounds.transitions &&
        distinct(faulty.map(({ cell }) => cell)).length > bounds.transitions)
    );
  }

  private undoTo(mark: number): void {
    for (const claim of this.trail.splice(mark)) {
      this.held.delete(slotOf(claim));
      if (claim.isFaulty) this.faulty.pop();
    }
  }
}

const CLAIM_WORK = 15;
/** Far more than it takes, so that the budget bounds the memory of the list too. */
const CANDIDATE_WORK = 10_000;

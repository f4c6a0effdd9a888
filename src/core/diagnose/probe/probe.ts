/**
 * Hierons: cheap location, given that a state's verification works in the implementation too.
 * Where one fault explains all runs, every verdict of a probe is checked against the mutants.
 */
import { cheapest } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import { lackOfDistinguishing } from '../../generate/lacks';
import type { OptionDeclaration } from '../../generate/options';
import { shortestTransfer } from '../../identify/cover';
import { faultsBetween, withFaults, type Fault } from '../../machine/faults';
import { cellsAlong, transitionAt, type Mealy } from '../../machine/mealy';
import { ownSpecification } from '../../suite/specification';
import { ownSuite } from '../confirm';
import { sampleOf, type NumberedRun } from '../facts';
import { explanations, keyOf, type Hypothesis } from '../fitting';
import type { Investigation } from '../investigation';
import { firstPair, keepFitting, narrowDown } from '../narrow';
import { CONFIRM_OPTION, type Assumption, type Conclusion, type Strategy } from '../strategy';
import { conflictSet, failingRuns } from '../symptoms';
import { Verification } from '../verification';
import { impossibleEnding, fittingSingleFaults, transferCandidates } from './candidates';
import { compareOrders, testInOrder } from './one-by-one';
import { RULES, type OrderRule } from './ordering';
import type { Costing } from './orders';
import { Prober, verifiersOf, VERIFY_OPTION, type Verifiers } from './prober';

const whenProbing = { id: 'search', values: ['binary', 'linear'] };

const OPTIONS: readonly OptionDeclaration[] = [
  { id: 'search', values: ['binary', 'linear', 'one-by-one', 'one-sequence'] },
  { id: 'order', values: RULES },
  { id: 'avoid', values: ['untested', 'all'] },
  VERIFY_OPTION,
  CONFIRM_OPTION,
];

export const probe: Strategy = {
  id: 'probe',
  name: 'Probing',
  citation: 'Hierons, Minimizing the cost of Fault Location',
  options: OPTIONS,
  preconditions: ['deterministic', 'complete', 'minimal'],
  takesChoices: true,
  refusal(inquiry) {
    const lack = inquiry.options.verify === 'ds' && lackOfDistinguishing(new Verification(inquiry));
    return lack
      ? { kind: 'lacking', lack, specification: ownSpecification(inquiry.mealy, inquiry.names) }
      : undefined;
  },
  listAssumptions: () => [{ kind: 'fault-counts', faults: 1, output: Infinity, target: Infinity }],
  *investigate(investigation) {
    const runs = yield* investigation.firstRuns(() => ownSuite(investigation.inquiry));
    return yield* new Probing(investigation, runs).conclude();
  },
};

class Probing {
  /** The specification, with the faults that were found so far. */
  private model: Mealy;
  private readonly verifiers: Verifiers;

  constructor(
    private readonly investigation: Investigation,
    private readonly runs: NumberedRun[],
  ) {
    const { inquiry, mealy } = investigation;
    this.model = mealy;
    this.verifiers = verifiersOf(new Verification(inquiry), inquiry.options.verify);
  }

  *conclude(): Experiment<Conclusion> {
    const { investigation } = this;
    const { mealy, maxFaults = Infinity } = investigation.inquiry;
    const patched = new Set<string>();
    let found: Hypothesis = [];
    while (!investigation.fits(this.model) && found.length <= maxFaults) {
      investigation.turnTo('locating');
      if (yield* this.locateLast()) break;
      if (!(yield* this.locateOneOfSeveral(patched))) return this.withNothing([TRUST]);
      found = faultsBetween(mealy, this.model);
    }
    const groups = investigation.groups.length > 0 ? investigation.groups : [[found]];
    const faults = groups[0][0].length;
    const trust = patched.size > 0 ? [TRUST] : [];
    if (faults > maxFaults)
      return this.withNothing([{ kind: 'max-faults', faults: maxFaults }, ...trust]);
    investigation.suspectGroups(groups);
    return { assumptions: [{ kind: 'fewest', faults, orOneMore: false }, ...trust] };
  }

  private withNothing(assumptions: Assumption[]): Conclusion {
    this.investigation.suspectGroups([]);
    return { assumptions };
  }

  /** Whether one more fault explains all runs, the new ones too. */
  private *locateLast(): Experiment<boolean> {
    const { investigation, model } = this;
    const failing = this.failing();
    const run = cheapest(failing, ({ inputs }) => inputs.length);
    this.noteConflict(run, failing);
    const faults = fittingSingleFaults(investigation.evidence(model));
    const output = faults.find(({ cell, target }) => target === model.next[cell]);
    const costing = this.costing(faults);
    investigation.suspect(faults.map((fault) => this.with([fault])));
    investigation.isListed = model === investigation.mealy && faults.length > 0;
    investigation.note({ kind: 'candidates', output, candidates: sampleOf(costing.candidates) });
    if (faults.length === 0) return false;
    if (costing.candidates.length > 0) compareOrders(investigation, costing);

    const { search, order } = investigation.inquiry.options;
    if (whenProbing.values.includes(search)) yield* this.probeFor(run, search === 'linear');
    else if (!output || !(yield* this.showsOutputFault(output, costing)))
      yield* testInOrder(investigation, costing, order as OrderRule);

    return yield* this.settleAmongSingles();
  }

  /**
   * A transition with a wrong output may have a wrong target too. Such rivals must be ruled out,
   * but are not accepted here: they are two faults, and each is located by probing.
   */
  private *settleAmongSingles(): Experiment<boolean> {
    const { investigation, model } = this;
    if (investigation.groups.length === 0) return false;
    const singles = new Set(investigation.groups.flat().map(keyOf));
    const left = [...explanations(investigation.evidence(model), 1)].map((one) => this.with(one));
    investigation.isListed = false;
    const group = yield* narrowDown(investigation, investigation.suspect(left), firstPair);
    return group?.some((hypothesis) => singles.has(keyOf(hypothesis))) ?? false;
  }

  private *probeFor(run: NumberedRun, isLinear: boolean): Experiment<void> {
    const { investigation } = this;
    const prober = new Prober(investigation, this.verifiers, this.model, run);
    const blame = yield* prober.search(isLinear);
    const isRefuted = !investigation.groups.flat(2).some(({ cell }) => cell === blame.cell);
    investigation.note({ kind: 'blamed', cell: blame.cell, item: blame.item, isRefuted });
    if (!isRefuted) yield* prober.faultOf(blame);
  }

  /** The output candidate goes first, over a way that takes no other candidate. */
  private *showsOutputFault({ cell }: Fault, { candidates }: Costing): Experiment<boolean> {
    const { investigation, model } = this;
    const { state, input } = transitionAt(model, cell);
    const route = shortestTransfer(model, model.initial, state, (one) =>
      candidates.some((c) => c.cell === one),
    );
    if (!route || candidates.length === 0) return candidates.length === 0;
    const trial = yield* investigation.tryOn(model, [...route, input]);
    keepFitting(investigation, trial);
    investigation.note({ kind: 'candidate-test', cell, stops: [], hasResets: true, trial });
    return !trial.passes;
  }

  /** Section 9. False if verification cannot be trusted: it fits no state, or goes in a circle. */
  private *locateOneOfSeveral(patched: Set<string>): Experiment<boolean> {
    const { investigation, model } = this;
    investigation.isListed = false;
    const run = this.mostShared(this.failing());
    investigation.suspectCells(conflictSet(model, run));
    const prober = new Prober(investigation, this.verifiers, model, run);
    const blame = yield* prober.search(investigation.inquiry.options.search === 'linear');
    investigation.suspectCells([blame.cell]);
    investigation.note({ kind: 'blamed', cell: blame.cell, item: blame.item, isRefuted: false });
    const key = `${blame.cell} ${blame.item}`;
    const fault = patched.has(key) ? undefined : yield* prober.faultOf(blame);
    patched.add(key);
    if (!fault) investigation.note({ kind: 'untrusted' });
    else this.patch(fault);
    return fault !== undefined;
  }

  private patch(fault: Fault): void {
    const before = this.failing().length;
    this.model = withFaults(this.model, [fault]);
    const failing = this.failing().length;
    this.investigation.note({
      kind: 'patched',
      fault,
      failing,
      mended: Math.max(0, before - failing),
    });
  }

  /** The run that shares most of its candidates with the others. */
  private mostShared(failing: readonly NumberedRun[]): NumberedRun {
    const sets = failing.map((run) => conflictSet(this.model, run));
    const counts = new Int32Array(this.model.next.length);
    for (const set of sets) for (const cell of set) counts[cell]++;
    const rows = failing
      .map((run, index) => {
        const shared = [...sets[index]].filter((cell) => counts[cell] > 1).length;
        return { run, number: run.number, size: sets[index].size, shared };
      })
      .sort((a, b) => b.shared - a.shared || a.run.inputs.length - b.run.inputs.length);
    const runs = sampleOf(rows.map(({ number, size, shared }) => ({ number, size, shared })));
    this.investigation.note({ kind: 'shared', runs });
    return rows[0].run;
  }

  private noteConflict(run: NumberedRun, failing: readonly NumberedRun[]): void {
    const { investigation, model } = this;
    const sets = failing.map((one) => conflictSet(model, one));
    const path = cellsAlong(model, model.initial, run.inputs);
    investigation.suspectCells(path.filter((cell) => sets.every((set) => set.has(cell))));
    const found = faultsBetween(investigation.mealy, model);
    const impossibleFrom = impossibleEnding(model, run);
    investigation.note({ kind: 'conflict', run, found, impossibleFrom, failing: failing.length });
  }

  /** All runs count, uncut: those of the suite, and those that probing has added. */
  private failing(): NumberedRun[] {
    const { runs } = this;
    const added = this.investigation.laterRuns.map((run, index) => ({
      ...run,
      number: runs.length + index + 1,
    }));
    return failingRuns(this.model, [...runs, ...added]);
  }

  private costing(faults: readonly Fault[]): Costing {
    const { model, verifiers, investigation } = this;
    const { options, weights } = investigation.inquiry;
    return {
      model,
      verifiers,
      candidates: transferCandidates(model, faults, weights),
      hasResets: options.search !== 'one-sequence',
      usesCleared: options.avoid === 'untested',
      meter: investigation.meter,
    };
  }

  /** The faults that were found, and some more. */
  private with(more: Hypothesis): Hypothesis {
    const { mealy } = this.investigation;
    return this.model === mealy ? more : faultsBetween(mealy, withFaults(this.model, more));
  }
}

const TRUST: Assumption = { kind: 'trusted-verification' };

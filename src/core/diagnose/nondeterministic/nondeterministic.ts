/**
 * Luo 1996: several faults in a nondeterministic machine that has the specification's transitions,
 * one for one. Repairs: diagnoses are grouped by their traces, and reduction compares by inclusion.
 * A broken assumption often yields a wrong diagnosis, so the survivor is tried on further tests.
 */
import { sum } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import type { Nfsm } from '../../nfsm/nfsm';
import { counterexampleTo, type Counterexample } from '../../nfsm/relations';
import type { Group } from '../discriminate';
import { sampleOf } from '../facts';
import { keyOf, type Hypothesis } from '../fitting';
import type { Investigation } from '../investigation';
import type { Conclusion, Strategy } from '../strategy';
import { mutantOf } from './alternatives';
import { distinctCandidates, merged, mutantsOf, offerings } from './candidates';
import { blamedCells, hypothesesFor, NO_CLAIMS, type Claims } from './claims';
import { REPETITIONS_OPTION, Sampler, testsFor } from './sampling';
import { fits, pathsOf, symptomsIn, type Mode, type ObservedSet, type Symptom } from './symptoms';

export const nondeterministic: Strategy = {
  id: 'nondeterministic',
  name: 'Nondeterministic',
  citation: 'Luo 1996',
  options: [
    { id: 'relation', values: ['equivalence', 'reduction'] },
    REPETITIONS_OPTION,
    { id: 'cross-check', values: ['yes', 'no'] },
  ],
  preconditions: ['complete'],
  takesAlternatives: true,
  investigate: (investigation) => new Inquest(investigation).run(),
};

/** While nothing explains the symptoms, so many further failing tests are sought. */
const MOST_FRUITLESS_ROUNDS = 6;
/** Of each kind of step that comes once for each test, symptom or candidate. */
const MOST_TOLD = 24;

class Inquest {
  private readonly nfsm: Nfsm;
  private readonly mode: Mode;
  private readonly sampler: Sampler;

  constructor(private readonly investigation: Investigation) {
    const { alternatives, options } = investigation.inquiry;
    if (!alternatives) throw new TypeError('The inquiry was planned for another strategy.');
    this.nfsm = alternatives.nfsm;
    this.mode = options.relation === 'equivalence' ? 'equivalence' : 'reduction';
    this.sampler = new Sampler(investigation, this.nfsm, this.mode);
  }

  *run(): Experiment<Conclusion> {
    const { investigation, mode } = this;
    const { recorded, tests, options, maxFaults } = investigation.inquiry;
    for (const test of [...(recorded ?? []), ...(tests ?? [])]) yield* this.sampler.observe(test);
    if (!tests && this.failingSets().length === 0) yield* this.seekMisfit([]);

    const isCrossChecked = options['cross-check'] !== 'no' && !recorded;
    for (let fruitless = 0; this.noteSymptoms() && fruitless < MOST_FRUITLESS_ROUNDS;) {
      investigation.turnTo('locating');
      const known = this.sampler.sets.size;
      this.group(this.diagnoses());
      yield* this.eliminate();
      const survivor = investigation.groups.at(0)?.[0];
      if (!isCrossChecked) break;
      if (!survivor && this.sampler.sets.size > known) continue;
      investigation.turnTo(survivor ? 'confirming' : 'detecting');
      if (!(yield* this.seekMisfit(survivor ?? []))) break;
      investigation.suspectGroups([]);
      if (!survivor) fruitless++;
    }
    const bound =
      maxFaults === undefined ? [] : [{ kind: 'max-faults', faults: maxFaults } as const];
    return {
      assumptions: [
        ...bound,
        { kind: 'identified' },
        { kind: mode === 'reduction' ? 'reduction' : 'all-answers-seen' },
      ],
    };
  }

  private failingSets(): ObservedSet[] {
    return [...this.sampler.sets.values()].filter((observed) => !this.fits(this.nfsm, observed));
  }

  private fits(machine: Nfsm, observed: ObservedSet): boolean {
    return fits(machine, observed, this.mode, this.investigation.meter);
  }

  private symptoms(): Symptom[] {
    return this.failingSets().flatMap((observed) =>
      symptomsIn(this.nfsm, observed, this.mode, this.investigation.meter),
    );
  }

  /** Whether there are any. */
  private noteSymptoms(): boolean {
    const { investigation, mode } = this;
    const failing = this.failingSets();
    investigation.hasSymptoms = failing.length > 0;
    const symptoms = this.symptoms();
    const missing = sum(symptoms, ({ kind }) => Number(kind === 'missing'));
    investigation.suspectCells(
      symptoms.flatMap(({ paths }) => paths.flat().map(({ transition }) => transition)),
    );
    investigation.note({
      kind: 'observed-sets',
      mode,
      tests: this.sampler.sets.size,
      failing: failing.length,
      missing,
      additional: symptoms.length - missing,
    });
    for (const observed of failing.slice(0, MOST_TOLD)) {
      const paths = sampleOf(pathsOf(this.nfsm, observed.test, investigation.meter));
      investigation.note({ kind: 'observed-set', mode, observed, paths });
    }
    return investigation.hasSymptoms;
  }

  private candidates(): Claims[] {
    const { investigation } = this;
    const { meter, inquiry } = investigation;
    let choices: readonly Claims[] = [NO_CLAIMS];
    for (const [index, symptom] of this.symptoms().entries()) {
      const hypotheses = hypothesesFor(symptom, meter);
      const step = merged(choices, hypotheses, inquiry.maxFaults ?? Infinity, meter);
      choices = step.choices;
      if (index >= MOST_TOLD) continue;
      const { kind, test, response } = symptom;
      investigation.note({
        kind: 'pairings',
        symptom: { kind, test, response },
        pairings: sampleOf(hypotheses),
      });
      if (index === 0) continue;
      const clashes = { items: step.clashes, total: step.clashCount };
      investigation.note({
        kind: 'merged',
        symptoms: index + 1,
        candidates: distinctCandidates(choices).length,
        clashes,
        tooManyFaults: step.tooManyFaults,
      });
    }
    const candidates = distinctCandidates(choices);
    investigation.suspectCells(candidates.flatMap(blamedCells));
    investigation.note({ kind: 'blamed', candidates: sampleOf(candidates) });
    return candidates;
  }

  /** A mutant must give the observed set on every test, those that pass included. */
  private diagnoses(): Hypothesis[] {
    const { investigation, nfsm } = this;
    const sets = [...new Set([...this.failingSets(), ...this.sampler.sets.values()])];
    const found = new Map<string, Hypothesis>();
    for (const [index, candidate] of this.candidates().entries()) {
      const { outputs, targets } = offerings(nfsm, investigation.mealy, candidate);
      const mutants = Array.from(mutantsOf(investigation.mealy, outputs, targets), (faults) => {
        const mutant = mutantOf(nfsm, faults);
        investigation.meter.spend(50 * nfsm.moves.length);
        return { faults, misfit: sets.find((observed) => !this.fits(mutant, observed)) };
      });
      for (const { faults, misfit } of mutants) if (!misfit) found.set(keyOf(faults), faults);
      if (index < MOST_TOLD)
        investigation.note({ kind: 'offered', candidate, targets, mutants: sampleOf(mutants) });
    }
    return [...found.values()].sort((a, b) => a.length - b.length);
  }

  private difference(one: Hypothesis, other: Hypothesis): Counterexample | undefined {
    const { meter } = this.investigation;
    meter.spend(100 * this.nfsm.moves.length);
    return counterexampleTo(
      'equivalence',
      mutantOf(this.nfsm, one),
      mutantOf(this.nfsm, other),
      meter,
    );
  }

  private group(diagnoses: readonly Hypothesis[]): void {
    const groups: Hypothesis[][] = [];
    for (const diagnosis of diagnoses) {
      const alike = groups.find(([first]) => !this.difference(first, diagnosis));
      if (alike) alike.push(diagnosis);
      else groups.push([diagnosis]);
    }
    this.investigation.suspectGroups(groups);
    this.investigation.note({
      kind: 'grouped',
      diagnoses: sampleOf(diagnoses),
      groups: groups.length,
    });
  }

  /** Under reduction a test may rule out neither of two suspects, so each pair is tried once. */
  private *eliminate(): Experiment<void> {
    const all = this.investigation.groups;
    const isLeft = (group: Group): boolean => this.investigation.groups.includes(group);
    for (const [index, one] of all.entries()) {
      for (const other of all.slice(index + 1))
        if (isLeft(one) && isLeft(other)) yield* this.separate(one[0], other[0]);
    }
  }

  private *separate(one: Hypothesis, other: Hypothesis): Experiment<void> {
    const { investigation } = this;
    const trace = this.difference(one, other);
    if (!trace || this.sampler.sets.has(trace.inputs.join())) return;
    const observed = yield* this.sampler.observe(trace.inputs);
    if (!observed) return;
    const verdicts = investigation.groups.map(([faults]) => ({
      faults,
      fits: this.fits(mutantOf(this.nfsm, faults), observed),
    }));
    investigation.suspectGroups(investigation.groups.filter((_, index) => verdicts[index].fits));
    investigation.note({
      kind: 'separated',
      between: [one, other],
      trace,
      responses: observed.responses,
      verdicts: sampleOf(verdicts),
    });
  }

  /** Runs new tests for a machine until the implementation answers otherwise. Whether it did. */
  private *seekMisfit(faults: Hypothesis): Experiment<boolean> {
    const { investigation, sampler } = this;
    const machine = mutantOf(this.nfsm, faults);
    const tests = testsFor(machine, investigation.meter).filter(
      (test) => !sampler.sets.has(test.join()),
    );
    for (const [index, test] of tests.entries()) {
      const misfit = yield* sampler.observe(test);
      if (!misfit || this.fits(machine, misfit)) continue;
      investigation.note({ kind: 'cross-checked', faults, tests: index + 1, misfit });
      return true;
    }
    investigation.note({ kind: 'cross-checked', faults, tests: tests.length });
    return false;
  }
}

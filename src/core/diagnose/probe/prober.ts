/** Locates a fault in one failing run by verifying the state after its prefixes: section 4.2. */
import { lazy, range } from '../../collections';
import type { Experiment } from '../../execute/experiment';
import { entryAt, faultsBetween, withFaults, type Fault } from '../../machine/faults';
import {
  cellsAlong,
  responseTo,
  stateAfter,
  type Mealy,
  type State,
  type Word,
} from '../../machine/mealy';
import type { NumberedRun } from '../facts';
import type { Investigation } from '../investigation';
import { type Trial } from '../symptoms';
import { keepFitting } from '../narrow';
import type { Verification } from '../verification';

export type Verifiers = (state: State) => readonly (readonly Word[])[];

export const VERIFY_OPTION = { id: 'verify', values: ['uio', 'ds', 'characterising'] };

/** A state without a UIO is verified by partial ones. */
export function verifiersOf(verification: Verification, kind: string): Verifiers {
  const { blocks } = verification;
  const distinguishing = lazy(() => blocks.distinguishing());
  return (state) => {
    if (kind === 'characterising') return [blocks.withinCharacterising()[state]];
    const preset = kind === 'ds' ? distinguishing() : undefined;
    if (preset?.kind === 'found') return [[preset.word]];
    const uios = verification.uios(state);
    return uios.length > 0 ? uios.map((word) => [word]) : [blocks.identifying()[state].words];
  };
}

/** The place in the run of a transition that is faulty, if verification can be trusted. */
export interface BlamedPlace {
  readonly place: number;
  readonly cell: number;
  readonly item: 'output' | 'target';
}

export class Prober {
  /** `run` ends with its first symptom, as judged by `model`. */
  constructor(
    private readonly investigation: Investigation,
    private readonly verifiers: Verifiers,
    private readonly model: Mealy,
    private readonly run: NumberedRun,
  ) {}

  /** It ends on a right state that is followed by a wrong one, however many faults there are. */
  *search(isLinear: boolean): Experiment<BlamedPlace> {
    const last = this.run.inputs.length - 1;
    if (last === 0 || (yield* this.probe(last, [0, last]))) return this.blame(last, 'output');
    let [low, high] = [0, last];
    while (high > low + 1) {
      const prefix = isLinear ? high - 1 : (low + high) >> 1;
      if (yield* this.probe(prefix, [low, high])) low = prefix;
      else high = prefix;
    }
    return this.blame(low, 'target');
  }

  /** Undefined if the transition leads to no state that passes its verification. */
  *faultOf({ place, cell, item }: BlamedPlace): Experiment<Fault | undefined> {
    const entry = entryAt(this.model, cell);
    if (item === 'output') return { ...entry, output: this.run.outputs[place] };
    const prefix = this.run.inputs.slice(0, place + 1);
    const others = range(this.model.stateCount).filter((state) => state !== entry.target);
    const explainsRun = (target: State): boolean => {
      const mutant = withFaults(this.model, [{ ...entry, target }]);
      return responseTo(mutant, mutant.initial, this.run.inputs).join() === this.run.outputs.join();
    };
    const likely = others.filter(explainsRun);
    for (const target of [...likely, ...others.filter((state) => !likely.includes(state))]) {
      const mutant = withFaults(this.model, [{ ...entry, target }]);
      const trial = yield* this.verify(mutant, prefix, target);
      this.investigation.note({
        kind: 'target-probe',
        cell,
        prefix: prefix.length,
        state: target,
        trial,
      });
      if (trial.passes) return { ...entry, target };
    }
    return undefined;
  }

  private *probe(prefix: number, bracket: [number, number]): Experiment<boolean> {
    const { investigation, model, run } = this;
    const inputs = run.inputs.slice(0, prefix);
    const state = stateAfter(model, model.initial, inputs);
    const trial = yield* this.verify(model, inputs, state);
    const found = faultsBetween(investigation.mealy, model);
    investigation.note({ kind: 'probe', run, found, bracket, prefix, state, trial });
    return trial.passes;
  }

  /** The first trial that fails, or else the last. The state is taken as given, not as predicted. */
  private *verify(model: Mealy, prefix: Word, state: State): Experiment<Trial> {
    const trials: Trial[] = [];
    for (const word of this.verifiers(state)[0]) {
      const expected = [
        ...this.run.outputs.slice(0, prefix.length),
        ...responseTo(model, state, word),
      ];
      const trial = yield* this.investigation.tryFor([...prefix, ...word], expected);
      keepFitting(this.investigation, trial);
      trials.push(trial);
      if (!trial.passes) break;
    }
    return trials[trials.length - 1];
  }

  private blame(place: number, item: BlamedPlace['item']): BlamedPlace {
    const { model, run } = this;
    return { place, item, cell: cellsAlong(model, model.initial, run.inputs)[place] };
  }
}

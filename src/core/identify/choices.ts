/** The identifiers and preambles that a user chose or supplied. They are kept by name. */
import { groupBy } from '../collections';
import type { Names } from '../machine/compile';
import { stateAfter, type Input, type Mealy, type State, type Word } from '../machine/mealy';
import type { Machine } from '../machine/model';
import { distinctWords } from '../machine/words';
import { rivalsLeft, specifiedLength } from './exclusion';

export interface ChosenSequence {
  readonly state: string;
  readonly inputs: readonly string[];
}

export interface Choices {
  /** A state may have several: UIOs to choose among, or partial UIOs that cover together. */
  readonly identifiers: readonly ChosenSequence[];
  readonly preambles: readonly ChosenSequence[];
  /** For state counting: sequences that serve whichever states they tell apart. */
  readonly separators?: readonly (readonly string[])[];
}

export type ChoiceList = 'identifiers' | 'preambles';

export const NO_CHOICES: Choices = { identifiers: [], preambles: [] };

type Fault =
  | { readonly kind: 'unknown-state' }
  | { readonly kind: 'unknown-input'; readonly input: string }
  /** The sequence comes to a state that has no transition for its next input. */
  | { readonly kind: 'unspecified'; readonly at: State; readonly input: Input }
  | { readonly kind: 'ends-elsewhere'; readonly end: State }
  | { readonly kind: 'second-preamble' }
  | { readonly kind: 'initial-preamble' }
  | { readonly kind: 'rivals-left'; readonly rivals: readonly State[] };

export type ChoiceError = Fault & {
  readonly list: ChoiceList;
  /** What is left out because of it. All are for one state. */
  readonly sequences: readonly ChosenSequence[];
};

export interface ResolvedChoices {
  readonly identifiers: Map<State, Word[]>;
  readonly preambles: Map<State, Word>;
  readonly errors: ChoiceError[];
}

interface Read {
  readonly chosen: ChosenSequence;
  readonly state: State;
  readonly word: Word;
}

/** Leaves out what is invalid for this machine, which may be partial, and reports it. */
export function resolveChoices(mealy: Mealy, names: Names, choices: Choices): ResolvedChoices {
  const resolved: ResolvedChoices = { identifiers: new Map(), preambles: new Map(), errors: [] };
  const report = (list: ChoiceList, sequences: ChosenSequence[], fault: Fault): void =>
    void resolved.errors.push({ ...fault, list, sequences });
  const readable = (list: ChoiceList): Read[] =>
    choices[list].flatMap((chosen) => {
      const outcome = read(mealy, names, list, chosen);
      if (!('kind' in outcome)) return outcome;
      report(list, [chosen], outcome);
      return [];
    });

  for (const [state, group] of groupBy(readable('identifiers'), ({ state }) => state)) {
    const words = distinctWords(group.map(({ word }) => word));
    const rivals = rivalsLeft(mealy, state, words);
    const sequences = group.map(({ chosen }) => chosen);
    if (rivals.length > 0) report('identifiers', sequences, { kind: 'rivals-left', rivals });
    else resolved.identifiers.set(state, words);
  }
  for (const { chosen, state, word } of readable('preambles')) {
    const end = stateAfter(mealy, mealy.initial, word);
    if (end !== state) report('preambles', [chosen], { kind: 'ends-elsewhere', end });
    else if (state === mealy.initial && word.length > 0)
      report('preambles', [chosen], { kind: 'initial-preamble' });
    else if (resolved.preambles.has(state))
      report('preambles', [chosen], { kind: 'second-preamble' });
    else resolved.preambles.set(state, word);
  }
  return resolved;
}

function read(mealy: Mealy, names: Names, list: ChoiceList, chosen: ChosenSequence): Read | Fault {
  const state = names.states.indexOf(chosen.state);
  if (state < 0) return { kind: 'unknown-state' };
  const word = chosen.inputs.map((input) => names.inputs.indexOf(input));
  if (word.includes(-1)) return { kind: 'unknown-input', input: chosen.inputs[word.indexOf(-1)] };
  const start = list === 'preambles' ? mealy.initial : state;
  const length = specifiedLength(mealy, start, word);
  if (length === word.length) return { chosen, state, word };
  const at = stateAfter(mealy, start, word.slice(0, length));
  return { kind: 'unspecified', at, input: word[length] };
}

/** The same choices after states or inputs were renamed; the same object if none is concerned. */
export function renamedChoices(choices: Choices, before: Machine, after: Machine): Choices {
  const namesNow = new Map(after.states.map(({ id, name }) => [id, name]));
  const states = new Map(before.states.map(({ id, name }) => [name, namesNow.get(id) ?? name]));
  const [inputsBefore, inputsNow] = [new Set(before.inputs), new Set(after.inputs)];
  const gone = before.inputs.filter((input) => !inputsNow.has(input));
  const come = after.inputs.filter((input) => !inputsBefore.has(input));
  // Inputs have no ids. If one has gone and one has come, that is a renaming.
  const inputs = new Map(gone.length === 1 && come.length === 1 ? [[gone[0], come[0]]] : []);
  const rename = (chosen: ChosenSequence): ChosenSequence => ({
    state: states.get(chosen.state) ?? chosen.state,
    inputs: chosen.inputs.map((input) => inputs.get(input) ?? input),
  });
  const renamed = {
    identifiers: choices.identifiers.map(rename),
    preambles: choices.preambles.map(rename),
    ...(choices.separators && {
      separators: choices.separators.map((word) => word.map((input) => inputs.get(input) ?? input)),
    }),
  };
  return JSON.stringify(renamed) === JSON.stringify(choices) ? choices : renamed;
}

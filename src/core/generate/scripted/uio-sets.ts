/** Which UIOs a method gets: the user's, else the shortest that keep to its restrictions. */
import type { StateIdentifier } from '../../identify/building-blocks';
import { findUios, type UioOptions, type UioResult } from '../../identify/uio';
import { transitionsAlong, type State, type Transition, type Word } from '../../machine/mealy';
import type { Identifiers } from '../../machine/words';
import { lackOfDistinguishing, lackOfUio, type Lack } from '../lacks';
import type { Evidence, Task } from '../method';
import { IDENTIFIERS_OPTION } from '../options';
import { endingFor } from '../stages';
import { isInScope } from './scripting';

type Restriction = (transition: Transition) => boolean;

/** For one more search from each state, all together. */
const WORK = 30_000_000;
const MOST_ALTERNATIVES = 8;

export function searchUios(
  { mealy }: Task,
  state: State,
  isAllowed: Restriction,
  options: UioOptions = {},
): UioResult {
  const allows = (source: State, input: number): boolean => isAllowed({ state: source, input });
  return findUios(mealy, state, { work: WORK / mealy.stateCount, ...options, allows });
}

/** A UIO on which the state takes only allowed transitions; undefined if none is found. */
export function uioAlong(task: Task, state: State, isAllowed: Restriction): Word | undefined {
  const { uio, uios } = task.blocks.identifying()[state];
  if (uio !== 'found') return undefined;
  const known = uios.find((word) => transitionsAlong(task.mealy, state, word).every(isAllowed));
  const result = known ? undefined : searchUios(task, state, isAllowed);
  return result?.kind === 'found' ? result.words[0] : known;
}

export function withUio(identifier: StateIdentifier, word: Word): StateIdentifier {
  return word === identifier.words[0] ? identifier : { ...identifier, words: [word], uios: [word] };
}

/** Where the options leave transitions out, the UIOs that we choose avoid them if they can. */
export function uiosInScope(task: Task): StateIdentifier[] {
  return task.blocks.identifying().map((identifier, state) => {
    const word = identifier.isChosen ? undefined : uioAlong(task, state, isInScope(task));
    return word ? withUio(identifier, word) : identifier;
  });
}

/** The user's UIOs for a state, or several that are as short as its first. */
export function alternativesTo(
  task: Task,
  state: State,
  { uios, isChosen }: StateIdentifier,
  isAllowed: Restriction,
): Word[] {
  const allowed = uios.filter((word) => transitionsAlong(task.mealy, state, word).every(isAllowed));
  if (isChosen || allowed.length === 0) return allowed.length > 0 ? allowed : [...uios];
  const options = { most: MOST_ALTERNATIVES, longest: uios[0].length };
  const result = searchUios(task, state, isAllowed, options);
  return result.kind === 'found' ? result.words : allowed;
}

export function statesWithoutUio(identifiers: readonly StateIdentifier[]): Evidence['withoutUio'] {
  const states = { none: [] as State[], unknown: [] as State[], chosen: [] as State[] };
  identifiers.forEach(({ uio, isChosen }, state) => {
    if (uio !== 'found') states[isChosen ? 'chosen' : uio].push(state);
  });
  return states;
}

export function usesDistinguishing({ options }: Pick<Task, 'options'>): boolean {
  return options[IDENTIFIERS_OPTION.id] === 'ds';
}

/** For the methods that need one sequence for each state: its UIO, or the distinguishing one. */
export function lackOfSingleIdentifiers(task: Task): Lack | undefined {
  return usesDistinguishing(task) ? lackOfDistinguishing(task) : lackOfUio(task);
}

export function singleIdentifiers(task: Task): Identifiers {
  const kind = usesDistinguishing(task) ? 'distinguishing' : 'own-uio';
  return Array.from({ length: task.mealy.stateCount }, (_, state) => endingFor(task, kind, state));
}

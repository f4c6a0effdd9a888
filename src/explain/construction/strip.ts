import { transitionsAlong, type Transition } from '../../core/machine/mealy';
import { endOf, isTransfer, type Leg } from '../../core/suite/script';
import type { Lit, NamedLeg, StripExhibit } from '../step';
import type { MachineVocabulary } from '../vocabulary';

const ROWS_SHOWN = 4;
const LEGS_SHOWN = 40;

export function nameLeg(speak: MachineVocabulary, leg: Leg): NamedLeg {
  const to = speak.names.states[endOf(speak.mealy, leg)];
  return { role: leg.role, inputs: speak.inputNames(leg.word), to };
}

/** Transfers that follow each other become one leg, and legs without inputs go. */
export function tidied(legs: readonly Leg[]): Leg[] {
  const tidy: Leg[] = [];
  for (const leg of legs.filter(({ role, word }) => role === 'reset' || word.length > 0)) {
    const last = tidy.at(-1);
    if (last?.role !== 'transfer' || leg.role !== 'transfer') tidy.push(leg);
    else tidy[tidy.length - 1] = { ...last, word: [...last.word, ...leg.word] };
  }
  return tidy;
}

export function stripOf(speak: MachineVocabulary, rows: readonly (readonly Leg[])[]): StripExhibit {
  return {
    kind: 'strip',
    rows: rows.slice(0, ROWS_SHOWN).map((legs) => ({
      from: speak.names.states[legs[0].from],
      legs: tidied(legs)
        .slice(0, LEGS_SHOWN)
        .map((leg) => nameLeg(speak, leg)),
    })),
    omitted: Math.max(0, rows.length - ROWS_SHOWN),
  };
}

/** What is under test is stressed; where there is nothing of the kind, the rest is. */
export function litBy({ mealy }: MachineVocabulary, legs: readonly Leg[]): Lit {
  const along = (some: readonly Leg[]): Transition[] =>
    some.flatMap(({ from, word }) => transitionsAlong(mealy, from, word));
  const tested = along(legs.filter(({ role }) => role === 'tested'));
  const checking = along(legs.filter((leg) => !isTransfer(leg)));
  return {
    states: [endOf(mealy, legs[legs.length - 1])],
    stressed: [tested, checking].find(({ length }) => length > 0) ?? along(legs),
    path: along(legs),
  };
}

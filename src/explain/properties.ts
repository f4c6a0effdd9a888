import type { CompiledMachine } from '../core/machine/compile';
import type { PropertyName, Unmet, PropertyWitness } from '../core/machine/properties';
import type { Term } from './glossary';
import { say, sequence, stateNamed, term, type Fragment, type Text } from './text';

export interface PropertyWording {
  readonly term: Term;
  readonly holds: string;
  readonly fails: string;
}

export const PROPERTY_WORDING: Record<PropertyName, PropertyWording> = {
  deterministic: { term: 'deterministic', holds: 'Deterministic', fails: 'Nondeterministic' },
  complete: { term: 'complete', holds: 'Complete', fails: 'Partial' },
  minimal: { term: 'minimal', holds: 'Minimal', fails: 'Not minimal' },
  observable: { term: 'observable', holds: 'Observable', fails: 'Not observable' },
  harmonised: { term: 'harmonised', holds: 'Harmonised', fails: 'Not harmonised' },
  initiallyConnected: {
    term: 'initially connected',
    holds: 'Initially connected',
    fails: 'Not initially connected',
  },
  stronglyConnected: {
    term: 'strongly connected',
    holds: 'Strongly connected',
    fails: 'Not strongly connected',
  },
};

export function explainWitness(machine: CompiledMachine, witness: PropertyWitness): Text {
  const { names } = machine;
  const state = (index: number): Fragment => stateNamed(names.states[index]);
  const input = (index: number): Fragment => sequence([names.inputs[index]]);
  const outcome = (transition: number): Text =>
    say`answers ${sequence([names.outputs[machine.output[transition]]])} and goes to
      ${state(machine.target[transition])}`;

  switch (witness.kind) {
    case 'missing':
      return say`${state(witness.state)} has no transition on ${input(witness.input)}.`;
    case 'conflict': {
      const [first, second] = witness.transitions;
      return say`${state(machine.source[first])} has two transitions on
        ${input(machine.input[first])}: one ${outcome(first)}, the other ${outcome(second)}.`;
    }
    case 'unharmonised':
      return say`${sequence(witness.word.map((one) => names.inputs[one]))} can lead to ${state(witness.states[0])} or to ${state(witness.states[1])},
        and only ${state(witness.states[0])} has a transition on ${input(witness.input)}.`;
    case 'unreachable':
      return say`No sequence leads from ${state(witness.from)} to ${state(witness.state)}.`;
    case 'equivalent':
      return say`${state(witness.states[0])} and ${state(witness.states[1])} answer alike to every
        sequence.`;
  }
}

export function explainUnmet(
  subject: string,
  machine: CompiledMachine,
  { property, witness }: Unmet,
): Text {
  const wanted = PROPERTY_WORDING[property].term;
  return say`${subject} needs ${/^[aeiou]/.test(wanted) ? 'an' : 'a'} ${term(wanted)} machine, but
    ${explainWitness(machine, witness)}`;
}

import type { ChoiceError } from '../../core/identify/choices';
import type { Names } from '../../core/machine/compile';
import { listOf, say, sequence, stateNamed, type Text } from '../text';

export function explainChoiceError(names: Names, error: ChoiceError): Text {
  const [first] = error.sequences;
  const state = stateNamed(first.state);
  const role = error.list === 'preambles' ? 'preamble' : 'identifier';
  const subject =
    first.inputs.length === 0
      ? say`The empty ${role} of ${state}`
      : say`The ${role} ${sequence(first.inputs)} of ${state}`;
  switch (error.kind) {
    case 'unknown-state':
      return say`${subject} is for a state that the machine, once minimised, does not have.`;
    case 'unknown-input':
      return say`${subject} has ${sequence([error.input])}, which is not an input of the machine.`;
    case 'unspecified':
      return say`${subject} applies ${sequence([names.inputs[error.input]])} in
        ${stateNamed(names.states[error.at])}, which has no transition for it.`;
    case 'ends-elsewhere':
      return say`${subject} leads from the initial state to
        ${stateNamed(names.states[error.end])} instead.`;
    case 'second-preamble':
      return say`${subject} is its second. A state has only one.`;
    case 'initial-preamble':
      return say`${subject} is for the initial state, which the reset reaches without one.`;
    case 'rivals-left': {
      const rivals = listOf(error.rivals.map((rival) => stateNamed(names.states[rival])));
      const answer = error.rivals.length === 1 ? 'answers' : 'answer';
      if (error.sequences.length === 1) {
        return say`${subject} does not tell it from ${rivals}, which ${answer} the same.`;
      }
      const all = listOf(error.sequences.map(({ inputs }) => sequence(inputs)));
      return say`The identifiers ${all} of ${state} do not tell it from ${rivals}, which ${answer}
        the same to each.`;
    }
  }
}

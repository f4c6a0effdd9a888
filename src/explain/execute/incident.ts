import type { Trouble } from '../../core/execute/experiment';
import type { Contradiction } from '../../core/execute/implementations';
import type { Incident } from '../../core/execute/tester';
import type { CompiledMachine } from '../../core/machine/compile';
import { firstUnmet } from '../../core/machine/properties';
import { explainUnmet } from '../properties';
import { counted, figure, say, sequence, stateNamed, type Text } from '../text';

/** Names the test and the input at which an implementation gave no usable answer. */
export function explainIncident(inputNames: readonly string[], incident: Incident): Text {
  const inputs = incident.inputs.map((input) => inputNames[input]);
  const { length } = incident.outputs;
  const place = incident.isAtReset
    ? ['the reset']
    : say`input ${length + 1}, ${sequence([inputs[length]])}`;
  return say`In test ${incident.test} (${sequence(inputs)}), at ${place}, the implementation
    ${explainTrouble(incident.trouble)}`;
}

function explainTrouble(trouble: Trouble): Text {
  switch (trouble.kind) {
    case 'hang':
      return say`gave no answer within ${counted(trouble.seconds, 'second')}.`;
    case 'memory':
      return say`used more than ${figure(trouble.megabytes)} MB of memory.`;
    case 'exit':
      return say`ended: ${trouble.detail}.`;
    case 'throw':
      return say`threw an error: ${trouble.detail}`;
    case 'nonsense':
      return say`gave no proper answer: ${trouble.detail}.`;
    case 'undefined':
      return say`has no transition for it in ${stateNamed(trouble.state)}.`;
    case 'inconsistent':
      return say`answered ${sequence([trouble.now])}, but ${sequence([trouble.earlier])} to the same
        inputs before. Either it is not deterministic, or its reset does not work.`;
    case 'unanswered':
      return say`was not asked.`;
  }
}

export function explainContradiction({ runs: [first, second], position }: Contradiction): Text {
  return say`The runs on lines ${first.line} and ${second.line} answer
    ${sequence(first.inputs.slice(0, position + 1))} in two ways: with
    ${sequence([first.outputs[position]])} and with ${sequence([second.outputs[position]])} at input
    ${position + 1}. Either the implementation is not deterministic, or its reset does not work.`;
}

/** Why a machine cannot stand in for an implementation; undefined if it can. */
export function explainUnusable(machine: CompiledMachine, mayVary = false): Text | undefined {
  if (machine.names.states.length === 0) return say`The implementation has no states.`;
  const unmet = firstUnmet(machine, mayVary ? [] : ['deterministic']);
  return unmet && explainUnmet('Standing in for an implementation', machine, unmet);
}

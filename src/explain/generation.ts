import { AUTO } from '../core/generate/catalogue';
import type { Suite } from '../core/generate/generate';
import { declarationOf, type Refusal } from '../core/generate/plan';
import type { CompiledMachine } from '../core/machine/compile';
import { explainUnmet } from './properties';
import { counted, roughly, say, strong, term, type Text } from './text';

export function explainGuarantee({ guarantee, maxStates }: Suite): Text {
  switch (guarantee) {
    case 'complete':
      return say`Finds ${strong('every')} fault in any implementation with at most
        ${strong(counted(maxStates, 'state'))} and a ${term('reliable reset')}.`;
  }
}

/** Says so if the suite is for a smaller machine than the one given. */
export function explainMinimisation(machine: CompiledMachine, suite: Suite): Text | undefined {
  const [before, after] = [machine.names.states.length, suite.specification.mealy.stateCount];
  if (before === after) return undefined;
  return say`The machine is not ${term('minimal')}. The suite is for its minimal form, which behaves
    the same with ${counted(after, 'state')} instead of ${before}; extra states count from there.`;
}

export function explainRefusal(machine: CompiledMachine, methodId: string, refusal: Refusal): Text {
  const method = methodId === AUTO ? 'Every method' : declarationOf(methodId).name;
  switch (refusal.kind) {
    case 'empty':
      return say`There is nothing to test yet: the machine has no ${refusal.lacks}.`;
    case 'precondition':
      return explainUnmet(method, machine, refusal);
    case 'bound-too-low':
      return say`The minimised machine has ${counted(refusal.states, 'state')}, so no implementation
        with at most ${refusal.maxStates} can be right. Allow at least ${refusal.states}.`;
    case 'too-many-states':
      return say`This choice compares every pair of states, so it takes at most ${refusal.limit}
        states, and the machine has ${refusal.states}. Use SPY or HSI with compact sequences.`;
    case 'too-large':
      return say`This suite is too large to build. Its tree is estimated at
        ${roughly(refusal.estimate.nodes)} nodes and its ${term('length')} at
        ${roughly(refusal.estimate.length)}, and it would pass the limit of ${refusal.limit} nodes.
        ${refusal.extra > 0 ? 'Use fewer extra states.' : 'Try another method or a smaller model.'}`;
  }
}

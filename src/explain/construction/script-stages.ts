/** How each stage of a method that writes a script is called, and why it is there. */
import type { ScriptStage } from '../../core/generate/facts';
import type { Suite } from '../../core/generate/generate';
import { levelOf } from '../../core/generate/scripted/beta';
import { counted, say, term, type Text } from '../text';
import { explainTour } from '../tour';
import { METHOD_NARRATION } from './methods';

const STAGE_NAMES: Record<ScriptStage, string> = {
  identifiers: 'Choose identifiers',
  tuld: 'Grow the tree',
  identification: 'Identify the states',
  converging: 'Converging transitions',
  transitions: 'Test from a reset',
  'uio-transitions': 'Phase 2, step 1',
  'uio-ends': 'Phase 2, step 1',
  subsequences: 'Subsequences',
  segments: 'Segments',
  balance: 'Balance',
  tour: 'The tour',
  'tour-end': 'The last UIO',
  repairs: 'Repair',
};

const DD_STAGE_NAMES: Partial<Record<ScriptStage, string>> = {
  identification: 'Phase 1',
  transitions: 'Phase 2, step 2',
  tour: 'Phase 2, step 2',
};

export function stageName({ method }: Pick<Suite, 'method'>, stage: ScriptStage): string {
  return (method === 'dd' ? DD_STAGE_NAMES[stage] : undefined) ?? STAGE_NAMES[stage];
}

export function introduceStage(suite: Suite, stage: ScriptStage, total: number): Text {
  switch (stage) {
    case 'identifiers':
      return METHOD_NARRATION[suite.method].identifying;
    case 'tuld':
      return say`We grow a tree of ${term('preamble', 'preambles')} from the initial state. An edge
        may join it only if its input and output do not occur together in the ${term('UIO')} of its
        target. If that edge is faulty, the UIO then cannot cover up for it. This is the TULD property.`;
    case 'identification':
      return say`A ${term('UIO')} is unique in the specification, but perhaps not in a faulty
        implementation. So we apply the identifiers of all states in each of the ${total}. If all
        answers are right, the implementation has these states, and the identifiers work in it too.`;
    case 'converging':
      return say`The machine has ${counted(total, 'group')} of
        ${term('converging transitions')}. A tour that has gone astray can test one in place of
        another and notice nothing.`;
    case 'transitions':
      return whyFromReset(suite, total);
    case 'uio-transitions':
      return say`The tree is now trusted. Next come the ${counted(total, 'transition')} outside it
        that the UIOs take. Once they have passed, we know where each UIO ends.`;
    case 'uio-ends':
      return say`The tree is now trusted. In place of testing each transition that the UIOs take, the
        variant checks where each UIO ends, by the UIO of that state.`;
    case 'subsequences':
      return say`From each state we try every sequence of ${levelsIn(suite)}, and then identify the
        state reached. Each of these ${counted(total, 'subsequence')} gets a reset and a ${term('preamble')}.`;
    case 'segments':
      return say`The tour must take ${counted(total, 'segment')}. Think of each as a new edge, from
        the state where it begins to the state where it ends, and count each state's ${term('surplus')}.`;
    case 'balance':
      return say`A ${term('tour')} leaves each state as often as it arrives. So we add transfers from
        the states with a surplus to those with a deficit, as few inputs as will do.`;
    case 'tour':
      return say`Every state is balanced, so one walk takes each segment and each transfer: an Euler
        circuit. ${explainTour(suite)}`;
    case 'tour-end':
      return say`No transitions converge, so any path that ends with a UIO is itself a UIO. One UIO at
        the end therefore identifies the target of every transition in the tour.`;
    case 'repairs':
      return suite.repairs?.gaveUp
        ? say`The exact check did not finish within its budget. So we add every test of the basic UIO
            method, which is complete.`
        : say`We check the tests so far. Each faulty machine that passes, and each transition that
 cannot be proved, gets a test of the basic UIO method, until the suite is proved complete.`;
  }
}

function levelsIn({ options, extra }: Suite): string {
  const inputs = counted(levelOf(options, extra), 'input');
  return options.levels === 'cumulative' ? `up to ${inputs}` : `exactly ${inputs}`;
}

function whyFromReset({ method, options, convergence }: Suite, total: number): Text {
  const some = counted(total, 'transition');
  if (method === 'dd') {
    return say`The segments of the last ${some} do not hang together, so the method has no tour for
      them. Each gets a test of its own.`;
  }
  if (!convergence) {
    return say`Each of the ${some} gets a reset, its ${term('preamble')}, its input, and a check of
      the state that it should reach.`;
  }
  const partial = say`those into a state without a ${term('UIO')}`;
  const which =
    options.safety === 'sound'
      ? say`those on a preamble or a UIO, and ${partial}. Only these will serve as transfers, so the
          tour cannot go astray unnoticed`
      : convergence.fellBack
        ? say`the converging ones, since no tour can avoid them, and any of ${partial}`
        : say`${partial}, since ${term('partial UIO', 'partial UIOs')} each need a fresh start`;
  return say`Outside the tour we test ${some} from a reset: ${which}.`;
}

import { findAdaptive } from '../core/execute/adaptive/catalogue';
import { AUTO } from '../core/generate/catalogue';
import type { Suite } from '../core/generate/generate';
import { methodDespite, type Lack } from '../core/generate/lacks';
import { declarationOf } from '../core/generate/plan';
import type { Refusal } from '../core/generate/refusal';
import type { CompiledMachine, Names } from '../core/machine/compile';
import type { State } from '../core/machine/mealy';
import { withChoices } from '../core/nfsm/possibilities';
import type { TreeSize } from '../core/recorder';
import { explainSearch } from './construction/shortest';
import { explainChoiceError } from './identify/choices';
import { explainUnmet } from './properties';
import { explainCase, explainRetestSaving, explainRevisionRefusal, UNTOUCHED } from './retest';
import {
  counted,
  listOf,
  roughly,
  say,
  sequence,
  stateNamed,
  strong,
  term,
  type Fragment,
  type Text,
} from './text';
import { caveatsOf, explainPartialUios } from './tour';

export function explainGuarantee({
  guarantee,
  maxStates,
  specification,
  options,
  retest,
}: Suite): Text {
  const weak = say`${strong('Not guaranteed')} to be ${term('complete suite', 'complete')}.`;
  switch (guarantee) {
    case 'complete':
      return say`Finds ${strong('every')} fault in any ${withChoices(specification) ? 'deterministic ' : ''}implementation with at most
        ${strong(counted(maxStates, 'state'))} and a ${term('reliable reset')}.`;
    case 'changes':
      if (retest?.modified.length === 0)
        return say`${strong('No tests are needed')}: no transition is new or changed.`;
      return say`Finds every fault in the changes, ${strong('assuming')} that ${UNTOUCHED}. It says nothing about damage elsewhere, or about more than ${counted(maxStates, 'state')}.`;
    case 'local-faults':
      return say`Finds ${strong('every single fault')} in one transition of one component. Several faults together can slip through.`;
    case 'unproven':
      if (retest)
        return say`${strong('Unproven')}: as Theorem 4 is printed, an implementation that swaps two states can pass, even if ${UNTOUCHED}.`;
      return say`${strong('Unproven')}: it may not be ${term('complete suite', 'complete')}. ${options.trim === 'yes' ? 'An output that the machine does not have can slip through.' : 'It counts states as different that a correct implementation may merge.'}`;
    case 'outputs':
      return say`${weak} It takes every transition, so it finds wrong outputs if nothing else is
        wrong. A transition to a wrong state can slip through.`;
    case 'none':
      return say`${weak} It need not even take every transition.`;
  }
}

/** What else the user of a suite should know, a sentence or two for each matter. */
export function remarksOn(machine: CompiledMachine, suite: Suite, best?: TreeSize): Text[] {
  if (suite.retest)
    return suite.retest.modified.length === 0
      ? []
      : [explainCase(suite, suite.retest), explainRetestSaving(suite, suite.retest, best)];
  if (suite.counting) return remarksOnCounting(suite);
  return [
    explainMinimisation(machine, suite) ?? [],
    suite.search ? explainSearch(suite, suite.search) : [],
    explainPartialUios(suite),
    ...caveatsOf(suite),
    suite.convergence?.fellBack
      ? say`No tour was found that avoids the converging transitions, so they are tested from a reset.`
      : [],
  ].filter(({ length }) => length > 0);
}

function remarksOnCounting({ specification }: Suite): Text[] {
  const isPartial = specification.possibilities?.nfsm.moves.some(({ length }) => length === 0);
  return [
    ...(withChoices(specification)
      ? [
          say`A test passes on any answer that the machine allows: the implementation must be a ${term('reduction')}.`,
        ]
      : []),
    ...(isPartial
      ? [
          say`No test applies an input where it is undefined, so an implementation may do anything there.`,
        ]
      : []),
  ];
}

/** Says so if the suite is for a smaller machine than the one given. */
function explainMinimisation(machine: CompiledMachine, suite: Suite): Text | undefined {
  const [before, after] = [machine.names.states.length, suite.specification.mealy.stateCount];
  if (before === after) return undefined;
  return say`The machine is not ${term('minimal')}. The suite is for its minimal form, which behaves
    the same with ${counted(after, 'state')} instead of ${before}; extra states count from there.`;
}

export function explainRefusal(machine: CompiledMachine, methodId: string, refusal: Refusal): Text {
  const adaptive = findAdaptive(methodId);
  const method =
    methodId === AUTO ? 'Generating a suite' : (adaptive ?? declarationOf(methodId)).name;
  switch (refusal.kind) {
    case 'empty':
      return say`There is nothing to test yet: the machine has no ${refusal.lacks}.`;
    case 'precondition':
      return say`${explainUnmet(method, machine, refusal)}${!adaptive && isForAuto(refusal) ? ' Auto takes a partial or nondeterministic machine.' : ''}`;
    case 'no-baseline':
      return say`To test only what changed, we need the version that the implementation last passed: the baseline.`;
    case 'unfit-revision':
      return explainRevisionRefusal(refusal);
    case 'no-characterising-set':
      return say`W and Wp need sequences that are defined at every state, and none was found that tells ${listOf(refusal.states.map(stateNamed))} apart. HSI does without.`;
    case 'no-system':
      return say`This method is for a system of communicating components, and this is a single machine.`;
    case 'too-many-faults':
      return say`The system has too many local faults to try each within the budget. Generate a suite for the product instead.`;
    case 'nothing-conforms':
      return say`No implementation with at most ${counted(refusal.maxStates, 'state')} can conform${refusal.needed.length > 1 ? say`: ${listOf(refusal.needed.map(stateNamed))} must all be reached, and each needs a state of its own` : []}. Allow at least ${Math.max(1, refusal.needed.length)}.`;
    case 'over-budget':
      return say`The suite for ${counted(refusal.maxStates, 'state')} outgrew the limit of ${refusal.limit} nodes, or the work that goes with it. A part of it would prove nothing. ${wayUnderBudget(refusal)}`;
    case 'too-many-to-count':
      return say`${method} compares every pair of states, so it takes at most ${refusal.limit} states, and fewer if they are hard to tell apart. The machine has ${refusal.states}. Complete it, or test a part of it.`;
    case 'bad-separator':
      return say`One of your own sequences holds ${sequence([refusal.input])}, which is not an input of the machine.`;
    case 'no-transfer':
      return say`${method} needs every state to be ${term('definitely reachable')} from every other, but the answers can keep the machine from getting from ${stateNamed(refusal.from)} to ${stateNamed(refusal.to)}. Adaptive counting uses resets instead.`;
    case 'no-distinguishing-test':
      return say`${method} needs a ${term('distinguishing test')}, and ${refusal.stuck ? say`there is none: nothing is sure to tell ${listOf(refusal.stuck.map(stateNamed))} apart` : 'none was found within the budget'}. Adaptive counting does without.`;
    case 'bound-too-low':
      return say`The minimised machine has ${counted(refusal.states, 'state')}, so no implementation
        with at most ${refusal.maxStates} can be right. Allow at least ${refusal.states}.`;
    case 'no-extra-states':
      return say`${method} is complete only for implementations with at most
        ${counted(refusal.states, 'state')}, as many as the machine has. Allow no
        ${term('extra states')}, or use ${adaptive ? 'adaptive counting' : 'UIOv'}, which serves any number.`;
    case 'bad-choice':
      return say`${method} uses the sequences that you chose, and one does not fit.
        ${explainChoiceError(refusal.names, refusal.error)}`;
    case 'lacking':
      return say`${method} ${explainLack(refusal.specification.names, refusal.lack)}
        ${declarationOf(methodDespite(refusal.lack)).name} applies to this machine, and is complete.`;
    case 'too-many-states':
      return say`This choice compares every pair of states, so it takes at most ${refusal.limit}
        states, and the machine has ${refusal.states}. Use SPY or HSI with compact sequences.`;
    case 'too-large':
      return say`This suite is too large to build. Its tree is estimated at
        ${roughly(refusal.estimate.nodes)} nodes and its ${term('length')} at
        ${roughly(refusal.estimate.length)}, and it would pass the limit of ${refusal.limit} nodes.
        ${wayRound(methodId, refusal.extra)}`;
  }
}

/** Whether state counting would take what this method refuses. */
export function isForAuto(refusal: Refusal): boolean {
  return (
    refusal.kind === 'precondition' && ['complete', 'deterministic'].includes(refusal.property)
  );
}

function wayUnderBudget({
  maxStates,
  least,
  isBaseline,
}: Extract<Refusal, { kind: 'over-budget' }>): Text {
  if (isBaseline) return say`Use the full method in place of this weaker stage.`;
  if (maxStates > least)
    return say`Lower the ${term('most states')}: as few as ${least} may conform.`;
  return say`No lower bound would let anything conform, so leave out some inputs, or specify more transitions.`;
}

function wayRound(methodId: string, extra: number): string {
  if (methodId === 'beta') return 'Use a lower level.';
  return extra > 0 ? 'Use fewer extra states.' : 'Try another method or a smaller model.';
}

export function explainLack(names: Names, lack: Lack): Text {
  const state = (index: State): Fragment => stateNamed(names.states[index]);
  switch (lack.kind) {
    case 'distinguishing': {
      const need = say`needs a ${term('distinguishing sequence')}`;
      if (!lack.reason) return say`${need}, and none was found within the budget.`;
      if (lack.reason.kind === 'exhausted') {
        return say`${need}, and there is none: only an
          ${term('adaptive distinguishing sequence', 'adaptive one')} tells all states apart.`;
      }
      return say`${need}, and there is none: whatever would split
        ${listOf(lack.reason.states.map(state))} first leads two of them to one state with the same outputs.`;
    }
    case 'uio':
      return lack.isProved
        ? say`needs a ${term('UIO')} for every state, and ${state(lack.state)} has none.`
        : say`needs a ${term('UIO')} for every state, and has none for ${state(lack.state)}: none was
            found within the budget, or you chose partial ones.`;
    case 'short-uio':
      return say`has no ${term('UIO')} of at most ${counted(lack.longest, 'input')} for
        ${state(lack.state)}. Allow longer ones.`;
    case 'tuld':
      return say`needs a way into each state whose last input and output do not occur together in that
        state's ${term('UIO')}. For ${state(lack.state)}
        ${lack.isProved ? 'there is none' : 'there is none with the UIOs at hand'}.`;
  }
}

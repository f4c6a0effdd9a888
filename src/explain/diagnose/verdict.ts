import { findStrategy } from '../../core/diagnose/catalogue';
import type { Diagnosis, DiagnosisVerdict } from '../../core/diagnose/diagnose';
import type { Assumption } from '../../core/diagnose/strategy';
import { AUTO } from '../../core/generate/catalogue';
import type { Refusal } from '../../core/generate/refusal';
import type { CompiledMachine } from '../../core/machine/compile';
import { explainIncident } from '../execute/incident';
import { costInWords } from '../execute/run';
import { explainLack, explainRefusal } from '../generation';
import { explainChoiceError } from '../identify/choices';
import { explainUnmet } from '../properties';
import { counted, figure, listOf, say, strong, term, type Text } from '../text';
import { faulty } from './common';
import { speakerFor } from './speaker';

const TITLES: Record<DiagnosisVerdict, string> = {
  'no-fault-seen': 'No fault seen',
  located: 'Located',
  ambiguous: 'More evidence is needed',
  unexplained: 'Faulty, but unexplained',
  unknown: 'Unknown',
};

export function titleOf({
  verdict,
  confirmedUpToStates,
  incident,
  components,
  maxStates,
}: Diagnosis): string {
  if (incident) return 'Interrupted';
  if (components && verdict === 'unexplained') return 'Several faults';
  if (components && verdict === 'located' && (confirmedUpToStates ?? 0) < maxStates)
    return 'Located, assuming one fault';
  if (verdict !== 'located') return TITLES[verdict];
  return confirmedUpToStates === undefined
    ? 'Located, if the assumptions hold'
    : 'Located and confirmed';
}

const MOST_OF_A_GROUP = 4;

/** A sentence for each fault. In a system, equivalent faults can sit in different components, so none is singled out. */
export function explainLocated(diagnosis: Diagnosis): Text[] {
  const { verdict, groups, components } = diagnosis;
  const speak = speakerFor(diagnosis);
  if (verdict !== 'located') return [];
  if (!components || groups[0].length === 1) return groups[0][0].map((fault) => speak.fault(fault));
  const members = groups[0].slice(0, MOST_OF_A_GROUP).map(([fault]) => speak.fault(fault));
  return [
    say`It is one of ${counted(groups[0].length, 'fault')} that no test from outside can tell apart.`,
    ...members,
  ];
}

/** What the verdict means. The faults themselves are told apart from this. */
export function explainDiagnosis(diagnosis: Diagnosis): Text {
  const { verdict, groups, isCutShort } = diagnosis;
  switch (verdict) {
    case 'no-fault-seen':
      return say`Every answer was as specified. ${explainBound(diagnosis, 'the specification')}`;
    case 'located':
      return explainBound(diagnosis, 'the machine with this change');
    case 'ambiguous':
      return say`${strong(`${isCutShort ? 'At least ' : ''}${counted(groups.length, 'machine')}`)} that
        behave differently all fit the runs.${isCutShort ? ' The list is cut short.' : ''}`;
    case 'unexplained':
      if (diagnosis.components)
        return say`No single fault in one component gives the implementation’s answers. It has several, or states that the components lack.`;
      if (diagnosis.transitions)
        return say`The implementation is not as specified, but no machine that meets the assumptions gives its answers. It has more faults than that, a fault that hides behind another, or answers that too few repetitions have missed.`;
      return say`The implementation is not as specified, but no machine that meets the assumptions
        gives its answers. It has more faults than that, or states that the specification lacks.`;
    case 'unknown':
      return say`${whyUnknown(diagnosis)} ${diagnosis.hasSeenFault ? 'A wrong output was seen' : 'No wrong output was seen so far'}${groups.length > 0 ? '; the list of suspects is cut short' : ''}.`;
  }
}

function whyUnknown({ incident, refusal, names }: Diagnosis): Text {
  if (incident) return explainIncident(names.inputs, incident);
  return [
    refusal
      ? 'A complete suite for this bound is too large to build. Use fewer extra states.'
      : 'The budget ran out.',
  ];
}

function explainBound(
  { confirmedUpToStates: bound, maxStates, nextTests }: Diagnosis,
  subject: string,
): Text {
  if (bound === undefined) {
    return say`No ${term('complete suite')} has confirmed that${nextTests.length > 0 ? ' yet' : ''}.`;
  }
  const sure = say`The implementation passed a ${term('complete suite')} for ${subject}: if it has at most
    ${strong(counted(bound, 'state'))}, it behaves exactly so.`;
  if (bound >= maxStates) return sure;
  return say`${sure} A suite for ${maxStates} was beyond the budget${nextTests.length > 0 ? ', or the runs at hand' : ''}.`;
}

export function explainAssumptions({
  assumptions,
  verdict,
  confirmedUpToStates,
  transitions,
}: Diagnosis): Text[] {
  if (verdict === 'unknown') return [];
  const always = say`The implementation ${transitions ? '' : 'is deterministic, and '}has a ${term('reliable reset')}.`;
  const stated = assumptions.map(explainAssumption);
  if (confirmedUpToStates === undefined || stated.length === 0) return [...stated, always];
  const either = say`Either it has at most ${counted(confirmedUpToStates, 'state')}, or the following holds.`;
  return [always, either, ...stated];
}

function explainAssumption(assumption: Assumption): Text {
  switch (assumption.kind) {
    case 'max-faults':
      return say`It has the specification’s states, and at most ${faulty(assumption.faults)}.`;
    case 'fewest':
      return say`It has the specification’s states, and at most ${faulty(assumption.faults)}${assumption.orOneMore ? ', or else these and one more' : ''}.`;
    case 'fault-counts': {
      const counts = [
        [assumption.faults, 'fault'],
        [assumption.output, 'wrong output'],
        [assumption.target, 'wrong target'],
      ] as const;
      const bounded = counts.filter(([most]) => Number.isFinite(most));
      return say`It has at most ${listOf(bounded.map(([most, what]) => counted(most, what)))}, counting outputs and targets apart.`;
    }
    case 'direct-reach':
      return say`It has the specification’s states, and each fault is ${term('directly reached')} by a test.`;
    case 'one-local-fault':
      return say`One transition of one component is faulty, and it gives an output that this component has.`;
    case 'identified':
      return say`It has the specification’s transitions, one for one, and each fault shows in an answer of its own, on a path with no wrong target before it. If not, the diagnosis can be wrong.`;
    case 'all-answers-seen':
      return say`Repeating a test has shown every answer that it can give.`;
    case 'reduction':
      return say`It may leave allowed answers out, and a fault that only does that is not sought.`;
    case 'trusted-verification':
      return say`The sequences that verify a state do so in the implementation too.`;
  }
}

export function explainCost({ cost, costs }: Diagnosis): Text {
  const parts = [
    [costs.detecting, 'to see a failure'],
    [costs.locating, 'to locate it'],
    [costs.confirming, 'to confirm'],
  ] as const;
  const used = parts.filter(([{ resets }]) => resets > 0);
  const split = used.map(
    ([{ resets }, purpose], index) =>
      `${index === 0 ? counted(resets, 'test') : figure(resets)} ${purpose}`,
  );
  return say`It took ${strong(costInWords(cost))}${used.length > 1 ? `: ${split.join(', ')}` : ''}.`;
}

export function explainStrategyRefusal(
  machine: CompiledMachine,
  id: string,
  refusal: Refusal,
): Text {
  const name = id === AUTO ? 'Diagnosing' : `The strategy ${findStrategy(id).name}`;
  switch (refusal.kind) {
    case 'precondition':
      return say`${explainUnmet(name, machine, refusal)}${refusal.property === 'minimal' ? ' Auto takes it as it is.' : ''}${refusal.property === 'deterministic' ? ' Auto takes a nondeterministic machine.' : ''}`;
    case 'no-system':
      return say`${name} needs a system of components. Auto takes a single machine.`;
    case 'lacking':
      return say`${name} ${explainLack(machine.names, refusal.lack)} Auto applies to this machine.`;
    case 'bad-choice':
      return say`${name} uses the sequences that you chose, and one does not fit. ${explainChoiceError(refusal.names, refusal.error)}`;
    case 'no-extra-states':
      return say`${name} allows for no ${term('extra states')}. Auto does.`;
    default:
      return explainRefusal(machine, AUTO, refusal);
  }
}

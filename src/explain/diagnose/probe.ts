import type { Suspicion } from '../../core/diagnose/facts';
import type { ProbeFact } from '../../core/diagnose/probe/facts';
import { counted, figure, noun, say, strong, term, type Text } from '../text';
import { candidateTestScene, ordersScene, orderScene, swapScene } from './probe-orders';
import { decimal, sampleTable, withInputMarks, type FaultSpeaker, type Scene } from './speaker';

type Fact<Kind> = Extract<ProbeFact, { kind: Kind }>;

export function probeScene(speak: FaultSpeaker, fact: ProbeFact, suspicion: Suspicion): Scene {
  switch (fact.kind) {
    case 'conflict':
      return conflictScene(speak, fact, suspicion);
    case 'candidates':
      return candidatesScene(speak, fact);
    case 'orders':
      return ordersScene(fact);
    case 'order':
      return orderScene(speak, fact);
    case 'swap':
      return swapScene(speak, fact);
    case 'candidate-test':
      return candidateTestScene(speak, fact, suspicion);
    case 'shared':
      return sharedScene(fact);
    case 'probe':
      return prefixScene(speak, fact);
    case 'blamed':
      return blamedScene(speak, fact);
    case 'target-probe':
      return targetScene(speak, fact);
    case 'patched':
      return {
        phase: 'Patch the model',
        text: say`${strong('A fault is found.')} ${speak.fault(fact.fault)} We put it into the model
          and replay all runs, uncut: ${fact.mended} more ${noun(fact.mended, 'passes', 'pass')}, and
          ${fact.failing} still ${noun(fact.failing, 'fails', 'fail')}.`,
        mutant: [fact.fault],
      };
    case 'untrusted':
      return {
        phase: 'Probe',
        text: say`The probes contradict each other: no state fits, or the same transition is blamed
          again. A fault must have spoilt the sequences that verify states, so probing cannot go on.`,
      };
  }
}

function conflictScene(speak: FaultSpeaker, fact: Fact<'conflict'>, { cells }: Suspicion): Scene {
  const { run, found, impossibleFrom, failing } = fact;
  const shared =
    failing > 1
      ? say` With one fault, it lies on all ${failing} failing runs, which share ${counted(cells.length, 'transition')}.`
      : [];
  const ending =
    impossibleFrom === undefined
      ? []
      : say` No state can give the marked ending, but the fault may still lie before it.`;
  const text = say`Run ${run.number} first goes wrong at input ${run.inputs.length}. The transitions up
    to there are its ${term('conflict set')}.${shared}${ending}`;
  const shown = withInputMarks(speak.runs(run, found), (place) =>
    place >= (impossibleFrom ?? Infinity) ? 'suspect' : undefined,
  );
  return { phase: 'Conflict set', text, shown, path: speak.pathOf(run.inputs) };
}

function candidatesScene(speak: FaultSpeaker, { output, candidates }: Fact<'candidates'>): Scene {
  const phase = 'Candidates';
  if (!output && candidates.total === 0) {
    return {
      phase,
      text: say`No single wrong output or target explains all runs, so there are ${strong('several faults')}.`,
    };
  }
  const byOutput = output
    ? say`One wrong output would explain all runs. ${speak.fault(output)}`
    : say`No wrong output alone explains all runs.`;
  if (candidates.total === 0) return { phase, text: say`${byOutput} No wrong target would.` };
  const text = say`${byOutput} ${strong(counted(candidates.total, 'transition'))} could have a wrong
    target. The more targets fit, the likelier the transition, unless you give it a weight.`;
  const shown = sampleTable(
    ['Transition', 'Wrong targets that fit', 'Probability'],
    candidates,
    (one) => [speak.transition(one.cell), speak.stateList(one.ends), [decimal(one.probability)]],
  );
  return { phase, text, shown };
}

function sharedScene({ runs }: Fact<'shared'>): Scene {
  const shown = sampleTable(
    ['Run', 'Transitions up to the symptom', 'Shared with other failing runs (w)'],
    runs,
    (row, index) => ({
      cells: [row.number, row.size, row.shared].map((value) => [figure(value)]),
      chosen: index === 0,
    }),
  );
  const text = say`We take one failing run at a time. Run ${runs.items[0].number} shares the most
    transitions with the others, so what we learn from it is most likely to explain them too.`;
  return { phase: 'Choose a run', text, shown };
}

function prefixScene(
  speak: FaultSpeaker,
  { run, found, bracket, prefix, state, trial }: Fact<'probe'>,
): Scene {
  const [low, high] = bracket;
  const isLast = prefix === run.inputs.length - 1;
  const verdict: Text = trial.passes
    ? say`It ${strong('passes')}, so the fault comes ${isLast ? 'with the last input' : 'later'}.`
    : say`It ${strong('fails')}, so the run has strayed by then.`;
  const known = isLast
    ? []
    : say`The state is right after ${counted(low, 'input')} and wrong after ${high}. `;
  const text = say`${known}We repeat the first ${counted(prefix, 'input')} of run ${run.number}, and
    check for ${speak.state(state)} with ${speak.word(trial.inputs.slice(prefix))}. ${verdict}`;
  const probe = speak.trial(trial);
  const failing = withInputMarks(speak.runs(run, found), (place) =>
    place < low ? 'right' : place < high || isLast ? 'suspect' : 'unknown',
  );
  const rows = [
    { ...failing.rows[0], label: [`run ${figure(run.number)}`] },
    {
      ...probe.rows[0],
      label: ['probe'],
      marks: trial.inputs.map((_, place) => (place < prefix ? undefined : ('check' as const))),
    },
    ...probe.rows.slice(1),
  ];
  return {
    phase: 'Probe',
    text,
    shown: { ...probe, rows },
    path: speak.pathOf(run.inputs.slice(0, prefix)),
    states: [state],
  };
}

function blamedScene(speak: FaultSpeaker, { cell, item, isRefuted }: Fact<'blamed'>): Scene {
  const reason =
    item === 'output'
      ? say`The state before the symptom is right, so ${speak.transition(cell)} has ${strong('a wrong output')}.`
      : say`The state is right before ${speak.transition(cell)} and wrong after it, so it has ${strong('a wrong target')}.`;
  const doubt = isRefuted
    ? ' Yet no mutant of it alone fits the runs. Either a check has crossed the fault and misled us, or there is a further fault.'
    : '';
  return { phase: 'Probe', text: say`${reason}${doubt}`, stressed: [cell] };
}

function targetScene(
  speak: FaultSpeaker,
  { cell, prefix, state, trial }: Fact<'target-probe'>,
): Scene {
  const text = say`Does ${speak.transition(cell)} lead to ${speak.state(state)}? We take it, and check
    for that state with ${speak.word(trial.inputs.slice(prefix))}: ${strong(trial.passes ? 'yes' : 'no')}.`;
  const shown = withInputMarks(speak.trial(trial), (place) =>
    place < prefix - 1 ? undefined : place < prefix ? 'suspect' : 'check',
  );
  return { phase: 'Probe', text, shown, stressed: [cell], states: [state] };
}

import type { Suspicion } from '../../core/diagnose/facts';
import type { SuspectVerdict, UioCheck, WindowFact } from '../../core/diagnose/window/facts';
import { legsUpTo } from '../../core/suite/script';
import { stripOf } from '../construction/strip';
import { counted, figure, joined, say, strong, term, type Text } from '../text';
import { sampleTable, whole, withInputMarks, type FaultSpeaker, type Scene } from './speaker';

type Fact<Kind> = Extract<WindowFact, { kind: Kind }>;

export function windowScene(speak: FaultSpeaker, fact: WindowFact, { cells }: Suspicion): Scene {
  switch (fact.kind) {
    case 'symptom':
      return symptomScene(speak, fact, cells.length);
    case 'window':
      return bracketScene(speak, fact, cells.length);
    case 'transfer':
      return transferScene(speak, fact);
    case 'shortened':
      return {
        phase: 'Shorten the test',
        text: say`After that short way we repeat the inputs of the window. ${
          fact.trial.passes
            ? say`The answers are ${strong('the same as before')}, symptom included, so the rest of the test can go.`
            : say`The answers ${strong('differ')} from before, so the window is too narrow.`
        }`,
        shown: withInputMarks(speak.trial(fact.trial, 'before'), (place) =>
          place < fact.transfer ? undefined : 'suspect',
        ),
        path: speak.pathOf(fact.trial.inputs),
      };
    case 'cycle-cut':
      return {
        phase: 'Shorten the test',
        text: say`The path comes back to ${speak.state(fact.state)} after ${speak.word(fact.cycle)}, so we
          try it without that cycle. ${fact.trial.passes ? say`The failure stays: ${strong('the cut is kept')}.` : say`The answers change: ${strong('the cut is undone')}.`}
          The conflict set has ${counted(cells.length, 'transition')}.`,
        shown: speak.trial(fact.trial, 'before'),
      };
    case 'suspect-grid':
      return gridScene(speak, fact, cells);
    case 'end-states':
      return endStatesScene(speak, fact);
    case 'end-state':
      return endStateScene(speak, fact);
    case 'window-cost':
      return costScene(fact);
    case 'uio-strength':
      return strengthScene(speak, fact);
  }
}

const LEGS_BEFORE_SYMPTOM = 24;

function symptomScene(speak: FaultSpeaker, { run, legs }: Fact<'symptom'>, size: number): Scene {
  const text = say`The first wrong output comes at input ${run.inputs.length}. Only one thing is certain:
    a fault is among the ${strong(counted(size, 'transition'))} taken up to there, the maximal ${term('conflict set')}.`;
  const strip =
    legs && stripOf(speak, [legsUpTo(legs, run.inputs.length).slice(-LEGS_BEFORE_SYMPTOM)]);
  return { phase: 'Window', text, shown: speak.runs(run), above: strip };
}

function bracketScene(speak: FaultSpeaker, fact: Fact<'window'>, size: number): Scene {
  const { run, from, weakness, longestUio, longestLink } = fact;
  const why =
    weakness === 0
      ? say`Each transition is followed by a ${term('UIO')}, so a fault tends to show soon.`
      : say`That found nothing, so we widen the window, as if ${counted(weakness, 'UIO')} had masked the fault.`;
  const text = say`${why} With UIOs of up to ${longestUio} and links of up to ${longestLink}, the window
    is ${weakness + 1} × (${longestUio} + ${longestLink} + 1) inputs: ${from + 1} to ${run.inputs.length},
    with ${counted(size, 'transition')}. ${strong('It is only a guess')}, which orders the search.`;
  const shown = withInputMarks(speak.runs(run), (place) => (place < from ? 'unknown' : 'suspect'));
  return { phase: 'Window', text, shown };
}

function transferScene(speak: FaultSpeaker, { state, route, trials }: Fact<'transfer'>): Scene {
  const phase = 'Shorten the test';
  if (!route)
    return {
      phase,
      text: say`Every way to ${speak.state(state)} takes a faulty transition, so the window must be widened.`,
    };
  const outcome = trials.every(({ passes }) => passes)
    ? say`${strong('The checks pass')}.`
    : say`${strong('A check fails')}: there may be a further fault on this way, so we test its transitions first.`;
  const text = say`The window begins in ${speak.state(state)}. The shortest way there is
    ${speak.word(route)}, and UIOs check that it arrives. ${outcome}`;
  const shown = sampleTable(['Test', 'Observed', ''], whole(trials), (trial) => [
    [speak.word(trial.inputs)],
    [speak.outputs(trial.outputs)],
    [trial.passes ? '✓' : strong('✗')],
  ]);
  return { phase, text, shown, path: speak.pathOf(route), states: [state] };
}

const JUDGEMENTS: Record<SuspectVerdict, Text> = {
  cleared: ['cleared'],
  'output-fault': [strong('wrong output')],
  'transfer-fault': [strong('wrong target')],
  'out-of-reach': ['could not be reached soundly'],
};

function gridScene(
  speak: FaultSpeaker,
  { rows }: Fact<'suspect-grid'>,
  faulty: readonly number[],
): Scene {
  const check = ({ uio, passes, crossesFault }: UioCheck): Text =>
    say`${speak.word(uio)} ${passes ? '✓' : '✗'}${crossesFault && !passes ? ' (crosses a fault)' : ''}`;
  const shown = sampleTable(['Suspect', 'UIOs of its target', ''], rows, (row) => [
    speak.transition(row.cell),
    joined(row.checks.map(check), ' · '),
    JUDGEMENTS[row.judgement],
  ]);
  const outcome =
    faulty.length > 0 ? say`That points at ${speak.transitions(faulty)}.` : say`None fails.`;
  const text = say`Each suspect is taken by itself, and its target is checked. A UIO that runs through
    another faulty transition proves nothing, and is replaced. ${outcome}`;
  return { phase: 'Isolate', text, shown, path: rows.items.map(({ cell }) => cell) };
}

function endStatesScene(
  speak: FaultSpeaker,
  { cell, rows, intersection }: Fact<'end-states'>,
): Scene {
  const specified = speak.mealy.next[cell];
  const exclusion = intersection.includes(specified)
    ? say` The specified target, ${speak.state(specified)}, is left out.`
    : [];
  const text = say`Where does ${speak.transition(cell)} lead? We try each input after it, and note the
    states that would answer so (its VDIS set). In all rows: ${speak.stateList(intersection)}.${exclusion}`;
  const shown = sampleTable(['Then', 'Answer', 'States that answer so'], whole(rows), (row) => [
    [speak.word([row.input])],
    [speak.outputs([row.output])],
    row.states.length <= 8
      ? joined(
          row.states.map((state) => [speak.state(state)]),
          ' ',
        )
      : speak.stateList(row.states),
  ]);
  return { phase: 'Find the end state', text, shown, stressed: [cell], states: intersection };
}

function endStateScene(speak: FaultSpeaker, { cell, kept, deciding }: Fact<'end-state'>): Scene {
  const isFound = kept.length === 1;
  const outcome = isFound
    ? say`Only ${speak.state(kept[0])} passes, so it is ${strong('suspected')} to be the end state.`
    : say`${kept.length === 0 ? 'No state passes' : say`${speak.stateList(kept)} pass`}, so the safe finish must decide.`;
  const text = say`Each of these states is checked with its UIOs. A UIO may take the faulty transition
    again, so its answer is predicted on the mutant. ${outcome}`;
  const mutant = isFound
    ? [{ cell, output: speak.mealy.output[cell], target: kept[0] }]
    : undefined;
  return {
    phase: 'Find the end state',
    text,
    shown: deciding && speak.trial(deciding, 'a rival predicts'),
    stressed: [cell],
    mutant,
  };
}

function costScene({ isInconclusive, isolation, identification }: Fact<'window-cost'>): Scene {
  const rows = [
    ['Isolation', ...isolation.map(figure)],
    ['Identification', ...identification.map(figure)],
  ];
  const text = say`${isInconclusive ? 'The heuristics are inconclusive.' : 'Here the paper ends.'} Its
    checks can blame a sound transition, so a safe finish follows: we keep the machines that fit
    every run so far, and test until they behave alike.`;
  const shown = sampleTable(
    ['', 'Inputs spent', 'The paper’s bound, without its constant'],
    whole(rows),
    (row) => row.map((cell) => [cell]),
  );
  return { phase: 'Safe finish', text, shown };
}

function strengthScene(speak: FaultSpeaker, { uios, weak }: Fact<'uio-strength'>): Scene {
  const shown = sampleTable(
    ['State', 'UIO', 'Answered so in', '', 'Times it masked a fault'],
    uios,
    (one) => [
      [speak.state(one.state)],
      [speak.word(one.uio)],
      speak.stateList(one.fitting),
      [one.fitting.length === 1 && one.fitting[0] === one.state ? 'strong' : strong('weak')],
      [one.maskings > 1 ? `${figure(one.maskings)} (cycling)` : figure(one.maskings)],
    ],
  );
  const text = say`Since this implementation is open to view, we can see which UIOs still single out their
    state in it. With ${counted(weak, 'weak UIO')}, the test is weak of degree ${weak}. A black-box test cannot know this.`;
  return { phase: 'Look inside', text, shown };
}

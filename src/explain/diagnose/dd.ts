import type { DdFact } from '../../core/diagnose/dd/facts';
import type { Resolution } from '../../core/diagnose/dd/resolution';
import { sampleOf, type Suspicion } from '../../core/diagnose/facts';
import { accessSequence } from '../../core/identify/cover';
import { stripOf } from '../construction/strip';
import { counted, figure, joined, say, strong, term, type Text } from '../text';
import { sampleTable, whole, type FaultSpeaker, type Scene } from './speaker';

type Fact<Kind> = Extract<DdFact, { kind: Kind }>;

const LEGS_BEFORE_FAILURE = 16;

const READINGS: Record<Resolution['reading'], string> = {
  output: 'The way there is trusted, and the output of the transition under test is wrong.',
  target:
    'Phase 1 has shown the tree and the UIOs to be right, so the transition under test has a wrong target.',
  'phase-1':
    'That is in phase 1, so the fault is the last edge of the tree on the way, or on the path of this UIO.',
  'uio-path': 'This test checks where a UIO ends, so the fault is on the path of that UIO.',
  broken: 'That is on a way which earlier tests have shown to be right. One fault cannot do that.',
};

export function ddScene(speak: FaultSpeaker, fact: DdFact, suspicion: Suspicion): Scene {
  switch (fact.kind) {
    case 'resolution':
      return resolutionScene(speak, fact);
    case 'localise':
      return localiseScene(speak, fact, suspicion);
    case 'rest':
      return restScene(speak, fact);
    case 'against-wp':
      return againstWpScene(speak, fact);
  }
}

function resolutionScene(speak: FaultSpeaker, { resolution, total }: Fact<'resolution'>): Scene {
  const { run, legs, reading, cells, trusted } = resolution;
  const text = say`DD’s tests run in order, and test ${run.number} of ${total} is the first to fail.
    ${READINGS[reading]} The ${term('resolution set')} has
    ${strong(counted(cells.length, 'suspect'))}${cells.length > 0 ? say`: ${speak.transitions(cells)}` : []}.`;
  return {
    phase: 'First failure',
    text,
    above: stripOf(speak, [legs.slice(-LEGS_BEFORE_FAILURE)]),
    shown: speak.runs(run),
    dashed: { cells: trusted, caption: 'Dashed edges have passed their tests, and are trusted.' },
  };
}

function localiseScene(
  speak: FaultSpeaker,
  { avoided, round }: Fact<'localise'>,
  { cells }: Suspicion,
): Scene {
  const phase = 'Narrow the set';
  const dashed = { cells: [avoided], caption: 'The dashed edge is avoided in this round.' };
  if (!round)
    return {
      phase,
      dashed,
      text: say`No tree and UIOs were found that avoid ${speak.transition(avoided)}, so it stays a suspect.`,
    };
  const { filter, cover, uios, resolution } = round;
  const how =
    filter === 'strict' ? 'from every state' : 'only from their own states, which promises less';
  const outcome: Text = resolution
    ? say`Now test ${resolution.run.number} fails first, and points at ${counted(resolution.cells.length, 'transition')}.`
    : say`Now no test fails.`;
  const text = say`We build the suite again, with a tree that avoids ${speak.transition(avoided)} and UIOs
    that avoid it ${how}. ${outcome} The sets have ${strong(figure(cells.length))} in common.`;
  const shown = sampleTable(['State', 'Way there', 'UIO'], sampleOf(cover.order), (state) => [
    [speak.state(state)],
    [speak.word(accessSequence(cover, state))],
    [speak.word(uios[state])],
  ]);
  return { phase, text, shown, dashed };
}

function restScene(speak: FaultSpeaker, { diagnosed, failure }: Fact<'rest'>): Scene {
  const outcome = failure
    ? say`Test ${failure.number} does not, so ${strong('one fault is not all')}, and DD cannot say more.`
    : say`${strong('All do')}.`;
  const text = say`All this assumes one fault. If so, the rest of the suite must come out as the suspect
    (${speak.hypothesis(diagnosed)}) predicts. ${outcome}`;
  return {
    phase: 'Run the rest',
    text,
    shown: failure && speak.runs(failure, diagnosed),
    mutant: diagnosed,
  };
}

function againstWpScene(
  speak: FaultSpeaker,
  { run, wpSuspects, ddSuspects }: Fact<'against-wp'>,
): Scene {
  const rows = [
    { name: 'DD', cells: ddSuspects },
    { name: 'Wp', cells: wpSuspects },
  ];
  const above = sampleTable(['Suite', 'Suspects', ''], whole(rows), ({ name, cells }) => [
    [name],
    [strong(figure(cells.length))],
    joined(
      cells.slice(0, 12).map((cell) => speak.transition(cell)),
      '; ',
    ),
  ]);
  const text = say`On the same fault, a Wp suite would first fail in this test. Its order lets it trust
    no transition, so all ${counted(wpSuspects.length, 'transition')} on the way are suspect, against DD’s ${ddSuspects.length}.`;
  return {
    phase: 'Against Wp',
    text,
    above,
    shown: speak.runs(run),
    stressed: ddSuspects,
    path: wpSuspects,
  };
}

import type { Blame, Claims, TransitionPart } from '../../core/diagnose/nondeterministic/claims';
import type { NondeterministicFact } from '../../core/diagnose/nondeterministic/facts';
import {
  responseOn,
  type Path,
  type Response,
} from '../../core/diagnose/nondeterministic/symptoms';
import { transitionAt } from '../../core/machine/mealy';
import { counted, figure, joined, joinedUpTo, noun, say, strong, term, type Text } from '../text';
import { sampleTable, whole, type FaultSpeaker, type Scene } from './speaker';

type Fact<Kind> = Extract<NondeterministicFact, { kind: Kind }>;

const MOST_RESPONSES = 6;

export function nondeterministicScene(speak: FaultSpeaker, fact: NondeterministicFact): Scene {
  switch (fact.kind) {
    case 'observed-sets':
      return setsScene(fact);
    case 'observed-set':
      return setScene(speak, fact);
    case 'pairings':
      return pairingsScene(speak, fact);
    case 'merged':
      return mergedScene(speak, fact);
    case 'blamed':
      return {
        phase: 'Candidates',
        text: say`One hypothesis for each symptom, with no clash, gives ${strong(counted(fact.candidates.total, 'candidate'))}. Each says which transitions are faulty, but not yet where they lead.`,
        shown: sampleTable(['Candidate'], fact.candidates, (claims) => [blames(speak, claims)]),
      };
    case 'offered':
      return offeredScene(speak, fact);
    case 'grouped':
      return groupedScene(speak, fact);
    case 'separated':
      return separatedScene(speak, fact);
    case 'cross-checked':
      return crossCheckScene(speak, fact);
  }
}

function blame(speak: FaultSpeaker, { cell, part, input = 0, output }: Blame): Text {
  return part === 'output'
    ? say`${speak.transition(cell)} answers ${speak.outputs([output])}`
    : say`${speak.transition(cell)} leads to a state that can answer ${speak.word([input])} with ${speak.outputs([output])}`;
}

function blames(speak: FaultSpeaker, { faulty }: Claims): Text {
  return joined(
    faulty.map((one) => blame(speak, one)),
    '; ',
  );
}

function responses(speak: FaultSpeaker, all: readonly Response[]): Text {
  return joinedUpTo(MOST_RESPONSES, all, (one) => speak.outputs(one), ' · ');
}

function statesOn(speak: FaultSpeaker, path: Path): Text {
  return joined(
    [speak.mealy.initial, ...path.map(({ target }) => target)].map((state) => [speak.state(state)]),
    ' ',
  );
}

function cellsOn(path: Path): number[] {
  return path.map(({ transition }) => transition);
}

function setsScene({ mode, tests, failing, missing, additional }: Fact<'observed-sets'>): Scene {
  const found =
    mode === 'reduction'
      ? say`${counted(additional, 'sequence')} that the machine does not allow. A ${term('reduction')} may leave answers out, so those that never came do not count`
      : say`${counted(missing, 'missing sequence')}, which the machine can give but which never came, and ${counted(additional, 'additional one')}, which it cannot give`;
  const text =
    failing === 0
      ? say`The answers to ${counted(tests, 'test')} show no ${term('symptom')}.`
      : say`${strong(`${figure(failing)} of ${counted(tests, 'test')}`)} ${noun(failing, 'shows', 'show')} ${term('symptom', 'symptoms')}: ${found}.`;
  return { phase: 'Symptoms', text };
}

function setScene(speak: FaultSpeaker, { mode, observed, paths }: Fact<'observed-set'>): Scene {
  const seen = new Set(observed.responses.map(String));
  const expected = new Set(paths.items.map((path) => String(responseOn(path))));
  const absent = mode === 'reduction' ? 'not seen' : strong('− missing');
  const others = observed.responses.filter((response) => !expected.has(String(response)));
  const rows: Text[][] = [
    ...paths.items.map((path) => [
      statesOn(speak, path),
      [speak.outputs(responseOn(path))],
      [seen.has(String(responseOn(path))) ? '✓ seen' : absent],
    ]),
    ...(paths.total > paths.items.length
      ? []
      : others.map((response) => [
          ['no path'],
          [speak.outputs(response)],
          [strong('+ additional')],
        ])),
  ];
  const repeat =
    mode === 'equivalence'
      ? ' With too few repetitions, an answer can look missing by bad luck.'
      : '';
  return {
    phase: 'Symptoms',
    text: say`On ${speak.word(observed.test)} the machine has ${counted(paths.total, 'path')}. The implementation answered ${responses(speak, observed.responses)}.${repeat}`,
    shown: sampleTable(
      ['Path', 'Answer', ''],
      { items: rows, total: rows.length + paths.total - paths.items.length },
      (row) => row,
    ),
    stressed: [],
    path: paths.items.flatMap(cellsOn),
  };
}

function pairingsScene(speak: FaultSpeaker, { symptom, pairings }: Fact<'pairings'>): Scene {
  const { kind, test, response } = symptom;
  const question =
    kind === 'missing'
      ? 'is missing: its path must have given one of the answers that came'
      : 'is additional: one of the paths must have given it';
  return {
    phase: 'Hypotheses',
    text: say`${speak.outputs(response)} on ${speak.word(test)} ${question}. Along the path, outputs may be wrong until one transition leads astray. That makes ${strong(counted(pairings.total, 'hypothesis', 'hypotheses'))}.`,
    shown: sampleTable(['Path', 'Gave', 'If'], pairings, (one) => [
      statesOn(speak, one.path),
      [speak.outputs(one.answer)],
      blames(speak, one),
    ]),
    stressed: pairings.items.flatMap(({ faulty }) => faulty.map(({ cell }) => cell)),
  };
}

function mergedScene(
  speak: FaultSpeaker,
  { symptoms, candidates, clashes, tooManyFaults }: Fact<'merged'>,
): Scene {
  const where = ({ cell, part }: TransitionPart): Text =>
    say`the ${part} of ${speak.transition(cell)}`;
  const bounded =
    tooManyFaults > 0
      ? say`, and ${tooManyFaults} ${noun(tooManyFaults, 'has', 'have')} too many faults`
      : [];
  return {
    phase: 'Hypotheses',
    text: say`We add each of these to each choice so far. ${counted(clashes.total, 'combination clashes', 'combinations clash')}, calling a transition both right and wrong or giving it two outputs${bounded}.
      For ${counted(symptoms, 'symptom')}, that leaves ${strong(counted(candidates, 'candidate'))}.`,
    shown:
      clashes.total > 0
        ? sampleTable(['So far', 'Added', 'They clash on'], clashes, ({ before, added, at }) => [
            blames(speak, before),
            blames(speak, added),
            where(at),
          ])
        : undefined,
  };
}

function offeredScene(
  speak: FaultSpeaker,
  { candidate, targets, mutants }: Fact<'offered'>,
): Scene {
  const where = targets.map(({ cell, states }) => {
    const input = speak.word([transitionAt(speak.mealy, cell).input]);
    return states.length > 0
      ? say` ${input} can then lead to ${speak.stateList(states)}.`
      : say` No wrong target of ${input} can answer so.`;
  });
  return {
    phase: 'Diagnoses',
    text: say`Suppose that ${blames(speak, candidate)}.${where.flat()}`,
    shown:
      mutants.total === 0
        ? undefined
        : sampleTable(['Mutant', 'Against the observed sets'], mutants, ({ faults, misfit }) => ({
            cells: [
              speak.hypothesis(faults),
              misfit ? say`✗ differs on ${speak.word(misfit.test)}` : [strong('✓ fits all')],
            ],
            isOut: misfit !== undefined,
          })),
    stressed: candidate.faulty.map(({ cell }) => cell),
  };
}

function groupedScene(speak: FaultSpeaker, { diagnoses, groups }: Fact<'grouped'>): Scene {
  if (groups === 0) return { phase: 'Diagnoses', text: say`No mutant fits all the observed sets.` };
  const alike =
    diagnoses.total === 1
      ? ''
      : groups === 1
        ? ' They have the same traces, so no test can choose between them.'
        : ` They behave in ${figure(groups)} different ways.`;
  return {
    phase: 'Diagnoses',
    text: say`${strong(counted(diagnoses.total, 'mutant'))} ${noun(diagnoses.total, 'fits', 'fit')} all the observed sets.${alike}`,
    shown: sampleTable(['Suspect'], diagnoses, (faults) => [speak.hypothesis(faults)]),
  };
}

function separatedScene(
  speak: FaultSpeaker,
  { between, trace, responses: answers, verdicts }: Fact<'separated'>,
): Scene {
  const [one, other] = between.map((faults) => speak.hypothesis(faults));
  const only = trace.onlyIn === 'specification' ? 'first' : 'second';
  return {
    phase: 'Split the suspects',
    text: say`We follow (${one}) and (${other}) together, as sets of states, until one set is empty: only the ${only} can answer
      ${speak.word(trace.inputs)} with ${speak.outputs(trace.outputs)}. The implementation answers ${responses(speak, answers)}.`,
    above: sampleTable(
      ['The first is in', 'The second is in', 'Then'],
      whole(trace.inputs),
      (input, place) => [
        speak.stateList(trace.specified[place]),
        speak.stateList(trace.actual[place]),
        say`${speak.word([input])} / ${speak.outputs([trace.outputs[place]])}`,
      ],
    ),
    shown: sampleTable(['Suspect', ''], verdicts, ({ faults, fits }) => ({
      cells: [speak.hypothesis(faults), [fits ? strong('✓ fits') : '✗ ruled out']],
      isOut: !fits,
    })),
  };
}

function crossCheckScene(
  speak: FaultSpeaker,
  { faults, tests, misfit }: Fact<'cross-checked'>,
): Scene {
  const plan =
    faults.length === 0
      ? say`We try each transition, followed by sequences that tell states apart.`
      : say`A fault that no test has shown could make the suspect wrong, so we try each of its transitions too.`;
  const outcome = misfit
    ? say`Test ${tests}, ${speak.word(misfit.test)}, is answered by ${responses(speak, misfit.responses)}, which ${strong('does not fit')}.`
    : say`Nothing new shows in ${counted(tests, 'further test')}.`;
  return {
    phase: faults.length === 0 ? 'Look for a failure' : 'Cross-check',
    text: say`${plan} ${outcome}`,
    mutant: faults,
  };
}

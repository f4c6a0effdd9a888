/** The steps that all strategies have. */
import type { CommonFact, Suspicion } from '../../core/diagnose/facts';
import { symptomsOf } from '../../core/diagnose/symptoms';
import { responseWith } from '../../core/machine/faults';
import { inputsOn } from '../../core/machine/words';
import type { TableExhibit } from '../step';
import { counted, figure, noun, say, strong, term, type Text } from '../text';
import { sampleTable, type FaultSpeaker, type Scene } from './speaker';

type Fact<Kind> = Extract<CommonFact, { kind: Kind }>;

export function commonScene(speak: FaultSpeaker, fact: CommonFact, suspicion: Suspicion): Scene {
  switch (fact.kind) {
    case 'runs':
      return runsScene(speak, fact);
    case 'none-fits':
      return {
        phase: 'Fit machines',
        text: say`No machine with ${faulty(fact.faults)} gives all the answers seen so far.`,
      };
    case 'fitting':
      return fittingScene(speak, fact, suspicion);
    case 'pairs':
      return pairsScene(speak, fact);
    case 'split':
      return splitScene(speak, fact);
    case 'suite':
      return suiteScene(speak, fact);
    case 'no-rivals':
      return noRivalsScene(fact);
  }
}

export function faulty(count: number): string {
  return counted(count, 'faulty transition');
}

function runsScene(speak: FaultSpeaker, { runs, failing, symptoms }: Fact<'runs'>): Scene {
  const text =
    failing === 0
      ? say`Every output of ${counted(runs.total, 'run')} is as specified.`
      : say`${strong(`${figure(failing)} of ${counted(runs.total, 'run')}`)} ${noun(failing, 'fails', 'fail')}, with
        ${counted(symptoms, 'wrong output')} in all. Each is a ${term('symptom')}: its own transition
        may be at fault, or any before it may have led astray.`;
  const areShort = runs.items.every(({ inputs }) => inputs.length <= LONGEST_WHOLE_RUN);
  const shown = failing === 0 || areShort ? wholeRuns(speak, runs) : firstSymptoms(speak, runs);
  return { phase: 'Symptoms', text, shown };
}

const LONGEST_WHOLE_RUN = 6;

function wholeRuns(speak: FaultSpeaker, runs: Fact<'runs'>['runs']): TableExhibit {
  return sampleTable(['Run', 'Inputs', 'Expected', 'Observed', 'Symptoms'], runs, (run) => {
    const places = symptomsOf(speak.mealy, run).map((place) => place + 1);
    return [
      [figure(run.number)],
      [speak.word(run.inputs)],
      [speak.response(speak.mealy.initial, run.inputs)],
      [speak.outputs(run.outputs)],
      [places.length > 0 ? strong(`✗ at ${places.join(', ')}`) : '✓'],
    ];
  });
}

function firstSymptoms(speak: FaultSpeaker, runs: Fact<'runs'>['runs']): TableExhibit {
  return sampleTable(
    ['Run', 'First symptom', 'Transition', 'Expected', 'Observed'],
    runs,
    (run) => {
      const place = symptomsOf(speak.mealy, run).at(0);
      if (place === undefined) return [[figure(run.number)], ['✓ none']];
      const cell = speak.pathOf(run.inputs)[place];
      return [
        [figure(run.number)],
        [strong(`✗ input ${figure(place + 1)} of ${figure(run.inputs.length)}`)],
        speak.transition(cell),
        [speak.outputs([speak.mealy.output[cell]])],
        [speak.outputs([run.outputs[place]])],
      ];
    },
  );
}

function fittingScene(
  speak: FaultSpeaker,
  fact: Fact<'fitting'>,
  { machines = 0 }: Suspicion,
): Scene {
  const { hypotheses, faults, isCutShort, role } = fact;
  const count = `${isCutShort ? 'At least ' : ''}${counted(hypotheses.total, role === 'rivals' ? 'other machine' : 'machine')}`;
  const fit = say`${strong(count)} with ${role === 'rivals' ? 'at most ' : ''}${faulty(faults)}
    ${noun(hypotheses.total, 'gives', 'give')} all the answers seen so far`;
  const text =
    role === 'rivals'
      ? say`${fit} too, and would answer some other test differently. A fault can hide where no run has looked.`
      : say`${fit}. ${alike(hypotheses.total, machines)}`;
  const shown = sampleTable(['Suspect'], hypotheses, (one) => [speak.hypothesis(one)]);
  return { phase: role === 'rivals' ? 'Rule out rivals' : 'Fit machines', text, shown };
}

function alike(total: number, groups: number): Text {
  if (total === 1) return say`It is the only suspect.`;
  if (groups === 1) return say`They behave alike, so no test can choose between them.`;
  return say`They behave in ${groups} different ways, so further tests must choose.`;
}

function pairsScene(speak: FaultSpeaker, { between, pairs, test }: Fact<'pairs'>): Scene {
  const [one, other] = between.map((hypothesis) => speak.hypothesis(hypothesis));
  const shown = sampleTable(
    ['After', 'The first is in', 'The second is in'],
    pairs,
    (pair, index) => [
      [index === 0 ? 'a reset' : speak.word(inputsOn(pair))],
      [speak.state(pair.first)],
      [speak.state(pair.second)],
    ],
  );
  const text = say`To choose between two suspects (${one}) and (${other}), we follow both at once,
    shortest sequences first, and skip pairs of states that we have met. The first test that they
    answer differently is ${speak.word(test)}.`;
  return { phase: 'Split the suspects', text, shown };
}

function splitScene(speak: FaultSpeaker, { run, before, left }: Fact<'split'>): Scene {
  const shown = sampleTable(['Suspect', 'Would answer', ''], before, (hypothesis) => {
    const answer = responseWith(speak.mealy, hypothesis, run.inputs);
    const isOut = answer.join() !== run.outputs.join();
    const cells = [
      speak.hypothesis(hypothesis),
      [speak.outputs(answer)],
      [isOut ? '✗ ruled out' : strong('✓ fits')],
    ];
    return { cells, isOut };
  });
  const outcome =
    left === 0
      ? say`No suspect would have answered that, so ${strong('all fall')}.`
      : say`That rules out ${figure(before.total - left)} of ${counted(before.total, 'suspect')}, and leaves ${strong(figure(left))}.`;
  const text = say`The suspects disagree on ${speak.word(run.inputs)}, so we ask the implementation.
    It answers ${speak.outputs(run.outputs)}. ${outcome}`;
  return { phase: 'Split the suspects', text, shown, path: speak.pathOf(run.inputs) };
}

function suiteScene(speak: FaultSpeaker, fact: Fact<'suite'>): Scene {
  const { hypothesis, states, bound, tests, failure } = fact;
  const isSpecification = hypothesis.length === 0;
  const subject = isSpecification
    ? ['the specification']
    : say`the suspect (${speak.hypothesis(hypothesis)})`;
  const shrunk =
    states < speak.mealy.stateCount && bound === states
      ? ` Once minimised it has only ${counted(states, 'state')}, so it needs extra states to cover as many as the machine has.`
      : '';
  const suite = say`We run a ${term('complete suite')} for ${subject}, for implementations of up to
    ${counted(bound, 'state')}.${shrunk}`;
  const phase = isSpecification ? 'Look for a failure' : 'Confirm';
  if (!failure) {
    return {
      phase,
      mutant: hypothesis,
      text: say`${suite} ${strong(`All ${counted(tests, 'test')} pass`)}.`,
    };
  }
  const next = isSpecification
    ? 'One of the transitions that it takes must be faulty.'
    : 'So that suspect is wrong, or not the whole story. The run is new evidence.';
  const text = say`${suite} ${strong(`Test ${figure(failure.number)} of ${figure(tests)} fails`)}. ${next}`;
  return {
    phase,
    text,
    shown: speak.runs(failure, hypothesis),
  };
}

function noRivalsScene({ faults, by }: Fact<'no-rivals'>): Scene {
  const reason =
    by === 'suite'
      ? 'Each has at most as many states as the suite allows for, so it would have failed.'
      : 'A search through all of them found none.';
  return {
    phase: 'Confirm',
    text: say`No machine with at most ${faulty(faults)} that behaves differently still fits the runs. ${reason}`,
  };
}

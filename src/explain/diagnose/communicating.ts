import { distinct } from '../../core/collections';
import type { CommunicatingFact, Struck } from '../../core/diagnose/communicating/facts';
import type { Sample } from '../../core/diagnose/facts';
import type { Fault } from '../../core/machine/faults';
import type { TableExhibit } from '../step';
import { counted, figure, joined, say, strong, term, type Text } from '../text';
import { sampleTable, whole, type FaultSpeaker, type Scene } from './speaker';

type Fact<Kind> = Extract<CommunicatingFact, { kind: Kind }>;

export function communicatingScene(speak: FaultSpeaker, fact: CommunicatingFact): Scene {
  switch (fact.kind) {
    case 'all-pass':
      return {
        phase: 'Look for a failure',
        text: say`Every output of ${counted(fact.tests, 'test')} is as specified.`,
      };
    case 'local-symptom':
      return symptomScene(speak, fact);
    case 'local-candidates':
      return {
        phase: 'Candidates',
        text: say`We give each of the ${counted(fact.conflictSet.length, 'transition')} every other output of its component and every other end state, and simulate.
          ${strong(counted(fact.left.total, 'candidate gives', 'candidates give'))} the answers up to the symptom.`,
        shown: grid(speak, fact.left),
      };
    case 'skipped':
      return {
        phase: 'Prune',
        text: say`Test ${fact.number}, ${speak.word(fact.test)}, takes no suspect transition, so we skip it.`,
      };
    case 'pruned':
      return prunedScene(speak, fact);
    case 'alike':
      return {
        phase: 'Cross-verify',
        text: say`With (${speak.hypothesis([fact.between[0]])}) and with (${speak.hypothesis([fact.between[1]])}) the ${term('product', 'products')} are equivalent. No test from outside can tell them apart, so they form one group.`,
        stressed: fact.between.map(({ cell }) => cell),
      };
    case 'cross-verified':
      return {
        phase: 'Cross-verify',
        text: say`The products of two candidates first differ on ${speak.word(fact.run.inputs)}. The implementation answers ${speak.outputs(fact.run.outputs)}, which leaves ${strong(counted(fact.left, 'candidate'))}.`,
        shown: predictions(speak, whole(fact.between), fact.run.outputs),
      };
    case 'local-suite':
      return suiteScene(speak, fact);
  }
}

function symptomScene(speak: FaultSpeaker, { run, expected, local }: Fact<'local-symptom'>): Scene {
  const last = run.inputs.length - 1;
  return {
    phase: 'Symptom',
    text: say`Test ${run.number} shows a ${term('symptom')} at input ${last + 1}. A wrong hidden message can go unseen for a while, so all ${counted(distinct(local.flat()).length, 'local transition')} up to there form the ${term('conflict set')}.`,
    shown: sampleTable(
      ['Input', 'Local transitions', 'Expected', 'Observed'],
      whole(run.inputs),
      (input, place) => [
        [speak.word([input])],
        joined(
          local[place].map((cell) => speak.transition(cell)),
          ' → ',
        ),
        [speak.outputs([expected[place]])],
        say`${speak.outputs([run.outputs[place]])}${place === last ? strong(' ✗') : ''}`,
      ],
    ),
  };
}

/** The paper's Outputs, EndStates and OutStates. */
function grid(speak: FaultSpeaker, { items, total }: Sample<Fault>): TableExhibit {
  const { output: outputs, next } = speak.mealy;
  const rows = distinct(items.map(({ cell }) => cell)).map((cell) => {
    const those = (hasWrongOutput: boolean, hasWrongTarget: boolean): Text =>
      joined(
        items
          .filter(
            (one) =>
              one.cell === cell &&
              (one.output !== outputs[cell]) === hasWrongOutput &&
              (one.target !== next[cell]) === hasWrongTarget,
          )
          .map(
            ({ output, target }) =>
              say`${hasWrongOutput ? speak.outputs([output]) : ''}${hasWrongTarget ? say` → ${speak.state(target)}` : []}`,
          ),
        ', ',
      );
    return {
      cells: [speak.transition(cell), those(true, false), those(false, true), those(true, true)],
    };
  });
  return {
    kind: 'table',
    columns: ['Transition', 'Wrong output', 'Wrong end state', 'Both'],
    rows,
    omitted: total - items.length,
  };
}

function predictions(
  speak: FaultSpeaker,
  struck: Sample<Struck>,
  observed: readonly number[],
): TableExhibit {
  return sampleTable(['Candidate', 'Would answer'], struck, ({ fault, predicted }) => ({
    cells: [speak.hypothesis([fault]), [speak.outputs(predicted)]],
    isOut: predicted.join() !== observed.join(),
  }));
}

function prunedScene(speak: FaultSpeaker, { by, run, struck, left }: Fact<'pruned'>): Scene {
  const how = {
    earlier: 'has run already',
    later: 'takes a suspect transition, so we run it',
    replay: 'has run, but has not been held against these candidates in full',
  }[by];
  const effect =
    struck.total === 0
      ? say`Every candidate agrees`
      : say`That rules out ${figure(struck.total)}, and leaves ${strong(figure(left.total))}`;
  return {
    phase: 'Prune',
    text: say`Test ${run.number}, ${speak.word(run.inputs)}, ${how}. Its answer is ${speak.outputs(run.outputs)}. ${effect}.`,
    above: left.total > 0 ? grid(speak, left) : undefined,
    shown: struck.total > 0 ? predictions(speak, struck, run.outputs) : undefined,
  };
}

function suiteScene(
  speak: FaultSpeaker,
  { fault, bound, tests, failure, expected }: Fact<'local-suite'>,
): Scene {
  const subject = fault ? say`the product with (${speak.hypothesis([fault])})` : ['the product'];
  const suite = say`We run a ${term('complete suite')} for ${subject}, for up to ${counted(bound, 'global state')}.`;
  const phase = fault ? 'Confirm' : 'Look for a failure';
  if (!failure)
    return {
      phase,
      text: say`${suite} ${strong(`All ${counted(tests, 'test')} pass`)}.`,
      mutant: fault && [fault],
    };
  return {
    phase,
    text: say`${suite} ${strong('A test fails')}${fault ? ', so one fault does not explain the implementation' : ''}.`,
    shown: speak.trial({ ...failure, expected }, 'predicted'),
  };
}

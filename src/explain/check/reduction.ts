/** Verdicts on suites for nondeterministic machines, and on tests that are trees. */
import type { Problem } from '../../core/check/problem';
import type { Classification, Judged } from '../../core/check/reduction/classify';
import type { ReductionVerdict } from '../../core/check/reduction/reduction';
import type { Specimen } from '../../core/check/reduction/specimen';
import type { Names } from '../../core/machine/compile';
import { eitherOf } from '../../core/nfsm/possibilities';
import type { RetestVerdict } from '../../core/retest/check';
import { SetSpeaker } from '../nfsm/speaker';
import { UNTOUCHED } from '../retest';
import type { RunsExhibit } from '../step';
import { counted, say, strong, term, type Text } from '../text';
import { COUNTING_GROUND, passing } from './verdict';

export function explainReductionVerdict(
  { maxStates, size }: Problem,
  result: ReductionVerdict,
): Text {
  switch (result.verdict) {
    case 'complete':
      return say`These tests fail ${strong('every')} deterministic implementation that is no ${term('reduction')} of the machine, if it has at most
        ${strong(counted(maxStates, 'state'))} and a ${term('reliable reset')}.
        ${result.by === 'counting' ? COUNTING_GROUND : 'An exhaustive search found no faulty machine that passes.'}`;
    case 'incomplete':
      return say`This machine has ${counted(result.specimen.machine.states.length, 'state')} and ${passing(size.tests)}, yet it is no ${term('reduction')}: it gives an answer that is not allowed.`;
    case 'unknown':
      return say`The budget ended with neither a proof nor a faulty machine that passes, so the suite may well be complete. Search for longer, or lower the most states.`;
  }
}

export function explainRetestVerdict(
  problem: Problem,
  { reduction, swapped }: RetestVerdict,
): Text {
  if (reduction.verdict === 'unknown')
    return say`The budget ended before all ways to implement the changes were tried. Search for longer.`;
  if (reduction.verdict === 'complete')
    return say`These tests find every fault, ${strong('assuming')} that ${UNTOUCHED}. An exhaustive search of all ways to implement the changes found no wrong one that passes.`;
  const swap = swapped
    ? say` It ${strong('swaps')} the roles of ${new SetSpeaker(problem.specification.names).allOf(swapped)}.`
    : [];
  return say`This wrong implementation keeps every unmodified transition, and ${passing(problem.size.tests)}.${swap}`;
}

export function specimenRuns({ inputs, observed, allowed }: Specimen): RunsExhibit {
  const last = inputs.length - 1;
  return {
    kind: 'runs',
    focus: last,
    rows: [
      { label: ['input'], symbols: inputs },
      { label: ['allowed'], symbols: allowed.map(eitherOf) },
      {
        label: ['this machine'],
        symbols: observed,
        differsAt: allowed[last].includes(observed[last]) ? undefined : last,
      },
    ],
  };
}

export interface Quality {
  readonly title: string;
  readonly holds: boolean | null;
  readonly text: Text;
  readonly specimen?: Specimen;
}

/** Many authors swap "complete" and "exhaustive". These are the words of Petrenko, Vetrova and Yevtushenko. */
export function explainClassification(
  names: Names,
  { adaptsAfter, sound, complete }: Classification,
  maxStates: number,
): Quality[] {
  const bound = say`with at most ${counted(maxStates, 'state')}`;
  const quality = (judged: Judged, name: string, ifSo: Text, ifNot: Text): Quality => {
    const titles = { true: name, false: `Not ${name.toLowerCase()}`, null: `${name}: unknown` };
    const text =
      judged.holds === null
        ? say`The budget ended first. Search for longer, or lower the most states.`
        : judged.holds
          ? ifSo
          : ifNot;
    return { ...judged, title: titles[`${judged.holds}`], text };
  };
  return [
    {
      title: adaptsAfter ? 'Adaptive' : 'Preset',
      holds: true,
      text: adaptsAfter
        ? say`What it does after ${new SetSpeaker(names).word(adaptsAfter)} depends on the answers.`
        : say`It applies the same inputs whichever allowed answers come.`,
    },
    quality(
      sound,
      'Sound',
      say`Every correct implementation ${bound} passes.`,
      say`A correct implementation ${bound} fails.`,
    ),
    quality(
      complete,
      'Complete',
      say`Every faulty implementation ${bound} fails.${sound.holds ? ' As it is sound too, it is called exhaustive.' : ''}`,
      say`A faulty implementation ${bound} passes.`,
    ),
  ];
}

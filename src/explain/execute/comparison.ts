import { NONE } from '../../core/collections';
import { firstDifference } from '../../core/machine/words';
import { anySymbol } from '../nfsm/speaker';
import type { Telling, Walkthrough } from '../step';
import { counted, say, sequence, stateNamed, strong, type Text } from '../text';
import { comparedRuns, type NamedFailure } from './run';

export interface Comparison extends NamedFailure {
  readonly title: string;
  /** The states that the specification is in, from the reset on. */
  readonly specified: readonly string[];
  /** The same for the implementation, if it can be seen. */
  readonly actual?: readonly string[];
}

export interface ComparisonStep extends Telling {
  readonly applied: number;
}

/** Both machines take a test together, up to its first wrong output. */
export function comparisonWalkthrough(comparison: Comparison): Walkthrough<ComparisonStep> {
  const { title, inputs, expected, observed } = comparison;
  const wrongAt = firstDifference(observed, expected);
  const length = wrongAt === NONE ? observed.length : wrongAt + 1;
  const runs = comparedRuns(comparison);
  return {
    stepCount: length + 1,
    phases: [],
    step: (applied) => ({
      applied,
      heading: [`${title} › ${applied === 0 ? 'reset' : `input ${applied} of ${inputs.length}`}`],
      text: applied === 0 ? atReset(comparison) : afterInput(comparison, applied, wrongAt),
      exhibit: { ...runs, caret: applied },
    }),
  };
}

function atReset({ specified, actual }: Comparison): Text {
  const other = actual ? say`, and the implementation in ${stateNamed(actual[0])}` : [];
  return say`After a reset the specification is in ${stateNamed(specified[0])}${other}.`;
}

function afterInput(comparison: Comparison, applied: number, wrongAt: number): Text {
  const { inputs, expected, observed, specified, actual, allowed } = comparison;
  const place = applied - 1;
  const input = say`On ${sequence([inputs[place]])} in ${stateNamed(specified[place])}`;
  if (place === wrongAt) {
    return say`${strong('The first difference.')} ${input} the answer must be ${anySymbol(allowed?.[place] ?? [expected[place]])}, but it is ${sequence([observed[place]])}. ${cause(comparison, place)}`;
  }
  const among =
    allowed && allowed[place].length > 1 ? say` (of the allowed ${anySymbol(allowed[place])})` : [];
  const both = say`${input} both answer ${sequence([expected[place]])}${among}`;
  const end =
    applied === inputs.length
      ? ` All ${counted(applied, 'output')} came as expected: the test passes.`
      : '';
  const target = stateNamed(specified[applied]);
  if (!actual) return say`${both}. The implementation should now be in ${target}.${end}`;
  if (actual[applied] === specified[applied]) return say`${both}, and are now in ${target}.${end}`;
  return say`${both}, but the implementation is now in ${stateNamed(actual[applied])} and the
    specification in ${target}. No output has shown that yet.${end}`;
}

function cause({ specified, actual }: Comparison, place: number): Text {
  if (actual && actual[place] !== specified[place]) {
    return say`The implementation was in ${stateNamed(actual[place])}.`;
  }
  if (actual || place === 0) return say`This transition has the wrong output.`;
  return say`Either this transition has the wrong output, or an earlier one led to a wrong state.`;
}

import type { Reading } from '../../core/identify/reading';
import type { Surveyed } from '../../core/identify/survey';
import type { State } from '../../core/machine/mealy';
import { counted, figure, say, strong, term, type Text } from '../text';
import { CUTS, cappedList, verb, type Narrator } from './narrator';
import type * as Study from './studies';

interface ReadingWording {
  readonly label: string;
  readonly summary: string;
  readonly assumption: string;
}

export const READING_WORDING: Record<Reading, ReadingWording> = {
  specified: {
    label: 'Use specified transitions only, as in the papers',
    summary: 'A rival that lacks an input counts as told apart by it.',
    assumption:
      'That holds only if an implementation answers a missing input in a way of its own, such as silence or an error. If it may do anything, these sequences prove nothing.',
  },
  loops: {
    label: 'Complete with silent self-loops',
    summary: 'They are read as silent self-loops (∅).',
    assumption: 'An implementation must then ignore such an input.',
  },
  sink: {
    label: 'Complete with an error state',
    summary: 'They answer “error” and lead to an error state.',
    assumption: 'Only a reset leaves that state, and it is a rival like any other.',
  },
};

export function existenceOf({ uio, spare }: Surveyed): Surveyed['uio']['kind'] {
  return spare ? 'found' : uio.kind;
}

export function surveyVerdict({ states }: Study.Survey): Text {
  const [found, none, unknown] = (['found', 'none', 'unknown'] as const).map(
    (kind) => states.filter((state) => existenceOf(state) === kind).length,
  );
  const spares = states.filter(({ spare }) => spare).length;
  const share = `${unknown > 0 ? 'At least ' : ''}${figure(found)} of ${counted(states.length, 'state')}`;
  const subject =
    found === states.length
      ? say`${strong('Every state')} has`
      : say`${strong(share)} ${verb(found, 'have', 'has')}`;
  return [
    say`${subject} a sequence that no other state answers alike, a ${term('UIO')}.`,
    spares > 0 ? say` For ${spares} of them, a shorter one may exist.` : [],
    none > 0 ? say` For ${none}, none exists.` : [],
    unknown > 0 ? say` For ${unknown}, none was found within the budget; one may still exist.` : [],
  ].flat();
}

export function explainSurveyed(
  speak: Narrator,
  state: State,
  { uio, cover, spare }: Surveyed,
): Text {
  if (uio.kind === 'found') return [speak.pairs(state, uio.words[0])];
  if (spare) return say`${speak.pairs(state, spare)} (a shorter one may exist)`;
  if (uio.kind === 'unknown') return say`${strong('None found')} before ${CUTS[uio.cut]}.`;
  if (!cover) return [strong('None exists.')];
  const words = cappedList(cover, (word) => speak.brief(state, word), ' and ', 3);
  return say`${strong('None exists.')} Partial UIOs stand in: ${words}`;
}

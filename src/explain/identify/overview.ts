import type { Reading } from '../../core/identify/reading';
import type { Surveyed } from '../../core/identify/survey';
import type { State } from '../../core/machine/mealy';
import { counted, figure, say, strong, term, type Text } from '../text';
import { CUTS, joined, verb, type Narrator } from './narrator';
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

export function surveyVerdict({ states }: Study.Survey): Text {
  const count = (kind: Surveyed['uio']['kind']): number =>
    states.filter(({ uio }) => uio.kind === kind).length;
  const [found, none, unknown] = [count('found'), count('none'), count('unknown')];
  const share =
    found === states.length
      ? 'Every state'
      : `${figure(found)} of ${counted(states.length, 'state')}`;
  const has = found === states.length ? 'has' : verb(found, 'have', 'has');
  return [
    ...say`${strong(share)} ${has} a sequence that no other state answers alike, a ${term('UIO')}.`,
    ...(none > 0 ? say` For ${none}, none exists.` : []),
    ...(unknown > 0
      ? say` For ${unknown}, none was found within the budget; one may still exist.`
      : []),
  ];
}

export function explainSurveyed(speak: Narrator, state: State, { uio, cover }: Surveyed): Text {
  if (uio.kind === 'found') return [speak.pairs(state, uio.words[0])];
  if (uio.kind === 'unknown') return say`${strong('None found')} before ${CUTS[uio.cut]}.`;
  if (!cover) return [strong('None exists.')];
  const words = joined(cover, (word) => speak.pairs(state, word), ' and ', 3);
  return say`${strong('None exists.')} Together, these do the job: ${words}`;
}

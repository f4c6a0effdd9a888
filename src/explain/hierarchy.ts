import type { Detection } from '../core/check/score/hierarchy';
import { listOf, noun, say, strong, type Text } from './text';

/** Which level first finds a faulty machine, and whether the subsequences alone agree. */
export function explainDetections(detections: readonly Detection[]): Text {
  const levels = (some: readonly Detection[]): Text =>
    say`${noun(some.length, 'level')} ${listOf(some.map(({ level }) => String(level)))}`;
  const first = detections.find(({ joined }) => joined);
  const lost = detections.filter(
    ({ level, joined }) => !joined && level > (first?.level ?? Infinity),
  );
  const onlyApart = detections.filter(({ joined, apart }) => !joined && apart === true);
  const onlyJoined = detections.filter(({ joined, apart }) => joined && apart === false);
  const sentences = [
    first
      ? say`${strong(`Level ${first.level}`)} is the first to find it.`
      : say`No level up to ${detections.length - 1} finds it.`,
    lost.length > 0 && say` It slips through again at ${levels(lost)}.`,
    onlyApart.length > 0 &&
      say` At ${levels(onlyApart)} the subsequences would find it if each could start in its own
        state, but the joined suite does not.`,
    onlyJoined.length > 0 &&
      say` At ${levels(onlyJoined)} the joined suite finds it although the subsequences alone, each
        started in its own state, would not.`,
    first?.apart !== undefined &&
      onlyApart.length + onlyJoined.length === 0 &&
      say` The subsequences alone agree with the joined suite at every level.`,
  ];
  return sentences.flatMap((sentence) => sentence || []);
}

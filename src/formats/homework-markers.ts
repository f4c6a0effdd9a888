export const ASSIGNMENT_FORMAT = 'fsm-workbench/assignment';
export const ANSWERS_FORMAT = 'fsm-workbench/answers';

const MARKER_BYTES = 400;

/** Tells from the beginning of a file, without a parser, whether it belongs to homework. */
export async function homeworkFormatIn(file: Blob): Promise<string | undefined> {
  const beginning = await file
    .slice(0, MARKER_BYTES)
    .text()
    .catch(() => '');
  // UTF-16 has a zero beside each of these letters.
  const format = /"format"\s*:\s*"([^"]*)"/.exec(beginning.replaceAll('\0', ''))?.[1];
  return [ASSIGNMENT_FORMAT, ANSWERS_FORMAT].find((one) => one === format);
}

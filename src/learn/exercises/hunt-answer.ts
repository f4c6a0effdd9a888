export const FAULT_PREFIX = 'fault:';

/** The lines of the tests that were run, and the faulty transition as arrow text. */
export function huntParts(answer: string): { tests: string[]; fault: string } {
  const lines = answer.split('\n').filter((line) => line.trim() !== '');
  const fault =
    lines
      .findLast((line) => line.startsWith(FAULT_PREFIX))
      ?.slice(FAULT_PREFIX.length)
      .trim() ?? '';
  return { tests: lines.filter((line) => !line.startsWith(FAULT_PREFIX)), fault };
}

export function huntAnswer({ tests, fault }: ReturnType<typeof huntParts>): string {
  return [...tests, ...(fault ? [`${FAULT_PREFIX} ${fault}`] : [])].join('\n');
}

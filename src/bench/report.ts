import { sum } from '../core/collections';

export function geometricMean(values: readonly number[]): number {
  return Math.exp(sum(values, Math.log) / values.length);
}

/** Prints a row at once, so that a long run shows its progress. Only the first cell is text. */
export function printRow(label: string, cells: readonly (string | number)[], width = 10): void {
  const figures = cells.map((cell) => String(cell).padStart(width));
  console.log(`${label.slice(0, 44).padEnd(44)}${figures.join('')}`);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

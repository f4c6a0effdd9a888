/** Sets of numbers, held as sorted lists. */
import { distinct } from './collections';

export function sortedSet(items: Iterable<number>): number[] {
  return distinct(items).sort((a, b) => a - b);
}

export function placeIn(sorted: readonly number[], member: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < member) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function isSubset(smaller: readonly number[], larger: readonly number[]): boolean {
  let index = 0;
  for (let place = 0; place < smaller.length; place++) {
    while (index < larger.length && larger[index] < smaller[place]) index++;
    if (larger.length - index < smaller.length - place || larger[index] !== smaller[place]) {
      return false;
    }
  }
  return true;
}

export function intersection(first: readonly number[], second: readonly number[]): number[] {
  let index = 0;
  return first.filter((member) => {
    while (index < second.length && second[index] < member) index++;
    return index < second.length && second[index] === member;
  });
}

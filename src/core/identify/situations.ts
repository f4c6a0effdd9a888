import { enlarged, NONE } from '../collections';

/** Numbers lists of integers, equal lists alike. A search keeps millions, so they share one array. */
export class Situations {
  private values: Int32Array = new Int32Array(256);
  private readonly starts = [0];
  private readonly lastWithHash = new Map<number, number>();
  private readonly earlierWithHash: number[] = [];

  /** How many integers are stored. */
  get size(): number {
    return this.starts[this.starts.length - 1];
  }

  at(number: number): Int32Array {
    return this.values.subarray(this.starts[number], this.starts[number + 1]);
  }

  numberOf(list: Int32Array): number {
    const hash = hashOf(list);
    const last = this.lastWithHash.get(hash) ?? NONE;
    for (let number = last; number !== NONE; number = this.earlierWithHash[number]) {
      if (this.equals(number, list)) return number;
    }
    const end = this.size + list.length;
    if (end > this.values.length) this.values = enlarged(this.values, Math.ceil(1.5 * end));
    this.values.set(list, this.size);
    this.starts.push(end);
    this.lastWithHash.set(hash, this.earlierWithHash.length);
    return this.earlierWithHash.push(last) - 1;
  }

  private equals(number: number, list: Int32Array): boolean {
    const start = this.starts[number];
    if (this.starts[number + 1] - start !== list.length) return false;
    for (let index = 0; index < list.length; index++) {
      if (this.values[start + index] !== list[index]) return false;
    }
    return true;
  }
}

/** FNV-1a, cut to the 30 bits that a JavaScript engine stores without boxing. */
function hashOf(list: Int32Array): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < list.length; index++)
    hash = Math.imul(hash ^ list[index], 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

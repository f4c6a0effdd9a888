/** Marks an absent state, node or class in a typed array. */
export const NONE = -1;

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function sum<T>(items: Iterable<T>, value: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** The greatest value; 0 if there are no items. */
export function highest<T>(items: Iterable<T>, value: (item: T) => number): number {
  let most = 0;
  for (const item of items) most = Math.max(most, value(item));
  return most;
}

/** The first item of least cost. The list must not be empty. */
export function cheapest<T>(items: readonly T[], cost: (item: T) => number): T {
  let best = items[0];
  let bestCost = Infinity;
  for (const item of items) {
    const itemCost = cost(item);
    if (itemCost < bestCost) {
      best = item;
      bestCost = itemCost;
    }
  }
  return best;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Indices sorted by key: those with key k are `order[start[k]]` up to `order[start[k + 1]]`. */
export interface Buckets {
  readonly start: Int32Array;
  readonly order: Int32Array;
}

/** A stable counting sort of the indices of `keys`. */
export function bucketsOf(keys: Int32Array, keyCount: number): Buckets {
  const start = new Int32Array(keyCount + 1);
  for (const key of keys) start[key + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const free = start.slice();
  const order = new Int32Array(keys.length);
  keys.forEach((key, index) => (order[free[key]++] = index));
  return { start, order };
}

export function bucket({ start, order }: Buckets, key: number): Int32Array {
  return order.subarray(start[key], start[key + 1]);
}

export function enlarged(array: Int32Array, capacity: number): Int32Array {
  const larger = new Int32Array(capacity);
  larger.set(array);
  return larger;
}

/** Computes a value on first use. */
export function lazy<T>(compute: () => T): () => T {
  let cached: { value: T } | undefined;
  return () => (cached ??= { value: compute() }).value;
}

/** The items without repeats, in order of first appearance. */
export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The last item with each key, in the order in which the keys first appear. */
export function distinctBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** The first items that pass a test. No more are asked for than are needed. */
export function firstOf<T>(
  items: Iterable<T>,
  most: number,
  isWanted: (item: T) => boolean = () => true,
): T[] {
  const taken: T[] = [];
  for (const item of items) {
    if (isWanted(item) && taken.push(item) >= most) break;
  }
  return taken;
}

export interface Memoised<Key, Value> {
  (key: Key): Value;
  /** For a result that was worked out elsewhere. */
  remember(key: Key, value: Value): void;
}

/** Remembers the result for each immutable argument, for as long as that argument lives. */
export function memoised<Key extends object, Value>(
  compute: (key: Key) => Value,
): Memoised<Key, Value> {
  const results = new WeakMap<Key, Value>();
  const recall = (key: Key): Value => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Value;
  };
  return Object.assign(recall, {
    remember: (key: Key, value: Value) => void results.set(key, value),
  });
}

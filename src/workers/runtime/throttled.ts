const INTERVAL_MS = 80;

/** Passes on the first report, and then no more than the page can use. */
export function throttled<Value>(report: (value: Value) => void): (value: Value) => void {
  let last = -Infinity;
  return (value) => {
    if (performance.now() - last < INTERVAL_MS) return;
    last = performance.now();
    report(value);
  };
}

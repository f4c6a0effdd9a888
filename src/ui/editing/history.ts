/** Undo and redo over immutable snapshots. */
export interface History<Snapshot> {
  readonly past: readonly Snapshot[];
  readonly present: Snapshot;
  readonly future: readonly Snapshot[];
  /** Changes that name the same gesture in a row make one entry. */
  readonly gesture?: string;
}

const MOST_ENTRIES = 500;

export function startHistory<Snapshot>(present: Snapshot): History<Snapshot> {
  return { past: [], present, future: [] };
}

export function recorded<Snapshot>(
  history: History<Snapshot>,
  present: Snapshot,
  gesture?: string,
): History<Snapshot> {
  if (present === history.present) return history;
  const continues = gesture !== undefined && gesture === history.gesture;
  const past = continues ? history.past : [...history.past, history.present].slice(-MOST_ENTRIES);
  return { past, present, future: [], gesture };
}

export function undone<Snapshot>(history: History<Snapshot>): History<Snapshot> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redone<Snapshot>(history: History<Snapshot>): History<Snapshot> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}

let gestures = 0;

/** A name under which the parts of one gesture are recorded. */
export function newGesture(): string {
  return `gesture ${gestures++}`;
}

const PAUSE_MS = 1000;
let burst = { action: '', gesture: '', time: -Infinity };

/** The same gesture for as long as one action is repeated without a pause, as in typing. */
export function burstOf(action: string): string {
  const time = performance.now();
  const continues = action === burst.action && time - burst.time < PAUSE_MS;
  burst = { action, gesture: continues ? burst.gesture : newGesture(), time };
  return burst.gesture;
}

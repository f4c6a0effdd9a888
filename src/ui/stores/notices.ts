import { create } from 'zustand';

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly title: string;
  readonly details?: readonly string[];
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

/** At most one notice for each topic: a newer one replaces it. */
export const useNotices = create<Readonly<Record<string, Notice | undefined>>>(() => ({}));

export function notify(topic: string, notice: Notice | undefined): void {
  useNotices.setState({ [topic]: notice });
}

export function crashMessage(message: string): string {
  return `The background worker stopped (${message}). Nothing is lost, and the next try gets a fresh one.`;
}

const SLOW_MS = 300;

/** Shows a notice with Cancel for as long as some work takes, unless it is over in a moment. */
export async function notifyIfSlow<Result>(
  topic: string,
  title: string,
  cancel: () => void,
  work: Promise<Result>,
): Promise<Result> {
  const actions = [{ label: 'Cancel', run: cancel }];
  const timer = setTimeout(() => notify(topic, { tone: 'info', title, actions }), SLOW_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    notify(topic, undefined);
  }
}

import { goToStep, usePlayback } from '../generate/playback-store';
import { useView } from '../stores/view';

/** A finished suite goes back to its first step, so that the class has not seen the end. */
export function present(): void {
  const { step, test } = usePlayback.getState();
  if (useView.getState().workTab === 'generate') {
    goToStep(test?.step ?? step ?? 0);
    usePlayback.setState({ tab: 'tree' });
  }
  useView.setState({ display: 'present', machineTab: 'graph' });
  // A frame or a phone may not allow it, and the window serves as well.
  if (document.fullscreenEnabled)
    document.documentElement.requestFullscreen().catch(() => undefined);
}

export function stopPresenting(): void {
  useView.setState({ display: 'full' });
  if (document.fullscreenElement) void document.exitFullscreen();
}

/** In full screen the browser keeps Escape to itself. Gives the function that stops listening. */
export function listenForEscape(): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && stopPresenting(), { signal });
  document.addEventListener(
    'fullscreenchange',
    () => document.fullscreenElement ?? stopPresenting(),
    { signal },
  );
  return () => listening.abort();
}

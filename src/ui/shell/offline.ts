import { notify } from '../stores/notices';
import { useView } from '../stores/view';

/** Fetches the whole app once the page is at rest, so that it works without a network from then on. */
const START_AFTER_MS = 2000;

export function keepOffline(): void {
  const isPossible = import.meta.env.PROD && 'serviceWorker' in navigator;
  if (!isPossible || useView.getState().display === 'embed') return;
  // Where the browser refuses, the app works all the same, with a network.
  setTimeout(() => void register().catch(() => undefined), START_AFTER_MS);
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const announce = (): void => {
    if (!registration.waiting || !navigator.serviceWorker.controller) return;
    notify('update', {
      tone: 'info',
      title: 'A new version is ready',
      details: ['It takes over once you have closed all tabs of the app. Your work stays.'],
    });
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', announce);
  registration.addEventListener('updatefound', watch);
  watch();
  announce();
}

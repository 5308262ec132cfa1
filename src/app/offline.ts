import { showStatus } from '../state/notices';

/**
 * Keeps the whole app for use offline. A new version waits until every tab of the old one is closed,
 * so an open tab keeps its files and its undo history.
 */
export async function keepOffline() {
  const registration = await navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
  if (!registration) return;
  const announce = () => {
    if (!registration.waiting || !registration.active) return;
    showStatus({
      title: 'A new version is ready.',
      topic: 'version',
      details: [
        'It starts once every tab of Smith Sphere is closed. Your links will open in it as they are.',
      ],
    });
  };
  const watch = () => registration.installing?.addEventListener('statechange', announce);
  registration.addEventListener('updatefound', watch);
  watch();
  announce();
}

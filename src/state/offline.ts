import { notify } from './notices';
import { confirmLosingEntries } from './unsaved-entries';

const UPDATE_INTERVAL_MS = 60 * 60 * 1000;

let registered: ServiceWorkerRegistration | undefined;

/** A browser looks by itself only when a page loads, and this one may stay open for weeks. */
export function lookForUpdate(): void {
  // It fails offline, and the next look makes up for that.
  registered?.update().catch(() => {});
}

function offerReload(text: string, run: () => void): void {
  notify({ id: 'update', tone: 'info', lasting: true, text, action: { label: 'Reload', run } });
}

async function register(): Promise<void> {
  const workers = navigator.serviceWorker;
  let controlled = workers.controller !== null;
  let asked = false;
  workers.addEventListener('controllerchange', () => {
    // Also after asking: with unsaved work, the user may turn the reload down.
    if (controlled) {
      const where = asked ? '' : ' in another tab';
      offerReload(`The app was updated${where}. Reload to use all of it here.`, () =>
        location.reload(),
      );
    }
    if (asked) location.reload();
    asked = false;
    controlled = true;
  });

  const registration = await workers.register('./sw.js');
  const offerUpdate = (): void => {
    const { waiting, active } = registration;
    // On a first visit, WebKit can name a controller while the first version still seems to wait.
    if (!waiting || !active || !workers.controller) return;
    offerReload('A new version of the app is ready. Your designs and grades are kept.', () => {
      // Before the new version takes over: it drops the files that this page may yet need.
      if (!confirmLosingEntries()) return;
      asked = true;
      waiting.postMessage({ type: 'SKIP_WAITING' });
    });
  };
  const watchInstall = (): void => {
    registration.installing?.addEventListener('statechange', offerUpdate);
  };
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  offerUpdate();
  registered = registration;
  setInterval(lookForUpdate, UPDATE_INTERVAL_MS);
  addEventListener('online', lookForUpdate);
  addEventListener('visibilitychange', () => document.hidden || lookForUpdate());
}

/** Keeps a copy of the whole app for use offline. A new version waits until the user asks for it. */
export function workOffline(): void {
  // Plain http and some private windows have no service workers. The app then runs online.
  const start = (): void => void register().catch(() => {});
  // After the page, so that fetching the rest does not slow the first view.
  if (document.readyState === 'complete') start();
  else addEventListener('load', start);
}

import { vi } from 'vitest';
import { FakeStorage } from './stored-data';

/** The app's modules, loaded anew as a page does. */
async function loadPage(session: FakeStorage) {
  vi.resetModules();
  const listeners: Record<string, () => void> = {};
  vi.stubGlobal(
    'addEventListener',
    (type: string, listener: () => void) => (listeners[type] = listener),
  );
  vi.stubGlobal('sessionStorage', session);
  const app = {
    ...(await import('../core/input-error')),
    ...(await import('../state/documents/index')),
    ...(await import('../state/documents/backup')),
    ...(await import('../state/documents/managing')),
    ...(await import('../state/documents/storage')),
    ...(await import('../state/documents/stored-comparison')),
    ...(await import('../state/documents/stored-designs')),
    ...(await import('../state/documents/stored-value')),
    ...(await import('../state/documents/all-records')),
    ...(await import('../state/standards/d3737/grade-builder')),
    ...(await import('../state/grade-editing')),
    ...(await import('../state/design')),
    ...(await import('../state/library')),
    ...(await import('../state/notices')),
    ...(await import('../state/presets')),
    ...(await import('../state/settings')),
    ...(await import('../state/user-grades')),
  };
  await app.restore();
  return {
    ...app,
    setWidth(width: number) {
      vi.stubGlobal('sessionStorage', session);
      app.editDesign((design) => ({ ...design, width }));
    },

    hearOtherTab: () => listeners.storage?.(),
    width: () => app.getDesign().width,
    widths: () =>
      app
        .storedDesigns()
        .map(({ design }) => design.width)
        .sort((a, b) => a - b),
    grades: () => app.useUserGrades.getState().grades,
    unsaved: () => app.useStorage.getState().unsavedKeys,
  };
}

type Tab = Awaited<ReturnType<typeof loadPage>> & { reload(): Promise<Tab> };

export async function openTab(session = new FakeStorage()): Promise<Tab> {
  return { ...(await loadPage(session)), reload: () => openTab(session) };
}

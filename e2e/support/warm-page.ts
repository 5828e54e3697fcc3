import type { BrowserType, Page, ViewportSize } from '@playwright/test';

function refuse(): never {
  throw new Error('This would outlast the test on a warm page. Use coldTest.');
}

/** One page for many tests. It keeps its compiled scripts, and so opens the app in half the time. */
export class WarmPage {
  private page?: Page;

  constructor(private readonly browser: BrowserType) {}

  async open(): Promise<Page> {
    if (this.page) return this.page;
    // Only a profile on disk keeps compiled scripts.
    const context = await this.browser.launchPersistentContext('');
    // One sampler loads sooner than one for each core. Cold tests have them all.
    await context.addInitScript(() => {
      Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 });
    });
    const [page] = context.pages();
    for (const owner of [page, context]) {
      Object.assign(owner, { addInitScript: refuse, route: refuse });
    }
    Object.assign(context.clock, { install: refuse });
    return (this.page = page);
  }

  /** Leaves no storage, history, emulation or second page for the next test. */
  async reset(viewport: ViewportSize): Promise<void> {
    const { page } = this;
    const context = page.context();
    page.removeAllListeners('dialog');
    for (const other of context.pages()) if (other !== page) await other.close();
    // A page of the same origin keeps the browser's process, which a blank one would end.
    await page.goto('./no-such-page');
    await page.evaluate(() => [localStorage, sessionStorage].forEach((store) => store.clear()));
    const devTools = await context.newCDPSession(page);
    await devTools.send('Page.resetNavigationHistory');
    await devTools.detach();
    await page.mouse.move(-1, -1);
    await page.emulateMedia({ media: null, colorScheme: 'light', reducedMotion: 'no-preference' });
    await page.setViewportSize(viewport);
  }

  async close(): Promise<void> {
    await this.page?.context().close();
  }
}

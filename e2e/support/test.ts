import { isDeepStrictEqual } from 'node:util';
import {
  test as base,
  expect,
  type ConsoleMessage,
  type Request,
  type WebError,
} from '@playwright/test';
import { WarmPage } from './warm-page';

interface Fixtures {
  /** Uncaught errors that a test provokes on purpose: `test.use({ expectedErrors: /text/ })`. */
  expectedErrors: RegExp | undefined;
  /** It gets a new browser context, as a test with options of its own does. */
  cold: boolean;
  pageFaults: string[];
}

/** Fails on an uncaught error, a breach of the Content-Security-Policy or a foreign request. */
export const test = base.extend<Fixtures, { warm: WarmPage }>({
  expectedErrors: [undefined, { option: true }],
  warm: [
    async ({ playwright }, run) => {
      const warm = new WarmPage(playwright.chromium);
      await run(warm);
      await warm.close();
    },
    { scope: 'worker' },
  ],
  cold: ({ viewport, hasTouch, locale, timezoneId, serviceWorkers, permissions }, run, info) => {
    const options = { viewport, locale, timezoneId, serviceWorkers, permissions };
    const usual = Object.entries(options).every(([name, value]) =>
      isDeepStrictEqual(value, info.project.use[name]),
    );
    return run(hasTouch || !usual);
  },
  context: async ({ context, cold, warm, viewport }, run) => {
    if (cold) return run(context);
    await run((await warm.open()).context());
    await warm.reset(viewport);
  },
  page: async ({ context }, run) => run(context.pages()[0] ?? (await context.newPage())),
  pageFaults: [
    async ({ context, expectedErrors }, run) => {
      const faults: string[] = [];
      const onError = (fault: WebError) =>
        faults.push(fault.error().stack || fault.error().message);
      const onConsole = (message: ConsoleMessage) => {
        if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
      };
      const onRequest = (request: Request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== '127.0.0.1') faults.push(request.url());
      };
      context.on('weberror', onError).on('console', onConsole).on('request', onRequest);
      await run(faults);
      context.off('weberror', onError).off('console', onConsole).off('request', onRequest);
      expect(faults.filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
});

/** For a test that adds a script, a route or a clock, closes its page, or visits another origin. */
export const coldTest = test.extend({ cold: true });

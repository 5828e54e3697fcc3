import { test as base, expect } from '@playwright/test';

interface Fixtures {
  /** Uncaught errors that a test provokes on purpose: `test.use({ expectedErrors: /text/ })`. */
  expectedErrors: RegExp | undefined;
  pageFaults: string[];
}

/** Fails on an uncaught error, a breach of the Content-Security-Policy or a foreign request. */
export const test = base.extend<Fixtures>({
  expectedErrors: [undefined, { option: true }],
  pageFaults: [
    async ({ context, expectedErrors }, run) => {
      const faults: string[] = [];
      context.on('weberror', (fault) => faults.push(fault.error().stack || fault.error().message));
      context.on('console', (message) => {
        if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
      });
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== '127.0.0.1') faults.push(request.url());
      });
      await run(faults);
      expect(faults.filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
});

import { once } from 'node:events';
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import {
  coldTest,
  expect,
  glCard,
  myDesigns,
  rename,
  simulationCard,
  waitForResults,
} from './support';

interface Host {
  readonly url: string;
  readonly folder: string;
  stop(): void;
}

/** A copy of the build under a sub-path of a static server that knows nothing of the app. */
const test = coldTest.extend<{ host: Host }>({
  host: async ({ page: _page }, run) => {
    const root = mkdtempSync(join(tmpdir(), 'glulam-layup-'));
    const folder = join(root, 'tools/layup');
    cpSync('dist/app', folder, { recursive: true });
    const server = createServer(sirv(root, { dev: true })).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/tools/layup/`;
    const stop = () => server.close().closeAllConnections();
    await run({ url, folder, stop });
    stop();
    rmSync(root, { recursive: true });
  },
});

async function open(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await expect(glCard(page)).toContainText('GL 28c');
  await waitForResults(page);
}

const installed = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test('the Design view needs at most 200 kB of gzipped script on the main thread', async ({
  page,
  host,
}) => {
  await open(page, host.url);
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  const sizes = [...new Set(fetched)]
    .filter((url) => url.endsWith('.js') && !url.includes('.worker-'))
    .map((url) => gzipSync(readFileSync(join(host.folder, 'assets', basename(url)))).length);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  expect(total).toBeGreaterThan(50_000);
  expect(total).toBeLessThanOrEqual(200_000);
});

test.describe('the policy', () => {
  test.use({ expectedErrors: /Content.Security.Policy/i });

  test('is in the page itself, and stops an inline script', async ({ page, host }) => {
    await open(page, host.url);
    const ran = await page.evaluate(() => {
      const script = document.createElement('script');
      script.textContent = 'document.body.dataset.ran = "yes"';
      document.body.append(script);
      return document.body.dataset.ran;
    });
    expect(ran).toBeUndefined();
  });
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('every view works offline after one visit', async ({ page, context, host }) => {
    await open(page, host.url);
    await installed(page);
    const manifest = await (await page.request.get(`${host.url}manifest.webmanifest`)).json();
    expect(manifest).toMatchObject({ start_url: './', display: 'standalone' });
    for (const { src } of manifest.icons)
      await expect(await page.request.get(host.url + src)).toBeOK();
    await page.close();
    host.stop();

    const offline = await context.newPage();
    const failed: string[] = [];
    offline.on('requestfailed', (request) => {
      // A cancelled job ends its worker, which may still be loading.
      if (request.failure()?.errorText !== 'net::ERR_ABORTED') failed.push(request.url());
    });
    await open(offline, `${host.url}?from=mail`);
    await expect(simulationCard(offline)).toHaveAttribute('data-state', 'done');
    await offline.getByRole('button', { name: 'Share', exact: true }).click();
    await expect(offline.getByLabel('Link', { exact: true })).toHaveValue(
      /\/tools\/layup\/#\/share\//,
    );
    await offline.keyboard.press('Escape');
    const views = await offline.getByRole('navigation', { name: 'Views' }).getByRole('link').all();
    expect(views.length).toBeGreaterThanOrEqual(4);
    for (const link of [...views, offline.getByRole('link', { name: 'Report', exact: true })]) {
      await link.click();
      await expect(offline.getByRole('main').getByRole('heading').first()).toBeAttached();
      await waitForResults(offline);
      await expect(offline.getByRole('alert')).toHaveCount(0);
    }
    await offline.evaluate(async () => (await document.fonts.ready).status);
    expect(failed).toEqual([]);
  });

  test('an update waits to be asked for, and keeps the work', async ({ page, context, host }) => {
    await open(page, host.url);
    await installed(page);
    await rename(page, 'Hall rafter');
    const other = await context.newPage();
    await open(other, host.url);
    for (const tab of [page, other]) await tab.evaluate(() => (document.body.dataset.old = 'yes'));

    appendFileSync(join(host.folder, 'sw.js'), '\n// The next release.');
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
    });
    await expect(page.getByText('A new version of the app is ready')).toBeVisible();
    await expect(page.locator('body[data-old]')).toBeAttached();

    await page.getByRole('button', { name: 'Reload' }).click();
    await expect(page.locator('body[data-old]')).toHaveCount(0);
    await expect(await myDesigns(page)).toHaveText([/Hall rafter.*open/]);
    await expect(page.getByText('A new version')).toHaveCount(0);
    await expect(other.getByText('updated in another tab')).toBeVisible();
    await expect(other.locator('body[data-old]')).toBeAttached();
  });

  test('a link from a newer release waits for the update, which asks before a form is lost', async ({
    page,
    host,
  }) => {
    await open(page, host.url);
    await installed(page);
    appendFileSync(join(host.folder, 'sw.js'), '\n// The next release.');
    await page.goto(`${host.url}#/grades/build`);
    await page.getByLabel('Fill in from a grade').selectOption('DF-L1');
    await page.getByLabel('Name', { exact: true }).fill('Half done');
    // Coming back to the tab is enough to find the update.
    await page.evaluate(() => dispatchEvent(new Event('visibilitychange')));
    const declined = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await page.getByRole('button', { name: 'Reload' }).click();
    await declined;
    await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Half done');

    await page.goto(`${host.url}#/share/2/abc`);
    await expect(page.getByText('The link is from a newer')).toBeVisible();
    await Promise.all([
      page.waitForEvent('load'),
      page.getByRole('button', { name: 'Reload' }).click(),
    ]);
    // This stand-in for the next release cannot read the link either, but it was given it.
    await expect(page.getByText('The link is from a newer')).toBeVisible();
    await expect(page).toHaveURL(/#\/share\/2\/abc$/);
  });

  test('an update leaves typing alone, and stays on offer if the reload is declined', async ({
    page,
    host,
  }) => {
    await open(page, host.url);
    await installed(page);
    await page.evaluate(() => {
      document.body.dataset.old = 'yes';
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    const width = page.getByTestId('width');
    await width.click();
    await width.fill('17');
    appendFileSync(join(host.folder, 'sw.js'), '\n// The next release.');
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
    });
    await expect(page.getByText('A new version of the app is ready')).toBeVisible();
    await page.keyboard.type('5');
    await page.keyboard.press('Enter');
    await expect(width).toHaveValue('175');

    const declined = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await page.getByRole('button', { name: 'Reload' }).dispatchEvent('click');
    await declined;
    await expect(page.getByText('The app was updated.')).toBeVisible();
    await expect(width).toHaveValue('175');
    page.on('dialog', (dialog) => void dialog.accept());
    await page.getByRole('button', { name: 'Reload' }).click();
    await expect(page.locator('body[data-old]')).toHaveCount(0);
  });
});

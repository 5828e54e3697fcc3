import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { chromium, type Page } from '@playwright/test';
import { createAppServer } from '../../src/cli/app-server';
import { launchOptions } from '../support/browser';

// The production build in Chromium, timed inside the page from the edit to the changed card.

execSync('npx vite build --logLevel error', { stdio: 'inherit' });
const server = createAppServer('dist/app').listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await chromium.launch(await launchOptions());

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
const finished = (page: Page) =>
  page.locator('[data-testid=result-simulation][data-state=done]').waitFor({ timeout: 120_000 });

async function openWith(workers: number): Promise<Page> {
  const page = await (
    await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' })
  ).newPage();
  // tsx names functions through a helper, which code sent to the page must find there too.
  await page.addInitScript(`globalThis.__name = (f) => f;
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: ${workers} });`);
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await finished(page);
  return page;
}

/** Clicks without hovering first, so that no preview has calculated the result ahead. */
function timeClick(page: Page, selector: string) {
  return page.evaluate(async (clicked) => {
    const card = (id: string) => document.querySelector<HTMLElement>(`[data-testid=result-${id}]`);
    const isDone = (id: string) => card(id).dataset.state === 'done';
    const times: Record<string, number> = {};
    const tasks = [0];
    const watcher = new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map((task) => task.duration)),
    );
    watcher.observe({ type: 'longtask' });
    const start = performance.now();
    document.querySelector<HTMLElement>(clicked).click();
    await Promise.resolve();
    await new Promise<void>((resolve) => {
      const look = () => {
        const now = performance.now() - start;
        if (isDone('gl-class') && isDone('fbx')) times.standards ??= now;
        if (isDone('gl-class')) times.class ??= now;
        if (!card('simulation').matches('.stale, :has(.stale)')) times.histogram ??= now;
        if (isDone('simulation')) times.beams ??= now;
        if (times.standards && times.beams) resolve(observer.disconnect());
      };
      const observer = new MutationObserver(look);
      observer.observe(document.body, { subtree: true, attributes: true, childList: true });
      look();
    });
    await new Promise((resolve) => setTimeout(resolve, 250));
    watcher.disconnect();
    return { ...times, longestTask: Math.max(...tasks) } as Record<string, number>;
  }, selector);
}

async function drop(page: Page, grade: string, zone: number) {
  await page.getByTestId(`grade-${grade}`).dispatchEvent('click', { detail: 1 });
  await page.waitForTimeout(100);
  return timeClick(page, `[data-testid=zone-${zone}]`);
}

async function open(page: Page, example: string, extra = {}) {
  const design = {
    ...JSON.parse(readFileSync(`examples/${example}.layup.json`, 'utf8')),
    ...extra,
  };
  const buffer = Buffer.from(JSON.stringify(design));
  await page
    .getByTestId('open-design')
    .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer });
  await page.waitForTimeout(300);
  await finished(page);
}

function report(label: string, runs: Record<string, number>[], key: string) {
  const values = runs.map((run) => run[key]);
  console.log(
    `${label}: median ${median(values).toFixed(0)} ms, slowest ${Math.max(...values).toFixed(0)} ms`,
  );
}

const page = await openWith(2);
const european = [];
for (const grade of ['T18', 'T22', 'T24', 'T26', 'T27', 'T28', 'T30'])
  european.push(await drop(page, grade, 0));
const undone = [];
for (let step = 0; step < 5; step++) undone.push(await timeClick(page, '[aria-label=Undo]'));
await open(page, '24f-v4');
const american = [];
for (const grade of ['DF-L1', 'DF-L2', 'DF-L2D', 'DF-L1CL', 'DF-L3'])
  american.push(await drop(page, grade, 0));
const drops = [...european, ...american];
report('Drop to GL class (GL 28c)', european, 'class');
report('Drop to F_bx (24F-V4 type)', american, 'standards');
report('Drop to first histogram', drops, 'histogram');
report('Drop to 20,000 beams', drops, 'beams');
report('Undo to every result', undone, 'beams');
const long = [...drops, ...undone].map((run) => run.longestTask).filter(Boolean);
console.log(`Main-thread tasks over 50 ms: ${long.length ? `${long.join(', ')} ms` : 'none'}`);
await page.close();

const perRun = [];
for (const workers of [1, 2]) {
  const fresh = await openWith(workers);
  await open(fresh, 'gl28c', { simulation: { beams: 1_000_000 } });
  const runs = [];
  for (const grade of ['T22', 'T24', 'T26']) runs.push((await drop(fresh, grade, 2)).beams);
  perRun.push(median(runs));
  await fresh.close();
}
const [one, two] = perRun;
console.log(
  `1,000,000 beams: ${one.toFixed(0)} ms on one worker, ${two.toFixed(0)} ms on two, ${(one / two).toFixed(2)} times`,
);

await browser.close();
server.close();

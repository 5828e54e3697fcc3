import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { evaluate, mouse, moveTo, PRESS, RELEASE, type Driver, type Point } from './driver';
import { firefox } from './firefox';
import { webkit } from './webkit';

const byId = (id: string) => `document.querySelector('[data-testid="${id}"]')`;
const byText = (selector: string, text: string) =>
  `[...document.querySelectorAll('${selector}')].find((each) => each.textContent.trim().startsWith('${text}'))`;

const seen = (browser: Driver, expression: string) =>
  expect.poll(() => evaluate(browser, expression), { intervals: [100], timeout: 60_000 });

async function centerOf(browser: Driver, element: string): Promise<Point> {
  await seen(browser, `${element}?.getBoundingClientRect().width > 0`).toBe(true);
  // A menu is put in its place in the frame after it opens.
  await evaluate(
    browser,
    'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))',
  );
  return evaluate(
    browser,
    `((element) => {
    element.scrollIntoView({ block: 'nearest' });
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  })(${element})`,
  );
}

async function click(browser: Driver, element: string) {
  await mouse(browser, moveTo(await centerOf(browser, element)), PRESS, RELEASE);
}

async function drop(browser: Driver, grade: string, zone: number) {
  const from = await centerOf(browser, byId(`grade-${grade}`));
  const nudged = (by: number) => moveTo({ x: from.x + by, y: from.y });
  await mouse(browser, moveTo(from), PRESS, nudged(6), nudged(12));
  const to = await centerOf(browser, byId(`zone-${zone}`));
  await mouse(browser, moveTo({ x: to.x - 1, y: to.y }), moveTo(to));
  await seen(browser, `${byId('drop-preview')}?.textContent ?? ''`).toContain('GL 2');
  // The drag library swallows clicks for 50 ms after a drop, by the page's own clock.
  await mouse(browser, RELEASE);
  await evaluate(browser, 'new Promise((resolve) => setTimeout(resolve, 100))');
}

/** A card's text once it is calculated. */
const card = (id: string) =>
  `(${byId(`result-${id}`)}?.dataset.state === 'done' ? ${byId(`result-${id}`)}.textContent : '')`;

/** WebDriver cannot see a download, so the file is taken from the link that would start it. */
const CATCH_DOWNLOAD = `void (() => {
  const createUrl = URL.createObjectURL;
  const blobs = new Map();
  URL.createObjectURL = (blob) => {
    const url = createUrl(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = async function () {
    window.saved = { name: this.download, design: JSON.parse(await blobs.get(this.href).text()) };
  };
})()`;

const WATCH_FAULTS = `void (window.faults = [], ['error', 'unhandledrejection', 'securitypolicyviolation'].forEach(
  (type) => addEventListener(type, (event) => faults.push(String(event.message ?? event.reason ?? event.violatedDirective)))))`;

function analyzed(design: object) {
  const file = test.info().outputPath('saved.layup.json');
  writeFileSync(file, JSON.stringify(design));
  const command = ['dist/cli/glulam-layup.js', 'analyze', file];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

for (const { name, debianPackages, isInstalled, launch } of [webkit, firefox]) {
  test(`${name}: a drop changes the class and the simulation, is saved, and outlives a reload`, async ({
    baseURL,
  }) => {
    const missing = `${name} is not installed. On Debian: apt install ${debianPackages.join(' ')}`;
    test.skip(!isInstalled() && !process.env.CI, missing);
    expect(isInstalled(), missing).toBe(true);
    test.slow();

    const browser = await launch();
    try {
      await browser.send('window/rect', { width: 1440, height: 900 });
      await browser.send('url', { url: baseURL });
      await evaluate(browser, WATCH_FAULTS);
      await seen(browser, card('gl-class')).toContain('GL 28c');
      await seen(browser, 'navigator.serviceWorker.controller?.state').toBe('activated');
      expect(await evaluate(browser, 'document.body.innerText')).not.toContain('A new version');

      await drop(browser, 'T14', 0);
      await seen(browser, card('gl-class')).toMatch(/GL 2[024]/);
      await drop(browser, 'T14', 2);
      await seen(browser, card('gl-class')).toMatch(/GL 2[024]h/);

      await evaluate(browser, CATCH_DOWNLOAD);
      await click(browser, byText('button', 'File'));
      await click(browser, byText('[role=menuitem]', 'Save as a file'));
      await seen(browser, 'window.saved?.name').toMatch(/\.layup\.json$/);
      const design = await evaluate<{ zones: { grade: string }[] }>(browser, 'saved.design');
      expect(design.zones.map(({ grade }) => grade)).toEqual(['T14', 'T14', 'T14']);

      // The command runs the same engine and the same random numbers in Node.
      const { en14080, simulation } = analyzed(design);
      const expectResults = async () => {
        await seen(browser, card('gl-class')).toContain(en14080.class);
        await seen(browser, card('simulation')).toContain(simulation.p05.toFixed(1));
      };
      await expectResults();
      expect(await evaluate(browser, 'faults')).toEqual([]);

      await browser.send('refresh');
      await expectResults();
    } finally {
      await browser.close();
    }
  });
}

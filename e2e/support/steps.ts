import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { expect, type Locator, type Page } from '@playwright/test';

/** The path of a file in examples/, such as `example('gl28c')`. */
export function example(name: string): string {
  return fileURLToPath(new URL(`../../examples/${name}.layup.json`, import.meta.url));
}

/** Waits until nothing in the page is loading or calculating. */
export async function waitForResults(page: Page): Promise<void> {
  // An `expect` would look ever more seldom, and lose up to half a second each time.
  await page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (document.querySelector('[data-state=running], [aria-busy=true]'));
  });
}

export async function openApp(page: Page, route = '#/design'): Promise<void> {
  await page.goto(`./${route}`);
  await expect(page.getByTestId('open-design')).toBeAttached();
  await waitForResults(page);
}

/** Hands bytes to the app as a design file, and waits until it has opened or refused them. */
export async function chooseFile(page: Page, name: string, content: string | Uint8Array) {
  const input = page.getByTestId('open-design');
  await input.setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
  await expect(input).toHaveValue('');
  await waitForResults(page);
}

/** Opens a file by its path, a saved design, or a sketch that gets sizes and few beams by default. */
export async function openDesign(page: Page, design: string | object): Promise<void> {
  const defaults = { format: 'glulam-layup', version: 1, width: 140, laminationThickness: 40 };
  const content =
    typeof design === 'string'
      ? await readFile(design)
      : JSON.stringify(
          'format' in design ? design : { ...defaults, simulation: { beams: 500 }, ...design },
        );
  await chooseFile(page, 'design.layup.json', content);
}

export async function centerOf(locator: Locator): Promise<{ x: number; y: number }> {
  const box = await locator.boundingBox();
  if (!box) throw new Error('The element is not visible.');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Drags a palette grade by mouse onto a zone (0 at the bottom). */
export async function dragGrade(page: Page, grade: string, zone: number): Promise<void> {
  const item = page.getByTestId(`grade-${grade}`);
  await item.scrollIntoViewIfNeeded();
  const from = await centerOf(item);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 12, from.y, { steps: 3 });
  const to = await centerOf(page.getByTestId(`zone-${zone}`));
  await page.mouse.move(to.x, to.y, { steps: 10 });
  await page.mouse.up();
  // The drag library swallows clicks for 50 ms after a drop.
  await page.waitForTimeout(100);
  await waitForResults(page);
}

/** The file that `action` downloads. */
export async function downloadOf(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

/** Narrows the window to a phone's width, and leaves it there. */
export async function expectNoSidewaysScroll(page: Page, width = 360): Promise<void> {
  await page.setViewportSize({ width, height: 740 });
  const overflow = () =>
    page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
  await expect.poll(overflow, { message: 'pixels of sideways scroll', timeout: 10_000 }).toBe(0);
}

import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import {
  coldTest,
  button,
  chooseFile,
  downloadOf,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  fileMenu,
  glCard,
  myDesigns,
  openApp,
  reload,
  rename,
  setWidth,
  showUnits,
  simulationCard,
  test,
} from './support';

const STORED_V1: Record<string, string> = JSON.parse(
  readFileSync(new URL('../src/files/fixtures/storage-v1.json', import.meta.url), 'utf8'),
);

async function openWithStorage(page: Page, items: Record<string, string>): Promise<void> {
  await page.goto('./licenses.txt');
  await page.evaluate((given) => void Object.assign(localStorage, given), items);
  await openApp(page);
}

const width = (page: Page) => page.getByTestId('width');

test('the design and the units come back after a reload', async ({ page }) => {
  await openApp(page);
  await rename(page, 'Hall rafter');
  await setWidth(page, 127);
  await showUnits(page, 'US');
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  await reload(page);
  await expect(page.getByLabel('Design name')).toHaveValue('Hall rafter');
  await expect(width(page)).toHaveValue('5');
});

coldTest(
  'a value that is still being typed when the tab closes is kept',
  async ({ page, context }) => {
    await openApp(page);
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await width(page).fill('175');
    await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
    await context.clock.resume();
    const next = await context.newPage();
    await openApp(next);
    await expect(width(next)).toHaveValue('175');
  },
);

test('two tabs edit and both reload: neither edit is lost', async ({ page, context }) => {
  await openApp(page);
  await setWidth(page, 150);
  const other = await context.newPage();
  await openApp(other);
  await setWidth(page, 160);
  await setWidth(other, 180);
  await expect(other.getByRole('alert')).toContainText('Both versions are kept');
  await reload(page);
  await reload(other);
  await expect(width(page)).toHaveValue('160');
  await expect(width(other)).toHaveValue('180');
  await expect(await myDesigns(page)).toHaveText([/180 × 600/, /160 × 600/]);
});

test('full storage gives a lasting warning and a download, and editing goes on', async ({
  page,
}) => {
  await openApp(page);
  await page.evaluate(() => {
    for (let size = 2 ** 22, n = 0; size >= 1; n++) {
      try {
        localStorage.setItem(`filler ${n}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await setWidth(page, 160);
  await setWidth(page, 170);
  const warning = page.getByRole('alert');
  await expect(warning).toContainText('storage is full');
  await expect(page.getByTestId('save-state')).toHaveText('Not saved');
  const { text } = await downloadOf(page, () => warning.getByRole('button').click());
  expect(JSON.parse(text).width).toBe(170);

  const asked: string[] = [];
  page.on('dialog', (dialog) => void dialog.accept(void asked.push(dialog.type())));
  await reload(page);
  expect(asked).toEqual(['beforeunload']);
  await expect(width(page)).toHaveValue('170');

  await page.evaluate(() => localStorage.clear());
  await setWidth(page, 180);
  await expect(warning).toHaveCount(0);
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
});

coldTest(
  'blocked storage gives a lasting warning, and a backup of all the work',
  async ({ page }) => {
    await page.addInitScript(() => {
      for (const name of ['localStorage', 'sessionStorage']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('Access is denied for this document.', 'SecurityError');
          },
        });
      }
    });
    await openApp(page);
    const warning = page.getByRole('alert');
    await expect(warning).toContainText('blocks storage');
    await rename(page, 'First');
    await fileMenu(page, 'New design');
    await rename(page, 'Second');
    await expect(glCard(page)).toContainText('GL 28c');
    const { text } = await downloadOf(page, () => warning.getByRole('button').click());
    expect(JSON.parse(text).designs).toMatchObject([
      { design: { name: 'Second' } },
      { design: { name: 'First' } },
    ]);
    await expectAccessible(page);
  },
);

test('stored state that lacks a nested setting gives the default', async ({ page }) => {
  const design = {
    format: 'glulam-layup',
    version: 1,
    width: 150,
    laminationThickness: 40,
    zones: [{ grade: 'T14', laminations: 15, fingerJointStrength: 30 }],
    simulation: { seed: 3 },
  };
  await openWithStorage(page, {
    'glulam-layup/design/a': JSON.stringify({ version: 1, design }),
    'glulam-layup/settings': '{"version":1,"settings":{}}',
  });
  await expect(width(page)).toHaveValue('150');
  await expect(page.getByRole('radio', { name: 'SI', exact: true })).toBeChecked();
  await expect(simulationCard(page)).toHaveAttribute('data-state', 'done');
  await expect(page.locator('body')).not.toContainText('NaN');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a damaged record and a newer one are reported and kept', async ({ page }) => {
  const whole = STORED_V1['glulam-layup/design/a1'] ?? '';
  const cut = whole.slice(0, 200);
  await openWithStorage(page, {
    'glulam-layup/design/a1': cut,
    'glulam-layup/design/a2': whole.replace('"version":1', '"version":7'),
    'glulam-layup/last-open': 'design/a1',
  });
  await expect(page.getByRole('alert')).toContainText(
    '2 saved records are damaged or from a newer',
  );
  await setWidth(page, 160);
  await downloadOf(page, () => fileMenu(page, 'Back up all'));
  await expect(page.getByText('The backup leaves out what could not be read')).toBeVisible();
  await reload(page);
  await page.getByRole('alert').getByRole('button', { name: 'Show' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('format version 7');
  const damaged = dialog.getByText('breaks off').locator('..');
  const saved = await downloadOf(page, () => damaged.getByText('Download it as it is').click());
  expect(saved.text).toBe(cut);
  await expectAccessible(page);
});

test('My designs opens, duplicates, deletes and undoes, by keyboard too', async ({ page }) => {
  await openApp(page);
  await rename(page, 'Purlin');
  await setWidth(page, 100);
  await fileMenu(page, 'New design');
  await rename(page, 'Ridge beam of the sports hall, with a very long name');
  const rows = await myDesigns(page);
  await page.getByRole('button', { name: 'Duplicate Purlin' }).press('Enter');
  await expect(rows).toHaveText([/Purlin \(copy\)/, /Ridge.*open/, /Purlin/]);
  await button(page, 'Delete Purlin').press('Enter');
  await expect(rows).toHaveCount(2);
  await expectAccessible(page);
  await expect(page.getByRole('button', { name: 'Undo delete' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(rows).toHaveCount(3);
  await expectNoSidewaysScroll(page);
  await rows.last().getByRole('button').first().press('Enter');
  await expect(page.getByLabel('Design name')).toHaveValue('Purlin');
  await expect(width(page)).toHaveValue('100');
});

test('one backup carries all designs and grades to another browser', async ({ page }) => {
  await openWithStorage(page, STORED_V1);
  await fileMenu(page, 'New design');
  await rename(page, 'Second');
  const backup = await downloadOf(page, () => fileMenu(page, 'Back up all'));

  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await reload(page);
  await expect(page.getByTestId('grade-Mill A')).toHaveCount(0);
  await chooseFile(page, backup.name, backup.bytes);
  await expect(page.getByText('Restored 2 designs and 1 grade')).toBeVisible();
  await reload(page);
  // The backup brings its owner's market, so 13,200 MPa shows in millions of psi.
  await expect(page.getByTestId('grade-Mill A')).toContainText('E 1.914');
  await expect(await myDesigns(page)).toHaveText([/Second/, /Hall rafter, Halle Süd/]);
});

import type { Page } from '@playwright/test';
import {
  coldTest,
  button,
  downloadOf,
  example,
  expect,
  fillIn,
  myDesigns,
  openApp,
  openDesign,
  reload,
  rename,
  savedDesign,
  setWidth,
  test,
  waitForResults,
} from './support';

const input = (page: Page, path: string) =>
  page.locator(`[data-path="${path}"]`).getByRole('textbox');

async function enter(page: Page, path: string, text: string): Promise<void> {
  await fillIn(input(page, path), text);
}

async function linkOf(page: Page): Promise<string> {
  await button(page, 'Share').click();
  const link = page.getByLabel('Link', { exact: true });
  await expect(link).toHaveValue(/#\/share\//);
  const plain = await link.inputValue();
  await page.getByLabel('Include my stock').check();
  await expect.poll(async () => (await link.inputValue()).length).toBeGreaterThan(plain.length);
  return link.inputValue();
}

test('what each editor leaves half done comes back by reload, file and link', async ({
  page,
  browser,
}) => {
  await openApp(page, '#/grades/edit/T14');
  for (const name of ['Stress indices and knots', 'Bonded pairs', 'Lamstock'])
    await page.getByRole('heading', { name }).click();
  await enter(page, 'd3737.knotMean', '0.1');
  await enter(page, 'bondedPair.cov', '20');
  await enter(page, 'tension.characteristic', '');
  await button(page, 'Enter lamstock data').click();
  await page.goto('./#/optimize');
  await fillIn(page.getByLabel('Price of T21'), '412.5');
  await page.goto('./#/design');
  await page.getByTestId('grade-CFRP').click();
  await page.getByTestId('zone-0').click();
  await waitForResults(page);
  const design = await savedDesign(page, true);
  expect(design.zones[0].grade).toBe('CFRP');
  expect(design.optimize.stock).toContainEqual(expect.objectContaining({ price: 412.5 }));
  const grade = design.grades.find(({ id }) => id === 'T14');
  expect(grade).toMatchObject({ d3737: { knotMean: 0.1 }, bondedPair: { cov: 0.2 }, lamstock: {} });
  expect(grade.tension?.characteristic).toBeUndefined();

  await reload(page);
  expect(await savedDesign(page, true)).toEqual(design);
  await openDesign(page, design);
  expect(await savedDesign(page, true)).toEqual(design);
  const recipient = await browser.newPage();
  await recipient.goto(await linkOf(page));
  await expect(
    recipient.getByText('own values for T14, which differ from the built-in'),
  ).toBeVisible();
  expect(await savedDesign(recipient, true)).toEqual(design);
  await recipient.close();
});

test('two tabs change one input of a grade: both versions are kept', async ({ page, context }) => {
  await openApp(page, '#/grades/edit/T30');
  await enter(page, 'E', '15000');
  const other = await context.newPage();
  await openApp(other, '#/grades/edit/T30');
  await enter(other, 'E', '16000');
  await expect(page.getByRole('alert')).toContainText('the earlier as T30 (earlier)');
  await openApp(other);
  await reload(other);
  await expect(other.getByTestId('grade-T30')).toContainText('16,000');
  await expect(other.getByTestId('grade-T30 (earlier)')).toContainText('15,000');
});

test('deletions are undone after My designs has closed', async ({ page }) => {
  await openApp(page);
  await rename(page, 'Purlin');
  await openDesign(page, { name: 'Rafter', zones: [{ grade: 'T14', laminations: 9 }] });
  await myDesigns(page);
  await button(page, 'Delete Purlin').click();
  await button(page, 'Delete Rafter').click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await button(page, 'Undo delete').click();
  await expect(page.getByLabel('Design name')).toHaveValue('Rafter');
  const rows = await myDesigns(page);
  await button(page, 'Undo delete').click();
  await expect(rows).toHaveText([/Rafter/, /Purlin/]);
});

test('Undo after opening a file touches neither design', async ({ page }) => {
  await openApp(page);
  await setWidth(page, 165);
  await openDesign(page, example('24f-v4'));
  await expect(page.getByText('is kept under File, My designs')).toBeVisible();
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Share').press('Control+z');
  await expect(await myDesigns(page)).toHaveText([/24F-V4.*open/, /165 × 600/]);
});

coldTest('unsaved work outlasts a link, and downloads with the server gone', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await openApp(page);
  await rename(page, 'Theirs');
  await button(page, 'Share').click();
  const field = page.getByLabel('Link', { exact: true });
  await expect(field).toHaveValue(/#\/share\//);
  const link = await field.inputValue();
  await page.keyboard.press('Escape');
  await rename(page, 'Mine');
  for (const copy of [link, link.replace(/#.*/, (hash) => hash.replaceAll('/', '%2F'))]) {
    await page.goto(copy);
    await expect(page).toHaveURL(/#\/design$/);
  }
  await expect(page.getByLabel('Design name')).toHaveValue('Theirs');
  await page.route('**/*.js', (route) => route.abort());
  const { text } = await downloadOf(page, () => button(page, 'Download all').click());
  expect(JSON.parse(text).designs.map(({ design }) => design.name)).toEqual(['Theirs', 'Mine']);
});

test('a link cut within its first word says so', async ({ page }) => {
  await openApp(page, '#/sha');
  await expect(page.getByRole('alert')).toContainText('The link is cut off');
});

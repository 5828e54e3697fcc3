import { readFileSync } from 'node:fs';
import {
  chooseFile,
  downloadOf,
  example,
  expect,
  fileMenu,
  glCard,
  myDesigns,
  openApp,
  openDesign,
  savedDesign,
  setWidth,
  test,
} from './support';

const GL28C = JSON.parse(readFileSync(example('gl28c'), 'utf8'));
const changed = (changes: object) => JSON.stringify({ ...GL28C, ...changes });

test.beforeEach(({ page }) => openApp(page));

test('a file opens in UTF-16, and saves with the grades that it uses', async ({ page }) => {
  const zones = [{ grade: 'T14', laminations: 15, fingerJointStrength: 30 }];
  const text = changed({ name: 'Halle Süd', width: 200, zones });
  await chooseFile(page, 'hall.layup.json', Buffer.from(`\ufeff${text}`, 'utf16le'));
  await expect(page.getByLabel('Design name')).toHaveValue('Halle Süd');
  await expect(glCard(page)).toContainText('GL 24h');

  const saved = await downloadOf(page, () => fileMenu(page, 'Save as a file'));
  expect(saved.name).toMatch(/^Halle S.+d\.layup\.json$/);
  expect(JSON.parse(saved.text)).toMatchObject({
    ...JSON.parse(text),
    grades: [{ id: 'T14', E: 11_000 }],
  });
});

test('a bad file gets its cause, and the open design stays', async ({ page }) => {
  await setWidth(page, 165);
  const cases = [
    [changed({ width: -1 }), /bad\.json was not opened: width must be a number from 10/],
    [changed({ version: 2 }), /format version 2/],
    [changed({ spna: 9000 }), /Did you mean "span"/],
    [changed({}).slice(0, 80), /breaks off/],
    [changed({ padding: ' '.repeat(5e6) }), /limit of 5 MB/],
  ] as const;
  for (const [text, message] of cases) {
    await chooseFile(page, 'bad.json', text);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(page.getByTestId('width')).toHaveValue('165');
  }
  await openDesign(page, example('gl28c'));
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(await myDesigns(page)).toContainText(['140 × 600 mm', '165 × 600 mm']);
});

test('an unknown field is named, and outlives an edit and a save', async ({ page }) => {
  await chooseFile(page, 'job.json', changed({ order: { number: 4711 } }));
  await expect(page.getByRole('alert')).toContainText('kept but not used: order');
  await setWidth(page, 180);
  expect(await savedDesign(page)).toMatchObject({ width: 180, order: { number: 4711 } });
});

test('a file dropped on the page opens', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.layup.json'));
      return transfer;
    },
    changed({ width: 220 }),
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByTestId('width')).toHaveValue('220');
});

test('several files dropped at once are refused, not thinned to one', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      for (const name of ['a.json', 'b.json']) transfer.items.add(new File([text], name));
      return transfer;
    },
    changed({ width: 220 }),
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('alert')).toContainText('one file at a time');
  await expect(page.getByTestId('width')).toHaveValue('140');
});

test('markup in a name stays text', async ({ page }) => {
  const name = '<img src=x><b>Roof</b>';
  await chooseFile(page, '<i>.json', changed({ name, '<u>': 1 }));
  await expect(page.getByRole('alert')).toContainText('Opened <i>.json');
  await expect(await myDesigns(page)).toContainText([name]);
  await expect(page.locator('img[src=x], b:text-is("Roof")')).toHaveCount(0);
});

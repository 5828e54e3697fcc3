import { calculatorError } from '../src/testing/calculator';
import {
  coldTest,
  downloadOf,
  example,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  fbxCard,
  glCard,
  openApp,
  openDesign,
  showUnits,
  test,
  waitForResults,
} from './support';

const rowOf = (card, name) => card.locator('dl > div').filter({ hasText: name });
const showWorking = (card) =>
  card.getByRole('button', { name: 'Show working', exact: true }).click();
const cardTitles = (page) => page.locator('section[data-state] h2 > button');

async function openAmerican(page) {
  await openApp(page);
  await openDesign(page, example('24f-v4'));
  await showUnits(page, 'US');
}

test('the opening layup shows its class, and an indicative F_bx with the way to the real one', async ({
  page,
}) => {
  await openApp(page);
  await expect(glCard(page)).toHaveAttribute('data-state', 'done');
  await expect(glCard(page).getByRole('button', { name: 'GL 28c' })).toBeVisible();
  await expect(glCard(page).locator('[data-place=reached]')).toHaveAttribute('data-rung', '28');
  await expect(rowOf(glCard(page), 'Bending')).toContainText('28.4 MPa');
  await expect(rowOf(glCard(page), 'Stiffness')).toContainText('13,196 MPa');
  await expect(glCard(page)).not.toContainText('indicative');
  await expect(fbxCard(page)).toContainText(/≈ 12\.\d MPa\s+indicative/);
  await expect(fbxCard(page)).toContainText('bending stress index');
  await expect(page.getByText('it does not certify')).toHaveCount(1);
  await expect(page.getByTestId('result-announcement')).toContainText(
    /GL class: GL 28c\. F_bx: 12\.\d MPa, indicative\./,
  );

  await fbxCard(page).getByText('for lack of inputs').click();
  await fbxCard(page).getByRole('link', { name: 'Add them' }).click();
  await expect(page).toHaveURL(/#\/grades\/edit\/T21\/d3737\.bendingStressIndex$/);
});

test('an American layup leads with F_bx, which falls by 25 % without tension laminations', async ({
  page,
}) => {
  await openAmerican(page);
  await expect(cardTitles(page).first()).toContainText('ASTM D3737');
  await expect(fbxCard(page)).toContainText(/2,400 psi\s+estimated inputs/);
  await expect(rowOf(fbxCard(page), 'Lumber alone')).toContainText('2,430 psi');
  await expect(rowOf(fbxCard(page), 'Negative')).toContainText('1,727 psi');
  await expect(rowOf(fbxCard(page), 'Stiffness')).toContainText('1.795 × 10⁶ psi');
  await expect(glCard(page)).toContainText('indicative');
  await expect(glCard(page).getByRole('button', { name: /≈ GL/ })).toBeInViewport();
  await fbxCard(page).getByText('More values').click();
  await expect(fbxCard(page).getByRole('row', { name: /DF-302-24/ })).toContainText('2,430');

  await fbxCard(page).getByLabel('Tension laminations').selectOption('none');
  await expect(fbxCard(page)).toContainText(/1,82[23] psi/);
  await expect(rowOf(fbxCard(page), 'Tension-lamination factor')).toContainText('0.750');
  await expect(fbxCard(page)).toContainText('25 %');
});

test('a reinforced layup leads with ASTM D7199, and the others give no bending value', async ({
  page,
}) => {
  await openApp(page);
  await openDesign(page, example('reinforced'));
  await expect(cardTitles(page).first()).toContainText('ASTM D7199');
  await expect(page.getByTestId('result-d7199')).toContainText(/validat/);
  for (const card of [glCard(page), fbxCard(page)]) {
    await expect(card).toContainText(/Not applicable.*reinforce/);
    await expect(card.getByText('Not applicable')).toBeInViewport();
    await expect(card).not.toContainText(/\d\sMPa|indicative/);
  }
});

test('L grades lead with AS/NZS 1328 and its bonded pairs', async ({ page }) => {
  await openApp(page);
  await openDesign(page, { zones: [{ grade: 'AS-L12', laminations: 10 }] });
  await expect(cardTitles(page).first()).toContainText('AS/NZS 1328');
  await expect(rowOf(page.getByTestId('result-asnzs1328'), 'Bonded-pair')).toContainText(/\d MPa/);
  await page.getByText('More methods').click();
  await expect(page.getByText('this layup has no reinforcement')).toBeVisible();
});

test('the working of two laminations reproduces the result on a calculator', async ({ page }) => {
  await openApp(page);
  const zones = [
    { grade: 'T14', laminations: 1, fingerJointStrength: 26 },
    { grade: 'T21', laminations: 1, fingerJointStrength: 36 },
  ];
  await openDesign(page, { zones });
  // By hand: the axis is at 41.667 mm and E_I is 11,937.5, so 22.84 × 11,937.5/11,000 × 40/41.667.
  await rowOf(glCard(page), 'Bending').getByRole('button', { name: '23.8 MPa' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.locator('[aria-expanded=true]')).toBeFocused();
  await expect(dialog.locator('[aria-expanded=true]')).toBeInViewport();

  await dialog
    .getByRole('table', { name: 'Inputs' })
    .getByRole('button', { name: /zone 1/ })
    .click();
  await expect(page.locator(':focus')).toContainText(/zone 1 \(T14\).*23\.8\sMPa/);
  await expect(dialog.getByRole('row', { name: /11,000 MPa published T14/ })).toBeVisible();
  await dialog.getByRole('button', { name: /^Back to/ }).click();
  await expect(page.locator(':focus')).toContainText('Bending strength');

  const openAll = dialog.getByRole('button', { name: 'Open all' });
  while ((await openAll.count()) > 0) await openAll.first().click();
  const calculations = await dialog
    .getByRole('group', { name: 'Calculation' })
    .evaluateAll((groups) =>
      groups.map((group) =>
        [...group.querySelectorAll('annotation')].map((tex) =>
          tex.textContent.replace(/^.*?= /, ''),
        ),
      ),
    );
  expect(calculations.length).toBeGreaterThan(15);
  for (const [, numbers, result] of calculations) {
    expect(calculatorError(numbers, result), numbers).toBeLessThan(1.0001);
  }
});

test('a setting in the working changes the values, which can be saved', async ({ page }) => {
  await openAmerican(page);
  await showWorking(fbxCard(page));
  const dialog = page.getByRole('dialog');
  const bending = dialog
    .getByRole('row', { name: /^Bending, bottom in tension/ })
    .getByRole('button')
    .last();
  const psi = async () => Number((await bending.textContent()).replace(/\D/g, ''));
  const dry = await psi();
  await dialog.getByLabel('Wet use').check();
  await expect.poll(async () => (await psi()) / dry).toBeCloseTo(0.8, 2);

  await dialog.getByRole('button', { name: 'Save the table: Zones, bottom in tension' }).click();
  const { text } = await downloadOf(page, () =>
    page.getByRole('menuitem', { name: 'Save as CSV' }).click(),
  );
  expect(text).toMatch(/DF-302-24.*,24(29\.[5-9]|30\.[0-4])\d*,yes/);
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
});

test('the comparison states the basis of each bar, and a bar opens its working', async ({
  page,
}) => {
  await openApp(page);
  await page.getByRole('button', { name: 'Compare methods' }).click();
  const chart = page.getByRole('group', { name: 'Bending strengths' });
  await expect(
    chart.getByRole('button', { name: /indicative.*MPa est\., allowable/ }),
  ).toBeVisible();
  await expect(chart.getByRole('button', { name: /^Colling.*characteristic/ })).toHaveCount(2);
  await expectAccessible(page);
  await chart
    .getByRole('button', { name: /^EN 14080: 28.4 MPa, characteristic, 600 mm/ })
    .press('Enter');
  await expect(
    page.getByRole('dialog', { name: /EN 14080/ }).locator('[aria-expanded=true]'),
  ).toContainText('28.4 MPa');
});

test('an unfinished run is dimmed and never done, and can be cancelled', async ({ page }) => {
  await openApp(page);
  await openDesign(page, { zones: [{ grade: 'T14', laminations: 15 }], simulation: { beams: 0 } });
  await expect(fbxCard(page)).toContainText('Not applicable');
  const long = {
    format: 'glulam-layup',
    version: 1,
    width: 140,
    laminationThickness: 40,
    span: 100_000,
    zones: [{ grade: 'T14', laminations: 200 }],
    simulation: { beams: 2e6 },
  };
  await page.getByTestId('open-design').setInputFiles({
    name: 'long.layup.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(long)),
  });
  await expect(fbxCard(page).locator('.stale').first()).toContainText('indicative', {
    timeout: 60_000,
  });
  await expect(fbxCard(page)).toHaveAttribute('data-state', 'running');
  await expect(glCard(page)).toHaveAttribute('data-state', 'done');

  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('button', { name: 'Print' })).toBeEnabled();
  await page.getByLabel('Add the other methods').check();
  await expect(page.getByRole('button', { name: 'Print' })).toBeDisabled();
  await expect(page.getByTestId('report')).toHaveCount(0);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByTestId('report')).toContainText('Virtual test: Not calculated.');
  await expect(page.getByTestId('report')).not.toContainText('5 % bending strength');
  await expect(page.getByRole('button', { name: 'Save JSON' })).toBeDisabled();
});

test.describe(() => {
  test.use({ serviceWorkers: 'block' });

  coldTest(
    'a worker that does not load gives one alert, and Retry gives the result',
    async ({ page, context }) => {
      await context.route(/standards\.worker/, (route) => route.abort());
      await openApp(page);
      await expect(glCard(page)).toHaveAttribute('data-state', 'error');
      await expect(glCard(page)).toContainText('No result');
      await context.unroute(/standards\.worker/);
      await page.getByRole('alert').getByRole('button', { name: 'Retry' }).click();
      await expect(glCard(page)).toHaveAttribute('data-state', 'done');
      await expect(glCard(page)).toContainText('GL 28c');
      await expect(page.getByRole('alert')).toHaveCount(0);
    },
  );
});

test('cards and working are accessible, and fit a phone', async ({ page }) => {
  await openApp(page);
  await openDesign(page, {
    laminationThickness: 38.1,
    zones: [{ grade: 'DF-L2', laminations: 4 }],
  });
  await page.getByText('More methods').click();
  await fbxCard(page).getByText('More values').click();
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await page.getByTestId('result-strip').getByRole('button', { name: '11.8 MPa' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.locator('.katex').first()).toBeVisible();
  await waitForResults(page);
  expect(await dialog.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  await expectAccessible(page);
});

import type { Page } from '@playwright/test';
import {
  coldTest,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  glCard,
  layupOn,
  openApp,
  test,
  waitForResults,
} from './support';
import { swipe } from './support/touch';

// Simulated values are those of reference/beam_test_numpy.py; the others are hand calculations.

const findings = (page: Page) => page.getByTestId('findings');
const answer = (page: Page) => page.getByTestId('answer');
const row = (page: Page, name: RegExp) => page.getByRole('row', { name });

async function slide(page: Page, name: string, value: number): Promise<void> {
  await page.getByRole('slider', { name }).fill(String(value));
  await waitForResults(page);
}

async function expectFigure(page: Page, pattern: RegExp, expected: number, within: number) {
  const text = (await answer(page).or(findings(page)).allInnerTexts())
    .join(' ')
    .replace(/\s/g, ' ');
  const found = Number(text.match(pattern)?.[1]);
  expect(Math.abs(found - expected), `${pattern} in "${text}"`).toBeLessThan(within);
}

async function predict(page: Page, guess: string): Promise<void> {
  // The findings above the question push it down when they arrive.
  await expect(answer(page)).toContainText(/\d/);
  await waitForResults(page);
  await page.getByRole('radio', { name: guess }).check({ force: true });
  await page.getByRole('button', { name: 'Try it' }).click();
  await waitForResults(page);
}

async function openInDesigner(page: Page): Promise<string | undefined> {
  await page.getByRole('button', { name: 'Open this layup in the designer' }).click();
  await expect(page).toHaveURL(/#\/design$/);
  return layupOn(page);
}

test('one slider breaks boards before beams', async ({ page }) => {
  await openApp(page, '#/learn');
  const broken = async () => [
    await page.getByTestId('broken-boards').innerText(),
    await page.getByTestId('broken-beams').innerText(),
  ];
  await expectFigure(page, /λ = (\d\.\d+)/, 23.62 / 14, 0.02);
  await slide(page, 'Stress', 0);
  expect(await broken()).toEqual(['0 broken', '0 broken']);
  await expect(page.locator('[data-cracks]')).toHaveAttribute('data-cracks', '0');
  await slide(page, 'Stress', 14);
  expect(await broken()).toEqual(['5 broken', '0 broken']);
  await expect(answer(page)).not.toContainText('outlast');
  await slide(page, 'Stress', 45);
  await expect(answer(page)).toContainText('100 of the beams have broken. The best boards outlast');
  await expect(page.locator('[data-cracks]')).not.toHaveAttribute('data-cracks', '0');

  await page.getByRole('radio', { name: 'US' }).check({ force: true });
  await expect(answer(page)).toContainText('At 6,527 psi');
  expect(await openInDesigner(page)).toBe('15 T14');
  await page.goBack();
  await expect(page.getByRole('heading', { name: /more reliable/ })).toBeVisible();
});

test('the switches take the laminating effect away', async ({ page }) => {
  await openApp(page, '#/learn/causes');
  await expectFigure(page, /all three, λ is (\d\.\d+)/, 23.62 / 14, 0.03);
  await page.getByRole('checkbox', { name: 'Restraint' }).uncheck();
  await expect(answer(page)).toContainText('With load sharing and dispersion of defects');
  // A knot of 35 %: 1 / 0.65 + 3 × 0.35 / 0.65².
  await expect(
    page.getByRole('img', { name: /^In a beam, restraint off.* 4\.0 times/ }),
  ).toBeVisible();
  await predict(page, 'Stronger');
  await expect(page.getByText('carries 100 % of its share')).toBeVisible();
  await expect(answer(page)).toContainText(/With none of the three, λ is 0\.\d\d/);
  await expect(findings(page)).toContainText('2,000 beams');
  await expect(page.getByTestId('prediction')).toContainText(/No: weaker.*weakest link/);
  expect(await openInDesigner(page)).toBe('15 T14');
});

test('λ follows grade and scatter, beside the formulas', async ({ page }) => {
  await openApp(page, '#/learn/lambda');
  await expectFigure(page, /and (\d\.\d+) at the mean/, 30.22 / 25.94, 0.015);
  await expect(row(page, /^EN 14080/)).toContainText('1.75');
  await expect(row(page, /^Brandner/)).toContainText(/1\.65\s*1\.25/);
  await page.getByRole('slider', { name: 'Board grade' }).press('End');
  await slide(page, 'Scatter of the boards', 10);
  // (10 + 1.4 × 30) × 4^−0.1 / 30
  await expect(row(page, /^Colling/)).toContainText('1.51');
  await expect(row(page, /^Brandner/)).toContainText(/–\s*–/);
  expect(await openInDesigner(page)).toBe('15 T30');
});

test('joints govern until they are strong enough', async ({ page }) => {
  await openApp(page, '#/learn/joints');
  await expectFigure(page, /The joints govern: (\d+) %/, 81.5, 2);
  await expect(row(page, /^Colling/)).toContainText('21.9 MPa');
  await slide(page, 'Finger-joint strength', 29);
  await expect(row(page, /^EN 14080/)).toContainText('Joints too weak');
  await slide(page, 'Finger-joint strength', 60);
  await expect(answer(page)).toContainText('The boards govern');
  await expect(findings(page)).toContainText('add next to nothing');
  expect(await openInDesigner(page)).toBe('15 T21');
});

test('size lowers the strength, by each rule', async ({ page }) => {
  await openApp(page, '#/learn/size');
  await expectFigure(page, /have (\d\.\d+) times/, 25.31 / 23.61, 0.015);
  await expect(row(page, /^Weibull/)).toContainText('1.17');
  await slide(page, 'Depth', 30);
  await slide(page, 'Span', 24);
  await expect(answer(page)).toContainText('1,200 mm deep over 28.8 m');
  await expect(row(page, /of EN 14080/)).toContainText('1.00');
  // (2 × 28.8 / 10.8)^−0.1
  await expect(row(page, /of ASTM D3737/)).toContainText('0.85');
  await expect(findings(page)).toContainText('not been checked against beams this deep');
  expect(await openInDesigner(page)).toBe('30 T14');
  await page.goBack();
  await expect(answer(page)).toContainText(/1,200\u00a0mm deep over 28\.8\u00a0m/);
});

test('the knot moves by keyboard, mouse and finger', async ({ page }) => {
  await openApp(page, '#/learn/knots');
  const knot = page.getByRole('slider', { name: 'Place of the knot' });
  await knot.press('ArrowDown');
  await knot.press('ArrowDown');
  await expect(answer(page)).toContainText(/lamination 1,.* = 12\.2\s% and leaves 86\.8\s%/);

  const box = await knot.boundingBox();
  if (!box) throw new Error('The section is not visible.');
  const at = (lamination: number) => ({
    x: box.x + box.width / 2,
    y: box.y + box.height * (1 - (lamination - 0.5) / 10),
  });
  await page.mouse.move(at(1).x, at(1).y);
  await page.mouse.down();
  await page.mouse.move(at(5).x + 200, at(5).y, { steps: 4 });
  await page.mouse.up();
  await page.mouse.move(at(9).x, at(9).y);
  await expect(answer(page)).toContainText(/lamination 5,.* = 0\.2\s%/);

  await swipe(page, [at(5), at(8)]);
  await slide(page, 'Knot size', 25);
  await expect(answer(page)).toContainText(/lamination 8,.* = 1\.9\s%/);
  expect(await openInDesigner(page)).toBe('10 DF-L2');
});

test('each lesson answers its question by calculation, and leads to the next', async ({ page }) => {
  await openApp(page, '#/learn');
  for (const guess of ['Boards', 'Weaker', 'It falls', 'At a joint', 'A little', 'Nearly all']) {
    await predict(page, guess);
    await expect(page.getByTestId('prediction')).toContainText('Right.');
    const heading = page.getByRole('heading', { level: 2 }).first();
    const left = await heading.innerText();
    await page.getByRole('link', { name: /^Next/ }).click();
    await expect(heading).not.toHaveText(left);
  }
  await expect(page).toHaveURL(/validation$/);
  await page.getByRole('link', { name: 'Next: Proving a layup' }).click();
  await expect(page.getByText(/Canad/).first()).toBeVisible();
});

test('validation shows the errors as they are, apart from the calibration', async ({ page }) => {
  await openApp(page, '#/learn/validation');
  await expect(answer(page)).toContainText(/7\.\d\s% above the tested characteristic values/);
  await expect(row(page, /^Tested/)).toContainText(/22\.6\s*20\.2\s*22\.6\s*28\.8\s*33\.2/);
  await expect(row(page, /^Colling/)).toContainText(/22\.7\s*−21\.1\s%.*−11\.6\s%/);
  await expect(page.getByText(/fitted their formulas to earlier tests/)).toBeVisible();
  const calibration = page.getByRole('table', { name: 'Calibration' });
  await expect(calibration.getByRole('row', { name: /^GL 24h/ })).toContainText(/30\.0\s*24\.0/);

  await page.getByRole('radio', { name: 'Mean' }).check({ force: true });
  await page.getByRole('radio', { name: 'III' }).check({ force: true });
  await expect(row(page, /^Colling/)).toHaveCount(0);
  await expectFigure(
    page,
    /III the virtual test gives (\d+\.\d) MPa, and the laboratory 40\.3/,
    39.1,
    0.4,
  );
  expect(await openInDesigner(page)).toBe('8 Spruce S13');
  await expect(glCard(page)).toContainText('28.1');
});

coldTest(
  'a worker that fails to load is reported, and can be retried',
  async ({ page, context }) => {
    await context.route('**/learn.worker*', (route) => route.abort());
    await openApp(page, '#/learn/lambda');
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    await context.unroute('**/learn.worker*');
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect(findings(page)).toContainText('for T30');
  },
);

for (const name of ['laminating', 'causes', 'lambda', 'joints', 'size', 'knots', 'validation']) {
  test(`the ${name} page is accessible, and fits a phone`, async ({ page }) => {
    await openApp(page, `#/learn/${name}`);
    await expect(answer(page)).toContainText(/\d/);
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  });
}

import type { Page } from '@playwright/test';
import {
  expect,
  fillIn,
  openApp,
  openDesign,
  savedDesign,
  showUnits,
  simulationCard,
  test,
  waitForResults,
} from './support';

const box = (page: Page, name: string) =>
  page.getByRole('main').getByRole('textbox', { name }).first();
const view = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name }).click();

async function enter(page: Page, name: string, text: string): Promise<void> {
  await fillIn(box(page, name), text);
}

test('a simulation changes neither EI nor the design', async ({ page }) => {
  await openApp(page);
  const stiffness = page.getByTestId('bending-stiffness');
  // 140/12 × (13,000 × 600³ − 2000 × 360³).
  await expect(stiffness).toContainText('31,671');
  const before = await savedDesign(page);
  await view(page, 'Virtual test');
  await enter(page, 'Seed', '2');
  await waitForResults(page);
  await view(page, 'Design');
  await expect(simulationCard(page)).toHaveAttribute('data-state', 'done');
  await expect(stiffness).toContainText('31,671');
  expect(await savedDesign(page)).toEqual({ ...before, simulation: { seed: 2 } });
});

test('1.8e6 psi, typed in, outlasts 20 switches of units, saving and opening', async ({ page }) => {
  await openApp(page, '#/grades/edit/T14');
  await showUnits(page, 'US');
  await enter(page, 'Mean modulus', '1.8e6 psi');
  const typed = await box(page, 'Mean modulus').inputValue();
  expect(typed).toMatch(/^1\.?80*$/);
  for (let switches = 0; switches < 20; switches++) {
    await showUnits(page, switches % 2 ? 'US' : 'SI');
    // Entering and leaving the field must not store its rounded text.
    await box(page, 'Mean modulus').focus();
  }
  await openDesign(page, await savedDesign(page));
  await expect(box(page, 'Mean modulus')).toHaveValue(typed);
  const { E } = (await savedDesign(page)).grades.find(({ id }) => id === 'T14');
  expect(E).toBeCloseTo((1.8e6 * 4.4482216152605) / 25.4 ** 2, 8);
});

test('a cancelled run stops, and the next one finishes', async ({ page }) => {
  await openApp(page, '#/test');
  await enter(page, 'Span', '100 m');
  await enter(page, 'Beams', '2000000');
  const progress = page.getByRole('progressbar', { name: 'Beams tested' });
  await expect(progress).toHaveAttribute('value', /[1-9]/);
  await page.getByRole('button', { name: 'Cancel' }).first().click();
  await expect(page.getByRole('button', { name: 'Run again' }).first()).toBeVisible();
  await expect(progress).toHaveCount(0);
  await enter(page, 'Beams', '500');
  await view(page, 'Design');
  const card = simulationCard(page);
  await expect(card).toHaveAttribute('data-state', 'done');
  await expect(card).toContainText('500');
});

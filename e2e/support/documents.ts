import { expect, type Locator, type Page } from '@playwright/test';
import { button, fillIn } from './controls';
import { downloadOf, waitForResults } from './steps';

export async function fileMenu(page: Page, item: string): Promise<void> {
  await button(page, 'File').click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** The open design, as File, Save writes it. */
export async function savedDesign(page: Page) {
  return JSON.parse((await downloadOf(page, () => fileMenu(page, 'Save as a file'))).text);
}

/** Opens My designs, and gives its rows. */
export async function myDesigns(page: Page): Promise<Locator> {
  await fileMenu(page, 'My designs');
  await expect(page.getByRole('dialog', { name: 'My designs' })).toBeVisible();
  return page.getByRole('list', { name: 'Saved designs' }).getByRole('listitem');
}

export async function setWidth(page: Page, width: number): Promise<void> {
  await fillIn(page.getByTestId('width'), String(width));
}

export async function rename(page: Page, name: string): Promise<void> {
  await fillIn(page.getByLabel('Design name'), name);
}

export async function reload(page: Page): Promise<void> {
  await page.reload();
  await expect(page.getByTestId('open-design')).toBeAttached();
  await waitForResults(page);
}

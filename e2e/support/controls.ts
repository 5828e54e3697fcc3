import type { Locator, Page } from '@playwright/test';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** Replaces a field's text, and confirms it with Enter. */
export async function fillIn(field: Locator, text: string): Promise<void> {
  await field.fill(text);
  await field.press('Enter');
}

export async function showUnits(page: Page, name: 'SI' | 'US'): Promise<void> {
  await page.getByRole('radio', { name, exact: true }).check();
}

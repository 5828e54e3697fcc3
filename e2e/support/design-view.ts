import type { Page } from '@playwright/test';

export const glCard = (page: Page) => page.getByTestId('result-gl-class');
export const fbxCard = (page: Page) => page.getByTestId('result-fbx');
export const simulationCard = (page: Page) => page.getByTestId('result-simulation');

/** The layup as the drawing describes it, from the bottom: "3 T21, 9 T14, 3 T21". */
export async function layupOn(page: Page): Promise<string | undefined> {
  const label = await page.getByRole('img', { name: /^Cross-section/ }).getAttribute('aria-label');
  return label?.match(/From the bottom: (.*)\.$/)?.[1];
}

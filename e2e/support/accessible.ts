import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

/** The only rules whose outcome depends on the theme. */
const COLOR_RULES = ['color-contrast', 'link-in-text-block'];

/** Contrast takes most of a scan, so of a hundred rows that look alike it is measured on two. */
function markLooks(): void {
  const counts = new Map<string, number>();
  const mark = (element: Element, above: string): void => {
    const { color, backgroundColor, opacity, font } = getComputedStyle(element);
    const own = [element.tagName, element.classList, color, backgroundColor, opacity, font];
    const look = [above, ...own, element.checkVisibility()].join();
    const count = (counts.get(look) ?? 0) + 1;
    counts.set(look, count);
    element.toggleAttribute('data-look', count <= 2);
    for (const child of element.children) mark(child, look);
  };
  mark(document.body, '');
}

/** Runs in the page. Without `runOnly` it checks every rule. */
async function scan(runOnly?: string[]): Promise<string[]> {
  const engine: typeof axe = Reflect.get(window, 'axe');
  engine.configure({ rules: [{ id: 'color-contrast', selector: '[data-look]' }] });
  const { violations } = await engine.run({
    resultTypes: ['violations'],
    ...(runOnly && { runOnly }),
  });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** No serious or critical axe finding, in light and in dark. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    // Colors in mid-transition would give false contrast findings.
    await page.evaluate(() =>
      Promise.allSettled(
        document
          .getAnimations()
          .flatMap((animation) => (animation instanceof CSSTransition ? [animation.finished] : [])),
      ).then(() => undefined),
    );
    await page.evaluate(markLooks);
    const findings = await page.evaluate(scan, colorScheme === 'dark' ? COLOR_RULES : undefined);
    expect(findings, `axe findings in ${colorScheme}`).toEqual([]);
  }
}

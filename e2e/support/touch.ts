import type { Page } from '@playwright/test';

interface Point {
  x: number;
  y: number;
}

/** One finger, through the browser's own input pipeline, so that it scrolls as a real one does. */
export async function swipe(page: Page, path: Point[], holdMs = 0): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', touchPoints: Point[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [path[0]]);
  await page.waitForTimeout(holdMs);
  const moves: Promise<unknown>[] = [];
  for (const [index, to] of path.slice(1).entries()) {
    const from = path[index];
    for (let part = 0.125; part <= 1; part += 0.125) {
      const at = { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
      moves.push(touch('touchMove', [at]));
      await page.waitForTimeout(16);
    }
  }
  await Promise.all(moves);
  // A finger that rests before it lifts starts no fling.
  await page.waitForTimeout(250);
  await touch('touchEnd', []);
  await session.detach();
}

import { button, centerOf, expect, layupOn, openApp, openDesign, test } from './support';
import { swipe } from './support/touch';

const expectLayup = (page, layup) => expect.poll(() => layupOn(page)).toBe(layup);

test.beforeEach(({ page }) => openApp(page));

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true });
  const middle = (page, id) => centerOf(page.getByTestId(id));

  test('a flat swipe from the far end of the palette drags, after the open field is applied', async ({
    page,
  }) => {
    await page.getByLabel('Laminations in zone 2').fill('5');
    await page.evaluate(() => scrollTo(0, 0));
    await swipe(page, [await middle(page, 'grade-T18'), await middle(page, 'zone-2')]);
    await expectLayup(page, '3 T21, 5 T14, 3 T18');
  });

  test('taps place a grade on the zone that is selected', async ({ page }) => {
    for (const id of ['zone-1', 'grade-T16', 'zone-1']) await page.getByTestId(id).tap();
    await expectLayup(page, '3 T21, 9 T16, 3 T21');
  });

  test('a swipe over a zone scrolls the page, and a hold drags the zone', async ({ page }) => {
    await swipe(page, [await middle(page, 'zone-1'), await middle(page, 'zone-2')], 600);
    await expectLayup(page, '6 T21, 9 T14');
    const from = await middle(page, 'zone-0');
    await swipe(page, [from, { x: from.x, y: from.y - 200 }]);
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await expectLayup(page, '6 T21, 9 T14');
  });

  test('a button that takes no focus acts after the open field is applied', async ({ page }) => {
    await page.getByLabel('Laminations in zone 1').fill('5');
    await button(page, 'Flip').dispatchEvent('click');
    await expectLayup(page, '3 T21, 9 T14, 5 T21');
  });
});

test('unfinished text does not land on the next design', async ({ page }) => {
  const field = page.getByLabel('Laminations in zone 1');
  await field.fill('7');
  await openDesign(page, { zones: [{ grade: 'T14', laminations: 3 }] });
  await field.blur();
  await expect(field).toHaveValue('3');
  await expectLayup(page, '3 T14');
});

test('a value applied on the way to a refused or dropped one is taken back', async ({ page }) => {
  const drawing = page.getByRole('img', { name: /^Cross-section/ });
  for (const key of ['Enter', 'Escape']) {
    await page.getByTestId('width').fill('999');
    await expect(drawing).toContainText('999 mm');
    await page.getByTestId('width').fill('9999');
    await page.keyboard.press(key);
    await expect(drawing).toContainText('140 mm');
    await expect(page.getByRole('alert')).toHaveCount(key === 'Enter' ? 1 : 0);
  }
});

test('a boundary dragged into a crowd of thin zones keeps its handle, and is one undo step', async ({
  page,
}) => {
  const thin = Array.from({ length: 8 }, (_, index) => ({
    grade: index % 2 ? 'T14' : 'T21',
    laminations: 1,
  }));
  await openDesign(page, {
    simulation: { beams: 1000 },
    zones: [...thin, { grade: 'T18', laminations: 100 }, { grade: 'T11', laminations: 100 }],
  });
  const before = await layupOn(page);
  const { x, y } = await centerOf(page.getByRole('slider', { name: 'zones 9 and 10' }));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 300, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByRole('slider', { name: 'zones 9 and 10' })).toHaveAttribute(
    'aria-valuenow',
    '1',
  );
  const dragged = await layupOn(page);
  await button(page, 'Flip').click();
  await button(page, 'Undo').click();
  await expectLayup(page, dragged);
  await button(page, 'Undo').click();
  await expectLayup(page, before);
});

test('the focus follows a moved zone, and outlives a removed one and the last undo', async ({
  page,
}) => {
  const menu = (zone) => button(page, `Move, split or remove zone ${zone}`);
  await menu(2).press('Enter');
  await page.getByRole('menuitem', { name: 'Move up' }).press('Enter');
  await expect(menu(3)).toBeFocused();
  await page.keyboard.press('Enter');
  await page.getByRole('menuitem', { name: 'Remove' }).press('Enter');
  await expect(menu(2)).toBeFocused();
  await button(page, 'Undo').press('Enter');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect(button(page, 'Undo')).toBeFocused();
  await page.getByTestId('zone-2').press('Backspace');
  await expect(page.getByTestId('zone-1')).toBeFocused();
});

test('a preset explains its name and gives its source', async ({ page }) => {
  await page
    .getByLabel('Start from')
    .selectOption({ label: '24F-V4 type · Douglas fir, unbalanced' });
  await button(page, 'What is this?').click();
  await expect(page.getByRole('note')).toContainText(/2,400 psi.*not its certified layup/);
});

test('a plate’s stress runs off the scale, and says so', async ({ page }) => {
  await page
    .getByLabel('Start from')
    .selectOption({ label: 'CFRP-reinforced · T14 / T21, no bumper' });
  await expect(page.getByRole('img', { name: /^Cross-section/ })).toContainText('off scale');
});

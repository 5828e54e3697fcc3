import {
  coldTest as test,
  expect,
  glCard,
  openApp,
  openDesign,
  simulationCard,
  waitForResults,
} from './support';

const T14_BEAM = { zones: [{ grade: 'T14', laminations: 15 }] };

test('of ten quick drops, only the last is ever shown as current', async ({ page }) => {
  await openApp(page);
  await openDesign(page, T14_BEAM);
  const shownAsCurrent = await page.evaluate(async () => {
    const byId = (id) => document.querySelector<HTMLElement>(`[data-testid="${id}"]`);
    const seen = [];
    new MutationObserver(() => {
      if (byId('result-gl-class').dataset.state !== 'done') return;
      seen.push([
        byId('zone-0').ariaLabel.split(' ').at(-1),
        /GL \d+h/.exec(byId('result-gl-class').textContent)?.[0],
      ]);
    }).observe(document.body, { subtree: true, attributes: true, characterData: true });
    for (const id of ['T10', 'T18', 'T13', 'T22', 'T16', 'T14', 'T11', 'T18', 'T10', 'T26']) {
      byId(`grade-${id}`).click();
      await new Promise((resolve) => setTimeout(resolve, 30));
      byId('zone-0').click();
    }
    while (seen.at(-1)?.[0] !== 'T26') await new Promise((resolve) => setTimeout(resolve, 30));
    return seen;
  });
  // ISO/TR 19623 Table 3.
  const classes = {
    T10: 20,
    T11: 20,
    T13: 22,
    T14: 24,
    T16: 26,
    T18: 28,
    T22: 30,
    T26: 32,
  };
  expect(shownAsCurrent.filter(([grade, shown]) => shown !== `GL ${classes[grade]}h`)).toEqual([]);
  await waitForResults(page);
  const afterDrops = await simulationCard(page).textContent();
  await page.reload();
  await expect(simulationCard(page)).toHaveAttribute('data-state', 'done');
  await expect(simulationCard(page)).toHaveText(afterDrops);
});

test('a worker script that arrives late still gives its result', async ({ page }) => {
  await page.route(/\.worker-.*\.js/, async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 2000));
    await route.continue();
  });
  await openApp(page);
  await expect(glCard(page)).toHaveAttribute('data-state', 'done');
  await expect(simulationCard(page)).toHaveAttribute('data-state', 'done');
});

test('a worker script that never arrives gives an error with a retry', async ({ page }) => {
  await page.route(/\.worker-.*\.js/, (route) => route.abort());
  await openApp(page);
  await expect(glCard(page)).toHaveAttribute('data-state', 'error');
  await expect(simulationCard(page)).toHaveAttribute('data-state', 'error');
  await expect(page.getByRole('alert').first()).toContainText('could not be loaded');
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Retry' }).first().click();
  await expect(glCard(page)).toContainText('GL 28c');
  await expect(simulationCard(page)).toHaveAttribute('data-state', 'done');
});

test('a worker that fails during a job is reported and restarted', async ({ page }) => {
  await openApp(page);
  const worker = page.workers().find((candidate) => candidate.url().includes('standards'));
  await worker.evaluate(() => {
    self.postMessage = () => void setTimeout(() => reportError(new Error('out of memory')));
  });
  await openDesign(page, T14_BEAM);
  await expect(glCard(page)).toContainText('GL 24h');
  await expect(page.getByText(/out of memory.*It was restarted/)).toBeVisible();
});

test('a view that fails leaves the others and the design intact', async ({ page }) => {
  await openApp(page);
  await openDesign(page, T14_BEAM);
  await page.route(/OptimizeView-.*\.js/, (route) => route.abort());
  await page.getByRole('link', { name: 'Optimize' }).click();
  await expect(page.getByRole('alert')).toContainText('The Optimize view could not be shown');
  await page.goBack();
  await expect(glCard(page)).toContainText('GL 24h');
});

import { beforeEach, expect, test, vi } from 'vitest';
import { FakeStorage } from '../../testing/stored-data';
import { openTab } from '../../testing/tabs';

const MILL = { id: 'Mill', E: 9000 };
const BOTH = [
  { id: 'Mill', E: 11_000 },
  { id: 'Mill (earlier)', E: 10_000 },
];

let local, a, b;
beforeEach(async () => {
  local = new FakeStorage();
  vi.stubGlobal('localStorage', local);
  vi.stubGlobal('location', { hash: '' });
  a = await openTab();
  a.saveGrade(MILL);
  b = await openTab();
});

const edit = (tab, change) => tab.saveGrade({ ...tab.findGrade('Mill'), ...change });
const told = (tab) => tab.useNotices.getState().shown.map(({ text }) => text);

async function expectEverywhere(grades) {
  for (const tab of [a, b, a]) tab.hearOtherTab();
  expect([a.grades(), b.grades(), (await openTab()).grades()]).toEqual([grades, grades, grades]);
}

test('two tabs that change different inputs of a grade share one version', async () => {
  edit(a, { tension: { characteristic: 14 } });
  b.hearOtherTab();
  edit(b, { tension: { characteristic: 14, cov: 0.2 } });
  a.hearOtherTab();
  edit(a, { E: 10_000 });
  b.hearOtherTab();
  edit(b, { tension: { characteristic: 14, cov: 0.3 } });
  await expectEverywhere([{ id: 'Mill', E: 10_000, tension: { characteristic: 14, cov: 0.3 } }]);
  expect([...told(a), ...told(b)]).toEqual([]);
});

test('two tabs that change the same input keep both versions', async () => {
  edit(a, { E: 10_000 });
  b.hearOtherTab();
  edit(b, { E: 11_000 });
  await expectEverywhere(BOTH);
  expect(told(a)).toEqual([expect.stringContaining('the earlier as Mill (earlier)')]);
});

test('a tab that has not heard of a change does not write over it', async () => {
  edit(a, { E: 10_000 });
  edit(b, { E: 11_000 });
  expect(b.grades()).toEqual(BOTH);
  expect(told(b)).toEqual([expect.stringContaining('Both versions are kept')]);
  await expectEverywhere(BOTH);
});

test('nor delete it', async () => {
  edit(a, { E: 10_000 });
  b.removeGrade('Mill');
  expect(told(b)).toEqual(['Mill was changed in another tab, so it stays.']);
  await expectEverywhere([{ id: 'Mill', E: 10_000 }]);
});

test('a change that waited for room is kept beside the other tab’s', async () => {
  local.quota = 0;
  edit(a, { E: 9500 });
  edit(a, { E: 10_000 });
  local.quota = Infinity;
  edit(b, { E: 11_000 });
  await expectEverywhere(BOTH);
  expect(a.unsaved()).toEqual([]);
});

test('a deletion reaches the tab that made the grade', async () => {
  edit(a, { E: 10_000 });
  b.hearOtherTab();
  b.removeGrade('Mill');
  await expectEverywhere([]);
});

test('a change that could not be read back is refused, and the grade stays', async () => {
  expect(() => edit(a, { covE: 13 })).toThrow('covE must be');
  await expectEverywhere([MILL]);
});

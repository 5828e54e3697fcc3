import { expect, test } from 'vitest';
import { migrate } from './versions';

const step = (to) => (older) => ({ ...older, steps: [...older.steps, to] });
const MIGRATIONS = [step(2), step(3)];

test.each([
  [1, [2, 3]],
  [2, [3]],
  [3, []],
])('version %i passes through the later steps, in order', (version, steps) => {
  expect(migrate({ version, steps: [] }, MIGRATIONS).steps).toEqual(steps);
});

test('a newer version is refused by its number', () => {
  expect(() => migrate({ version: 4 }, MIGRATIONS)).toThrow(/version 4.*up to version 3/);
});

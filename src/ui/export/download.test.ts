import { expect, test } from 'vitest';
import { safeFileName } from './download';

test.each([
  ['Hall rafter.layup.json', 'Hall rafter.layup.json'],
  ['GL 28c · T21 / T14.csv', 'GL 28c · T21 T14.csv'],
  ['../../<b>beam</b>.svg', 'b beam b.svg'],
  ['Träger\n2.png', 'Träger 2.png'],
  ['.layup.json', 'layup.layup.json'],
  ['CON.csv', '_CON.csv'],
  [`${'a'.repeat(300)}.xlsx`, `${'a'.repeat(100)}.xlsx`],
])('%j is saved as %j', (name, safe) => {
  expect(safeFileName(name)).toBe(safe);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAmbiguous, isMissing, readNumber } from './number';

test.each([
  ['12.5', 12.5],
  ['12,5', 12.5],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1 234,5', 1234.5],
  ['1\u202f234.5', 1234.5],
  ['1’234.5', 1234.5],
  ['1,234,567', 1_234_567],
  ['12,34,567', 1_234_567],
  ['0,123', 0.123],
  ['1234,567', 1234.567],
  ['.5', 0.5],
  ['+7', 7],
  ['−3.5', -3.5],
  ['(3.5)', -3.5],
  ['1.8E+06', 1.8e6],
  ['1,8e6', 1.8e6],
  ['="12.5"', 12.5],
  ["'12.5", 12.5],
  ['１２．５', 12.5],
  ['1 1/2', 1.5],
  ['3/4"', 0.75],
  ['12.5 N/mm²', 12.5],
])('%s is %f', (text, value) => {
  const reading = readNumber(text);
  expect(isAmbiguous(reading)).toBe(false);
  expect(reading.point ?? reading.comma).toBe(value);
});

test.each([
  '',
  '12abc',
  '1.2.3',
  '1,23,4',
  '12 5',
  '<5',
  '12.5*',
  '0x10',
  '1e999',
  'Infinity',
  '2024-03-01',
  '3/5',
  '12:30',
  '10²',
  '1-2',
  'e5',
  '-',
  '1,234 567',
])('"%s" is not a number', (text) => {
  expect(readNumber(text)).toBeUndefined();
});

test.each(['', 'NA', 'n/a', '#N/A', '#DIV/0!', 'NaN', 'NULL', '–', 'k.A.'])(
  '"%s" is a missing value',
  (text) => {
    expect(isMissing(text)).toBe(true);
  },
);

test('1,234 has a value under each decimal mark', () => {
  expect(readNumber('1,234')).toEqual({ point: 1234, comma: 1.234 });
  expect(readNumber('1.234')).toEqual({ point: 1.234, comma: 1234 });
});

test('a number reads back as its locale writes it', () => {
  const locales = {
    'en-US': 'point',
    'en-IN': 'point',
    'de-CH': 'point',
    'de-DE': 'comma',
    'fr-FR': 'comma',
    'sv-SE': 'comma',
  };
  fc.assert(
    fc.property(
      fc.integer({ min: -1e12, max: 1e12 }),
      fc.nat(5),
      fc.constantFrom(...Object.entries(locales)),
      fc.boolean(),
      (digits, decimals, [locale, mark], useGrouping) => {
        const value = Number(`${digits}e-${decimals}`);
        const text = value.toLocaleString(locale, { useGrouping, maximumFractionDigits: decimals });
        expect(readNumber(text)?.[mark]).toBe(value);
      },
    ),
    { numRuns: 1000 },
  );
});

test('a reading keeps every digit of the text, and is finite', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[1-9., '-]{1,9}$/), (text) => {
      const { point, comma } = readNumber(text.trim()) ?? {};
      for (const value of [point, comma].filter((one) => one !== undefined)) {
        expect(
          value
            .toFixed(9)
            .replace(/[^1-9]/g, '')
            .slice(0, 6),
        ).toBe(text.replace(/\D/g, '').slice(0, 6));
      }
    }),
    { numRuns: 2000 },
  );
});

import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { writeCsv, writeXlsx } from './table-writer';

const readBack = (rows) => readSheet(Buffer.from(writeXlsx(rows)), { trim: false });

describe('CSV', () => {
  test('has a byte-order mark, CRLF line ends and unrounded numbers', () => {
    const rows = [
      ['Grade', 'ρ, kg/m³'],
      ['T14', -350.123456789],
      ['say "a"; b', null],
      ['none', NaN],
    ];
    expect(writeCsv(rows)).toBe(
      '\ufeffGrade,"ρ, kg/m³"\r\nT14,-350.123456789\r\n"say ""a""; b",\r\nnone,\r\n',
    );
  });

  test.each(['=1+1', '+1', '-A1', '@SUM(A1)', ' =1+1', '\t1', '=1\n+1'])(
    'keeps %j as text',
    (text) => {
      expect(writeCsv([[text]])).toBe(`\ufeff"'${text}"\r\n`);
    },
  );
});

describe('XLSX', () => {
  test('keeps formulas and markup as text', async () => {
    const rows = [
      ['=1+1', '+1', '-1', '@A1'],
      ['<b>&amp;</b>', -1.5, null, '007'],
    ];
    expect(await readBack(rows)).toEqual(rows);
    const sheet = strFromU8(unzipSync(writeXlsx(rows))['xl/worksheets/sheet1.xml']);
    expect(sheet).not.toContain('<f>');
  });

  test('drops the control characters that XML cannot hold', async () => {
    expect(await readBack([['a\u0000b\u001bc']])).toEqual([['abc']]);
  });

  test('gives any text and number back to another reader, also past column Z', async () => {
    const text = fc.string({ unit: 'grapheme', minLength: 1 });
    const number = fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0);
    const row = fc.array(fc.oneof(text, number), { minLength: 30, maxLength: 30 });
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 3 }), async (rows) => {
        expect(await readBack(rows)).toEqual(rows);
      }),
      { numRuns: 20 },
    );
  });

  test('refuses more rows than a sheet holds', () => {
    expect(() => writeXlsx(Array.from({ length: 1_048_577 }, () => []))).toThrow(/as CSV/);
  });
});

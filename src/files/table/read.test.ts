import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../core/input-error';
import { writeXlsx } from '../table-writer';
import { readSheets } from './read';
import { select } from './select';
import { columnsNamed, tableOf } from './table';

async function read(content, { name = 'MOR', decimal, where } = {}) {
  const [sheet] = await readSheets(typeof content === 'string' ? strToU8(content) : content);
  const table = tableOf(sheet);
  const [column] = columnsNamed(table, name);
  if (column === undefined)
    throw new InputError(`No ${name} among ${JSON.stringify(table.columns)}`);
  const filters = where && [{ column: columnsNamed(table, where[0])[0], value: where[1] }];
  const selection = select(table, { numbers: { x: { column, required: true } }, decimal, filters });
  return { ...selection, values: selection.numbers.x, unit: table.columns[column].unit?.label };
}

const CLEAN = 'id,MOR\nA,41.5\nB,1038.25\nC,52\n';
const VALUES = [41.5, 1038.25, 52];
const suspects = ({ skipped }) => skipped.filter((row) => row.suspect).map(({ row }) => row);

describe('files as people save them', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'Windows-1252': Buffer.from(CLEAN.replace('id', 'Prüfling'), 'latin1'),
      'mixed line ends': 'id,MOR\r\nA,41.5\rB,1038.25\r\r\nC,52',
      'blanks before Windows line ends': 'id  MOR \r\nA  41.5\r\nB  1038.25 \r\nC  52\r\n',
      'a declared delimiter on Windows': 'sep=;\r\nid;MOR\r\nA;41.5\r\nB;1038.25\r\nC;52\r\n',
      tabs: CLEAN.replaceAll(',', '\t'),
      'aligned columns': 'id    MOR\n"A 1"   41.5\nB   1038.25\nC     52\n',
      'semicolons and decimal commas': 'id;MOR\nA;41,5\nB;1.038,25\nC;52\n',
      'quoted decimal commas': 'id,MOR\nA,"41,5"\nB, "1 038,25"\nC,52\n',
      'one column of decimal commas': 'MOR\n41,5\n1038,25\n52\n',
      'a comma in the one heading': 'MOR, MPa\n41,5\n1038,25\n52\n',
      'a separator line': `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      'titles with commas':
        'Bending tests, line 2, 2024\nBy lab, March\n\nid;MOR\nA;41,5\nB;1038,25\nC;52\n',
      'a title over one column': 'Report 2024\nMOR\n41.5\n1038.25\n52\n',
      'settings above the header': `Operator,AB\nWidth,150\nDepth,40\n\n${CLEAN}`,
      'a header of two rows': 'Specimen,Result,\nid,MOR,MOE\nA,41.5,9\nB,1038.25,9\nC,52,9\n',
      'a units row': CLEAN.replace('MOR\n', 'MOR\n-,[MPa]\n'),
      'units in the cells': 'id,MOR\nA,41.5 MPa\nB,1038.25MPa\nC,52\n',
      'blank rows and columns': ',,\n,id,MOR\n,,\n,A,41.5\n\n,B,1038.25\n,C,52\n,,\n',
      'missing values and remarks': `${CLEAN}D,NA\nE,\nF,broke in the grips\nG,#DIV/0!\n`,
      'a remark in the first row': CLEAN.replace('MOR\n', 'MOR\nZ,NA\n'),
      'a repeated header': CLEAN.replace('C,', 'id,MOR\nC,'),
      'summary rows': `${CLEAN}\nMean,377.25\nSD,572.5\nMin,41.5\nn,3\n`,
      'a comment': CLEAN.replace('C,', '# retested,2\nC,'),
      'a padded heading in other case': CLEAN.replace('MOR', ' mor\u00a0'),
      'a remark of several lines': 'id,MOR,note\nA,41.5,"knot,\nedge"\nB,1038.25,2x6"\nC,52\n',
      'a workbook': writeXlsx([
        ['Title'],
        [],
        ['id', 'MOR'],
        ['A', 41.5],
        ['B', '1038,25'],
        ['C', 52],
      ]),
    }),
  )('%s', async (_, content) => {
    const selection = await read(content);
    expect(selection.values).toEqual(VALUES);
    expect(suspects(selection)).toEqual([]);
  });

  test('two columns of whole numbers are not decimal commas', async () => {
    expect((await read('id,MOR\n1,41\n2,38\n3,52\n')).values).toEqual([41, 38, 52]);
  });

  test('a table without a header keeps its first row', async () => {
    expect((await read('41,5\n38,25\n52\n', { name: 'Column A' })).values).toEqual([
      41.5, 38.25, 52,
    ]);
  });

  test('a line in another encoding stays in its group', async () => {
    const bytes = Buffer.concat([
      Buffer.from('Säge,MOR\nSüd,41\nNord,9\n'),
      Buffer.from('Süd,52\n', 'latin1'),
    ]);
    expect((await read(bytes, { where: ['Säge', 'Süd'] })).values).toEqual([41, 52]);
  });

  test('a stray byte does not move its row out of its group', async () => {
    const bytes = Buffer.concat([
      Buffer.from('g,MOR,note\nSüd,41,'),
      Buffer.from([0xe9]),
      Buffer.from('\nSüd,52,'),
    ]);
    expect((await read(bytes, { where: ['g', 'Süd'] })).values).toEqual([41, 52]);
  });

  test.each(['Max', 'Average'])('a group called %s is not a summary', async (group) => {
    expect((await read(`id,MOR\nLow,30\n${group},41\n${group},42\n${group},43\n`)).values).toEqual([
      30, 41, 42, 43,
    ]);
  });

  test('the unit comes from the heading or the units row', async () => {
    expect((await read('MOR_psi\n4100\n')).unit).toBe('psi');
    expect((await read('id;MOR\n;N/mm²\nA;41\n')).unit).toBe('MPa');
  });

  test('a column of negative loads counts by size, and says so', async () => {
    const { values, notes } = await read('MOR\n-41\n-52\n');
    expect([values, notes.length]).toEqual([[41, 52], 1]);
  });

  test('a filter accounts for rows of other groups and of none', async () => {
    const selection = await read('g,MOR\n2,41\n2.0,42\n3,43\n,44\n', { where: ['g', '2'] });
    expect(selection).toMatchObject({ values: [41, 42], filteredOut: 1, skipped: [{ row: 5 }] });
  });
});

describe('nothing is misread in silence', () => {
  test.each(
    Object.entries({
      'an unquoted thousands separator': [`${CLEAN}D,1,234\n`, [5]],
      'a shift hidden by an empty last cell': ['id,MOR,note\nA,41.5,\nB,38,2,\nC,52,\n', [3]],
      'a footnote mark': [`${CLEAN}D,12.5*\n`, [5]],
      'a result turned into a date': [`${CLEAN}D,12-May\n`, [5]],
      'codes for no result': [`${CLEAN}D,-999\nE,0\n`, [5, 6]],
      'a second table': [`${CLEAN}\nMOR,id\n44,7\n`, [6, 7]],
      'a change of units': [`id,MOR\n,MPa\nA,41.5\nB,38\n,psi\nC,6000\n`, [5]],
    }),
  )('%s', async (_, [content, rows]) => {
    expect(suspects(await read(content))).toEqual(rows);
  });

  test.each([
    ['id\tMOR\nA\t1,234\nB\t2,345\n', /Row 2: "1,234".*1\.234 or 1234/],
    ['id;MOR\nA;1.234\nB;2.345\n', /could be/],
    ['id;MOR\nA;45.1\nB;46,123\nC;44.2\n', /Row 3: "46,123"/],
    ['id,MOR\nA,41 MPa\nB,6000 psi\n', /Row 3.*psi/],
    ['id,MOR\nA,41\n"B,42\nC,43\n', /Row 3.*quotation mark/],
    ['id,MOR\n"A,41\nB,42\nC",43\n', /Row 2.*quotation mark/],
    ['\n,,\n', /empty/],
    ['<html><table></table></html>', /web page/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /password.*save it as XLSX or CSV/],
    [zipSync({ 'content.xml': strToU8('<a/>') }), /not an XLSX/],
    [writeXlsx([['MOR'], [41]]).slice(0, 900), /damaged/],
  ])('refusal %#', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  test('the user or the other columns settle the decimal mark', async () => {
    const text = 'id\tMOR\nA\t1,234\n';
    expect((await read(text, { decimal: 'point' })).values).toEqual([1234]);
    expect((await read(text, { decimal: 'comma' })).values).toEqual([1.234]);
    expect(await read('MOE\tMOR\n1.8\t1,234\n')).toMatchObject({
      values: [1234],
      notes: [expect.stringMatching(/read as 1234/)],
    });
  });
});

describe('limits', () => {
  function workbookWith(change) {
    const files = unzipSync(writeXlsx([['MOR'], [41]]));
    const path = 'xl/worksheets/sheet1.xml';
    return zipSync({ ...files, [path]: strToU8(change(strFromU8(files[path]))) }, { level: 1 });
  }

  test('bytes, rows and cells of a line', async () => {
    await expect(read(new Uint8Array(50_000_001))).rejects.toThrow(/more than 50 MB/);
    await expect(read(`MOR\n${'1\n'.repeat(500_001)}`)).rejects.toThrow(/more than 500,000 rows/);
    await expect(read('\n'.repeat(2e6))).rejects.toThrow(/500,000 rows/);
    await expect(read('1,'.repeat(1e6))).rejects.toThrow(/not a table/);
  });

  test('a workbook that unpacks past the limit, also if it understates its size', async () => {
    const bytes = workbookWith((xml) => xml + ' '.repeat(50_000_000));
    await expect(read(bytes)).rejects.toThrow(/unpacks to more than 50 MB/);
    const view = new DataView(bytes.buffer);
    for (let at = 0; at < bytes.length - 4; at++) {
      const size = view.getUint32(at, true);
      if (size > 50_000_000 && size < 50_002_000) view.setUint32(at, 1000, true);
    }
    await expect(read(bytes)).rejects.toThrow(/unpacks to more than 50 MB/);
  });

  test('a stray cell in the last corner of a sheet', async () => {
    const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    await expect(read(workbookWith((xml) => xml.replace('</sheetData>', stray)))).rejects.toThrow(
      /stray cells/,
    );
  });
});

describe('properties', () => {
  const dialect = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR'),
    useGrouping: fc.boolean(),
    decimals: fc.nat(4),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    title: fc.constantFrom('', 'Tests, March 2024', 'Report; 7'),
    units: fc.boolean(),
    named: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'utf16le'),
  });
  const results = fc.array(fc.option(fc.integer({ min: 1, max: 5e6 }), { freq: 10 }), {
    minLength: 4,
    maxLength: 25,
  });

  test('any way of saving gives the same numbers or a question, and accounts for each row', () =>
    fc.assert(
      fc.asyncProperty(dialect, results, async (how, digits) => {
        const values = digits.map((one) => one && Number(`${one}e-${how.decimals}`));
        fc.pre(values.filter(Boolean).length >= 3);
        const cell = (value) => {
          const text =
            value?.toLocaleString(how.locale, {
              useGrouping: how.useGrouping,
              minimumFractionDigits: how.decimals,
            }) ?? 'NA';
          return text.includes(how.delimiter) ? `"${text}"` : text;
        };
        const rows = [
          ['id', 'MOR'],
          ...(how.units ? [['', 'psi']] : []),
          ...values.map((value, index) => [how.named ? `B${index}` : index, cell(value)]),
        ];
        const text = [how.title, ...rows.map((row) => row.join(how.delimiter))].join(how.newline);
        const bytes = Buffer.from(`\ufeff${text}`, how.encoding);
        const decimal = how.locale === 'en-US' ? 'point' : 'comma';
        const told = await read(bytes, { decimal });
        expect(told.values).toEqual(values.filter(Boolean));
        expect(told.rows.length + told.skipped.length).toBe(rows.length - 1 + (how.title ? 1 : 0));
        const untold = await read(bytes).catch((error) => error);
        if (untold instanceof Error) expect(untold.message).toMatch(/decimal mark/);
        else if (untold.notes.length === 0) expect(untold.values).toEqual(told.values);
      }),
      { numRuns: 400 },
    ));

  test('damaged text or a damaged workbook is read or refused by name', () => {
    const originals = [strToU8(CLEAN), writeXlsx([['MOR'], [41], [52]])];
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
    return fc.assert(
      fc.asyncProperty(fc.constantFrom(...originals), damage, async (original, changes) => {
        const bytes = original.slice();
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const outcome = await read(bytes).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
        else expect(outcome.values.every((value) => value > 0 && value < Infinity)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });
});

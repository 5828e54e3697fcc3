import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { command, scratchFile } from '../testing/cli';
import { series } from '../testing/test-data';

async function stats(content, ...args) {
  const path = scratchFile('lab.dat', content);
  const { code, out, err } = await command('stats', path, '--column', 'MOR', ...args);
  return { code, result: out[0] && JSON.parse(out[0]), err: err.join('\n') };
}

test('prints the figures of one group, as SciPy gives them, and reports what it skips', async () => {
  const rows = series(40, 20, 50).map((value) => `A,${value.toFixed(1)}`);
  const { code, result, err } = await stats(
    ['Group,MOR ', ...rows, 'B,99', 'A,NA'].join('\n'),
    '--where',
    'Group=A',
  );
  expect(code).toBe(0);
  expect(result).toEqual({
    n: 40,
    mean: expect.closeTo(34.955, 6),
    cov: expect.closeTo(0.256294, 6),
    characteristic: {
      lognormal: expect.closeTo(20.682599, 5),
      normal: expect.closeTo(18.527658, 5),
      nonParametric: 20,
    },
  });
  expect(err).toMatch(/1 skipped \(row 43\): MOR is "NA"/);
});

test('a small sample has no non-parametric value', async () => {
  const { result } = await stats('MOR\n2\n4\n6\n');
  expect(result.characteristic).toMatchObject({
    normal: expect.closeTo(4 - 2 * 3.152, 2),
    nonParametric: null,
  });
});

test.each([
  ['MOR\n41\n52\n', [], /Too few results/],
  ['MOR\n', [], /no rows/],
  ['id,UTS\nA,41\n', [], /no column "MOR".*"id", "UTS"/],
  ['MOR,MOR\n41,42\n', [], /2 columns are named/],
  ['MOR,MOR\nMPa,psi\n41,5900\n', [], /Choose among "MOR \(MPa\)", "MOR \(psi\)"/],
  ['MOR\n41\n52\n38\n4x\n', [], /Row 5: MOR is "4x"/],
  ['g,MOR\nA,41\n', ['--where', 'g=C'], /No row has "C".*"A"/],
  ['g,MOR\nA,41\n', ['--where', 'g'], /NAME=VALUE/],
  ['g\tMOR\nA\t1,234\n', [], /--decimal point/],
])('refuses %j with the file and the cause', async (content, args, message) => {
  const { code, result, err } = await stats(content, ...args);
  expect([code, result]).toEqual([1, undefined]);
  expect(err).toMatch(message);
  expect(err).toContain('lab.dat');
});

test('--decimal settles an ambiguous file', async () => {
  const { result } = await stats('g\tMOR\nA\t1,000\nA\t2,000\nA\t3,000\n', '--decimal', 'point');
  expect(result.mean).toBe(2000);
});

test('a workbook gives the one sheet that has the column, or asks which', async () => {
  const sheet = (name, ...cells) => ({ sheet: name, data: cells.map((cell) => [cell]) });
  const workbook = (...sheets) => writeXlsxFile(sheets).toBuffer();
  const [notes, may, june] = [
    sheet('Notes', 'Read me'),
    sheet('May', 'MOR', 1, 2, 3),
    sheet('June', 'MOR', 4, 5, 6),
  ];
  expect((await stats(await workbook(notes, may))).result.mean).toBe(2);
  const summary = {
    sheet: 'Summary',
    data: [
      ['Statistic', 'MOR'],
      ['Mean', 2],
      ['SD', 1],
    ],
  };
  expect((await stats(await workbook(summary, may))).result.n).toBe(3);
  expect((await stats(await workbook(may, june))).err).toMatch(/"May", "June".*--sheet/);
  expect((await stats(await workbook(may, june), '--sheet', 'June')).result.mean).toBe(5);
});

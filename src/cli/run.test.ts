import { readFileSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { command, folder, scratchFile } from '../testing/cli';

const GL28C = 'examples/gl28c.layup.json';

function changedExample(name, changes) {
  const design = JSON.parse(readFileSync(GL28C, 'utf8'));
  return scratchFile(name, JSON.stringify({ ...design, ...changes }));
}

test('analyze prints one line of results per file, in order', async () => {
  const files = [GL28C, 'examples/24f-v4.layup.json'];
  const { code, out, err } = await command('analyze', ...files, '--beams', '0');
  expect([code, err]).toEqual([0, []]);
  expect(out.join('')).not.toContain('\n');
  const [european, american] = out.map((line) => JSON.parse(line));
  // EA = 140 × (240 × 13,000 + 360 × 11,000).
  expect(european.section).toMatchObject({ depth: 600, neutralAxis: 300, EA: 991_200_000 });
  expect(european.en14080).toMatchObject({ status: 'ok', class: 'GL 28c' });
  expect(european.en14080.detail.groups[0].steps[0].clause).toEqual(expect.any(String));
  expect(european.simulation.status).toBe('not-applicable');
  expect(american.section.depth).toBeCloseTo(16 * 38.1, 9);
});

test("--beams overrides the file's count, keeps its seed, and prints no chart data", async () => {
  const path = changedExample('seeded.json', { simulation: { beams: 9000, seed: 5 } });
  const { out } = await command('analyze', '--beams=300', path);
  expect(JSON.parse(out[0]).simulation).toMatchObject({ status: 'ok', beams: 300, seed: 5 });
  expect(out[0]).not.toContain('"display"');
});

test('a warning goes to standard error, and the result is printed', async () => {
  const path = changedExample('extra.json', { customer: 'x' });
  const { code, out, err } = await command('analyze', path, '--beams', '0');
  expect([code, out.length]).toEqual([0, 1]);
  expect(err).toEqual([expect.stringMatching(/extra\.json: warning: .*customer/)]);
});

test('every bad file is named with its cause, and no result is printed', async () => {
  const bad = changedExample('bad.json', { width: 0 });
  const huge = changedExample('huge.json', {});
  truncateSync(huge, 60e6);
  expect(await command('analyze', GL28C, bad, 'absent.json', folder, huge)).toEqual({
    code: 1,
    out: [],
    err: [
      `glulam-layup: ${bad}: width must be a number from 10 to 2,000 mm, not 0.`,
      'glulam-layup: absent.json: There is no such file.',
      `glulam-layup: ${folder}: This is a folder, not a file.`,
      `glulam-layup: ${huge}: The file is over the limit of 5 MB.`,
    ],
  });
});

test.each([
  [['analyze'], 'needs a design file'],
  [['analyze', GL28C, '--beams'], '--beams needs a value'],
  [['analyze', GL28C, '--beams', '-5'], '--beams must be a whole number from 0 to 2,000,000'],
  [['analyze', GL28C, '--beams', '2000001'], 'not "2000001"'],
  [['analyze', GL28C, '--beams', ''], 'not ""'],
  [['analyze', GL28C, '--beams', '1', '--beams', '2'], 'given twice'],
  [['analyze', GL28C, '--beam', '5'], 'no option --beam'],
  [['analyse', GL28C, '--beams', '0'], 'no command "analyse"'],
  [['--port', '70000'], '--port must be a whole number from 0 to 65,535'],
])('%j is refused: %s', async (args, message) => {
  expect(await command(...args)).toEqual({
    code: 1,
    out: [],
    err: [expect.stringContaining(message)],
  });
});

test('--help lists every command, and --version is that of the package', async () => {
  const [help] = (await command('--help')).out;
  expect(help).toMatch(/--port N[^]*analyze FILE[^]*optimize FILE[^]*stats FILE/);
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await command('--version')).toEqual({ code: 0, out: [version], err: [] });
});

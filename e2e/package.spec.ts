import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { coldTest as test, example, expect, glCard, simulationCard } from './support';

let folder: string;
let command: string;

// Playwright forces color, and Node would warn on standard error if the user has set NO_COLOR.
const env = { ...process.env, FORCE_COLOR: undefined };
const run = (...args: string[]) =>
  spawnSync(process.execPath, [command, ...args], { cwd: folder, env, encoding: 'utf8' });

// In one worker, so that the package is packed once.
test.describe.configure({ mode: 'default' });

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'glulam-layup-'));
  command = join(folder, 'node_modules/glulam-layup/dist/cli/glulam-layup.js');
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`);
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  execSync(`npm install --offline --no-audit --silent ./${tarball}`, { cwd: folder });
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test('the packed command analyzes a file, with no other package', () => {
  const packages = readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.');
  expect(packages).toEqual(['glulam-layup']);
  const line = `npx --offline --no glulam-layup analyze "${example('gl28c')}" --beams 200`;
  expect(JSON.parse(execSync(line, { cwd: folder, encoding: 'utf8' }))).toMatchObject({
    en14080: { class: 'GL 28c' },
    simulation: { beams: 200 },
  });
  const planned = run('plan', 'node_modules/glulam-layup/examples/month.plant.json');
  expect(JSON.parse(planned.stdout).cost).toBeCloseTo(277_328.57, 2);
  expect(run('analyze', 'absent.json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'glulam-layup: absent.json: There is no such file.\n',
  });
});

test('the packed command serves the app on loopback', async ({ page }) => {
  const server = spawn(process.execPath, [command, '--port', '0'], { cwd: folder });
  try {
    const url = new URL(String(await once(server.stdout, 'data')).trim());
    expect(url.hostname).toBe('127.0.0.1');
    await page.goto(url.href);
    await expect(glCard(page)).toContainText('GL 28c');
    await expect(simulationCard(page)).toHaveAttribute('data-state', 'done');
    expect(run('--port', url.port)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${url.port} is in use`),
    });
  } finally {
    server.kill();
  }
});

function script(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return execSync(`"${process.execPath}" ${name}`, { cwd: folder, encoding: 'utf8' });
}

const STOCKED = {
  ...JSON.parse(readFileSync(example('gl28c'), 'utf8')),
  optimize: { target: { class: 'GL 24h' }, stock: [{ grade: 'T14', price: 270 }] },
};
const USES_ALL = `
  import * as library from 'glulam-layup';
  const design = library.parseDesign(${JSON.stringify(JSON.stringify(STOCKED))});
  console.log(JSON.stringify(await library.analyze(design, { beams: 200 })));
  console.log(JSON.stringify(await library.optimize(design)));
  console.log(Object.keys(library).join());
  await library.analyze({ ...design, width: -1 }).catch((error) => console.log(error.message));`;

test('the library gives what the commands print, in Node and bundled for a browser', async () => {
  writeFileSync(join(folder, 'stocked.json'), JSON.stringify(STOCKED));
  const printed =
    run('analyze', 'stocked.json', '--beams', '200').stdout +
    run('optimize', 'stocked.json').stdout;
  expect(printed).toContain('{"status":"ok","cost":270,');
  const expected = `${printed}analyze,optimize,parseDesign\nwidth must be a number from 10 to 2,000 mm, not -1.\n`;
  const spaced = (text: string) => text.replace(/[\u00a0\u202f]/g, ' ');
  expect(spaced(script('all.mjs', USES_ALL))).toBe(spaced(expected));

  // A bundle for the browser has none of Node's modules.
  const lib = { entry: 'all.mjs', formats: ['es' as const], fileName: () => 'all.mjs' };
  await build({ root: folder, configFile: false, logLevel: 'error', build: { lib } });
  expect(spaced(script('bundled.mjs', "import './dist/all.mjs';"))).toBe(spaced(expected));
});

test('the study in the manual runs', () => {
  const [, study] = /```js\n(.*?)```/s.exec(readFileSync('docs/reference/library.md', 'utf8'));
  const rows = script('study.mjs', study).trim().split('\n');
  expect(rows).toHaveLength(1001);
  // EN 14080 Table 2 lists this layup.
  expect(rows.find((row) => row.startsWith('15,3,36,'))).toContain('GL 28c');
});

test('the library has types that accept right use and refuse wrong use', () => {
  writeFileSync(
    join(folder, 'typed.mts'),
    `import { analyze, optimize, parseDesign, type Design } from 'glulam-layup';
    const design: Design = parseDesign('');
    const { en14080, section } = await analyze({ ...design, width: 90 }, { beams: 0 });
    export const depth: number = section.depth;
    export const name: string | null = en14080.status === 'ok' ? en14080.class : en14080.reason;
    const answer = await optimize(design);
    export const cost: number = answer.status === 'ok' ? answer.cost : 0;
    // @ts-expect-error A method may not apply.
    en14080.fmgk;
    // @ts-expect-error A zone has a count.
    await analyze({ ...design, zones: [{ grade: 'T14' }] });`,
  );
  const tsc = resolve('node_modules/typescript/bin/tsc');
  for (const module of ['nodenext', 'preserve']) {
    const args = [
      tsc,
      '--strict',
      '--noEmit',
      '--target',
      'es2022',
      '--module',
      module,
      'typed.mts',
    ];
    const checked = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    expect(checked).toMatchObject({ status: 0, stdout: '' });
  }
});

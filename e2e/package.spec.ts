import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { example, expect, glCard, simulationCard, test } from './support';

let folder: string;
let command: string;

const run = (...args: string[]) =>
  spawnSync(process.execPath, [command, ...args], { cwd: folder, encoding: 'utf8' });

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

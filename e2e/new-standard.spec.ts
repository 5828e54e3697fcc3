import { execFile } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import sirv from 'sirv';
import { coldTest as test, expect, fillIn } from './support';

let copy: string;
const node = async (...args: string[]) =>
  (await promisify(execFile)(process.execPath, args, { cwd: copy, maxBuffer: 1e8 })).stdout;

test.afterAll(() => rmSync(copy, { recursive: true }));

test('a standard added as one folder is in the command, a card, the report and the optimizer', async ({
  page,
}) => {
  test.slow();
  copy = mkdtempSync(join(tmpdir(), 'glulam-layup-'));
  const configs = readdirSync('.').filter((name) => /^(vite\.|tsconfig|package\.json)/.test(name));
  for (const name of ['src', 'public', 'index.html', ...configs]) {
    cpSync(name, join(copy, name), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  cpSync('e2e/toy-standard', join(copy, 'src/standards/toy'), { recursive: true });
  const build = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'error'];
  await Promise.all([node(...build), node(...build, '--config', 'vite.cli.config.ts')]);

  // The toy's strength is the lowest E over 500: T14 has 11,000 MPa and T21 has 13,000 MPa.
  const stock = [
    { grade: 'T14', price: 300 },
    { grade: 'T21', price: 400 },
  ];
  const design = {
    ...JSON.parse(readFileSync('examples/gl28c.layup.json', 'utf8')),
    simulation: { beams: 0 },
    optimize: { target: { class: 'Toy 25' }, stock },
  };
  writeFileSync(join(copy, 'design.json'), JSON.stringify(design));
  const command = async (name: string) =>
    JSON.parse(await node('dist/cli/glulam-layup.js', name, 'design.json'));
  expect((await command('analyze')).toy).toMatchObject({ status: 'ok', strength: 22 });
  expect((await command('optimize')).design.zones).toEqual([{ grade: 'T21', laminations: 15 }]);

  const server = createServer(sirv(join(copy, 'dist/app'))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const card = page.getByTestId('result-toy');
    await expect(card).toContainText(/22\.0\sMPa/);
    await expect(page.getByTestId('grade-Balsa')).toBeAttached();
    await fillIn(card.getByLabel('Toy factor'), '0.5');
    await expect(card).toContainText(/11\.0\sMPa/);

    await page.getByRole('link', { name: 'Report' }).click();
    const report = page.getByTestId('report');
    await page.getByLabel('Add the other methods').check();
    await page.getByRole('radio', { name: 'Main working' }).check();
    await expect(report.locator('dl').first()).toContainText(/TOY 1\s*11\.0\sMPa/);
    await expect(report).toContainText('TOY 1, 2.3');

    await page.getByRole('link', { name: 'Optimize' }).click();
    await expect(page.getByLabel('Class', { exact: true })).toContainText('Toy 25');
  } finally {
    server.close().closeAllConnections();
  }
});

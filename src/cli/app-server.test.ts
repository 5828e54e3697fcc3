import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { createAppServer } from './app-server';

const root = mkdtempSync(join(tmpdir(), 'glulam-layup-'));
const app = join(root, 'app');
mkdirSync(join(app, 'assets'), { recursive: true });
writeFileSync(join(app, 'index.html'), 'the page');
writeFileSync(join(app, 'assets/a-1.js'), 'a script');
writeFileSync(join(root, 'beside.txt'), 'not part of the build');
if (process.platform !== 'win32') symlinkSync(join(root, 'beside.txt'), join(app, 'link.txt'));

const server = createAppServer(app).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

/** Unlike fetch, sends the path as it is written. */
async function send(path, method = 'GET') {
  const { port } = server.address();
  const [response] = await once(
    request({ host: '127.0.0.1', port, path, method }).end(),
    'response',
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('serves the page fresh, and hashed files for good', async () => {
  expect(await send('/?from=mail')).toMatchObject({
    status: 200,
    body: 'the page',
    headers: {
      'cache-control': 'no-cache',
      'content-security-policy': expect.stringContaining("default-src 'none'"),
      'x-content-type-options': 'nosniff',
    },
  });
  expect(await send('/assets/a-1.js', 'HEAD')).toMatchObject({
    body: '',
    headers: {
      'cache-control': expect.stringContaining('immutable'),
      'content-length': '8',
      'content-type': 'text/javascript; charset=utf-8',
    },
  });
});

test.each([
  '/../beside.txt',
  '/%2e%2e/beside.txt',
  '/assets/..%2f..%2fbeside.txt',
  '/link.txt',
  '/assets/',
  '/%',
])('%s is not found', async (path) =>
  expect(await send(path)).toMatchObject({ status: 404, body: 'Not found\n' }),
);

test('only reads', async () => {
  expect((await send('/', 'POST')).status).toBe(405);
});

test('says so when there is no build', () => {
  expect(() => createAppServer(root)).toThrow('npm run build');
});

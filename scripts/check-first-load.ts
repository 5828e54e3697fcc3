import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

// Whatever the page names is needed before the Design view shows: its entry and its preloads.
// e2e/hosting.spec.ts measures what a browser really fetches.
const BUILD = 'dist/app';
const LIMIT = 200_000;

const page = readFileSync(`${BUILD}/index.html`, 'utf8');
const scripts = [...page.matchAll(/(?:src|href)="\.\/([^"]+\.js)"/g)].map(([, path]) => ({
  path,
  bytes: gzipSync(readFileSync(`${BUILD}/${path}`)).length,
}));
const total = scripts.reduce((sum, { bytes }) => sum + bytes, 0);
const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

console.log(`First load: ${kB(total)} of gzipped script; the limit is ${kB(LIMIT)}.`);
if (scripts.length === 0 || total > LIMIT) {
  for (const { path, bytes } of scripts) console.error(`  ${kB(bytes)}  ${path}`);
  console.error(total > 0 ? 'Load more of it on demand.' : 'The page names no script.');
  process.exitCode = 1;
}

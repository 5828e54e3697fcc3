import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyDesign,
  damagedText,
  fixture,
  readOrRefused,
  sampleDesign,
} from '../testing/stored-data';
import { readShareLink, writeShareLink } from './share-link';

const LINK = fixture('link-v1.txt').toString().trim();
const linkTo = (text) => `#/share/1/${deflateSync(text).toString('base64url')}`;
const contentOf = (link) => inflateSync(Buffer.from(link.split('/')[3], 'base64url')).toString();

test('a version 1 link opens', async () => {
  expect(await readShareLink(LINK)).toEqual({ design: sampleDesign(), warnings: [] });
});

test('a link with prices carries the whole design', async () => {
  await fc.assert(
    fc.asyncProperty(anyDesign, async (design) => {
      expect((await readShareLink(await writeShareLink(design, true))).design).toEqual(design);
    }),
    { numRuns: 30 },
  );
});

test('prices, and grades that only the stock uses, stay out unless asked', async () => {
  const sample = sampleDesign();
  const design = {
    ...sample,
    grades: [...sample.grades, { id: 'Secret', E: 9000 }],
    optimize: { target: {}, stock: [{ grade: 'Secret', price: 777.25 }] },
  };
  expect(contentOf(await writeShareLink(design, false))).not.toMatch(/Secret|price|777/);
  expect(contentOf(await writeShareLink(design, true))).toMatch(/"Secret","price":777.25/);
});

test.each([
  ['a full stop after it', `${LINK}).`],
  ['a line break in it', `${LINK.slice(0, 70)}%0D%0A%20${LINK.slice(70)}`],
])('a link opens with %s', async (_, link) => {
  expect((await readShareLink(link)).design).toEqual(sampleDesign());
});

test('a link cut at any length is said to be cut off', async () => {
  for (let length = 0; length < LINK.length; length++) {
    await expect(readShareLink(LINK.slice(0, length))).rejects.toThrow('cut off');
  }
});

test('a link from a newer version is refused as such', async () => {
  await expect(readShareLink('#/share/2/abc')).rejects.toThrow('newer Glulam Layup');
});

test('a link that unpacks past the limit is refused', async () => {
  await expect(readShareLink(linkTo(Buffer.alloc(50e6, ' ')))).rejects.toThrow('limit of 5 MB');
});

test('a damaged link is refused plainly, and never opens as another design', async () => {
  await fc.assert(
    fc.asyncProperty(damagedText(LINK), async (link) => {
      const opened = await readOrRefused(() => readShareLink(link));
      if (opened) expect(opened.design).toEqual(sampleDesign());
    }),
    { numRuns: 300 },
  );
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layupOf } from '../../testing/designs';
import { layoutSections } from './section-layout';
import { placeLabels } from './side-labels';
import { stressAxis } from './stress-axis';

it('draws a usual section to scale', () => {
  const { section, top, bottom, toScale } = layoutSections(
    layupOf([['T14', 15]]),
    { width: 760, height: 500 },
    'stress',
  );
  expect((section.right - section.left) / (bottom - top)).toBeCloseTo(140 / 600, 9);
  expect(toScale).toBe(true);
});

it('keeps the drawings apart and inside the frame, from 2 laminations to 300', () => {
  const sizes = fc.record({
    width: fc.integer({ min: 300, max: 1200 }),
    height: fc.integer({ min: 360, max: 720 }),
  });
  const layups = fc
    .tuple(fc.integer({ min: 2, max: 300 }), fc.integer({ min: 10, max: 2000 }))
    .map(([count, width]) => layupOf([['T14', count]], { width }));
  fc.assert(
    fc.property(layups, sizes, fc.constantFrom('stress', 'transformed'), (layup, size, panel) => {
      const { section, zoneLabels, transformed, widthLabels, stress, bottom } = layoutSections(
        layup,
        size,
        panel,
      );
      const spans = [section, zoneLabels, transformed, widthLabels, stress].filter(Boolean);
      const edges = [0, ...spans.flatMap(({ left, right }) => [left, right]), size.width + 1e-9];
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      if (stress) expect(stress.right - stress.left).toBeGreaterThan(100);
      expect(bottom).toBeLessThan(size.height);
    }),
  );
});

it('keeps each label beside its zone where there are too many for all', () => {
  const labels = Array.from({ length: 40 }, (_, item) => ({
    item,
    anchor: 55 + 10 * item,
    priority: 1,
  }));
  const placed = placeLabels(labels, 15, { top: 50, bottom: 450 });
  expect(placed.length).toBeGreaterThanOrEqual(20);
  expect(Math.max(...placed.map(({ y, anchor }) => Math.abs(y - anchor)))).toBeLessThan(10);
});

it.each([
  [19.3, 130, ['−2,000', '0', '2,000']],
  [70, 220, ['−10,000', '0', '10,000']],
  [70, 320, ['−10,000', '−5,000', '0', '5,000', '10,000']],
])('ticks a stress axis to %d MPa on %d px with the psi that fit', (reach, pixels, texts) => {
  expect(stressAxis(reach, pixels, 'US').ticks.map(({ text }) => text)).toEqual(texts);
});

it('never lets one label overlap another', () => {
  const anchors = fc.array(fc.double({ min: 50, max: 450, noNaN: true }), {
    maxLength: 300,
    size: 'max',
  });
  fc.assert(
    fc.property(anchors, (rows) => {
      const labels = rows.map((anchor, item) => ({ item, anchor, priority: item }));
      const placed = placeLabels(labels, 15, { top: 50, bottom: 450 }).map((label) => label.y);
      expect(placed.length > 0).toBe(rows.length > 0);
      expect(
        placed.every((y, index) => y > 50 && y < 450 && y - (placed[index - 1] ?? 0) > 14.999),
      ).toBe(true);
    }),
  );
});

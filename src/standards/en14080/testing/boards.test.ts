import { describe, expect, test } from 'vitest';
import { resolveLayup } from '../../../core/layup';
import { readDesignFile } from '../../../files/design-file/read';
import { withTestedInputs } from '../../../test-data/apply';
import { designOf } from '../../../testing/designs';
import { codesOf, stepOf } from '../../../testing/methods';
import { evaluated, notesOf, series, stepValue } from '../../../testing/test-data';
import { en14080 } from '../method';
import { evaluateBoards } from './en384';

// The 5 % values are from SciPy's non-central t distribution.
const TENSION = series(40, 20, 50);
const LIMIT = 20.682599;
const REFERENCE = { width: 150, testLength: 2000 };
const inputOf = (result, path) => result.inputs.find((input) => input.path === path);

function fromAreas(factors) {
  const tension = factors.flatMap((factor) => TENSION.map((value) => factor * value));
  const area = factors.flatMap((_, index) => TENSION.map(() => `Area ${index}`));
  return { tension, area };
}

describe('boards', () => {
  const full = { tension: TENSION, E: series(40, 11_000, 15_000), density: series(40, 400, 520) };

  test('one growth area takes the factor 0.7, and the class is met in all three properties', () => {
    const result = evaluated('boards', full, REFERENCE);
    expect(stepValue(result, 'tension.characteristic')).toBeCloseTo(0.7 * LIMIT, 5);
    expect(stepValue(result, 'E.mean')).toBeCloseTo(12_994, 6);
    expect(stepValue(result, 'density.limit')).toBeCloseTo(394.11063, 4);
    expect(stepValue(result, 'tension.before')).toBeCloseTo(LIMIT, 5);
    expect(inputOf(result, 'E').value).toBeCloseTo((0.88 * 12_994) / 0.95, 6);
    expect(inputOf(result, 'densityK').value).toBeCloseTo(0.88 * 394.11063, 4);
    // 14.5 MPa and 12,037 MPa would do for T14, but 347 kg/m³ falls short of its 350.
    expect(stepValue(result, 'class')).toBe('T13');
    expect(inputOf(result, 'tension.characteristic').method).toMatch(/n = 40.*0\.70/);
  });

  test('stiffness can hold the class down', () => {
    const result = evaluated('boards', { ...full, E: series(40, 9000, 10_400) }, REFERENCE);
    // 0.88 × 9698 / 0.95 = 8983 MPa.
    expect(stepValue(result, 'class')).toBe('T10');
    expect(result.detail.governs).toMatch(/T11 needs a modulus.* miss by under 1 %/);
    // 0.88 × 9198 / 0.95 = 8520 MPa is 5 % short of 9000.
    const softer = evaluated('boards', { ...full, E: series(40, 8500, 9900) }, REFERENCE);
    expect(softer.detail.governs).toMatch(/T11 needs a modulus of 9000\sMPa\.$/);
  });

  test('strength alone earns no class', () => {
    const result = evaluated('boards', { tension: TENSION }, REFERENCE);
    expect(stepValue(result, 'class')).toBe('At most T14');
    expect(notesOf(result)).toMatch(/modulus and density/);
  });

  test.each([
    [2, 0.8, 0.91],
    [3, 0.9, 0.94],
    [4, 0.95, 0.97],
    [5, 1, 1],
    [6, 1, 1],
  ])('%i growth areas take %f on strength and %f on the rest', (areas, strength, rest) => {
    const each = (values) => Array(areas).fill(values).flat();
    const { tension, E, density } = evaluateBoards({
      ...fromAreas(Array(areas).fill(1)),
      E: each(full.E),
      density: each(full.density),
    });
    expect(tension.characteristic.value).toBeCloseTo(strength * LIMIT, 5);
    expect(E.characteristic.value).toBeCloseTo((rest * 12_994) / 0.95, 5);
    expect(density.characteristic.value).toBeCloseTo(rest * 394.11063, 4);
  });

  test('modulus and density count up to 1.1 times their lowest area', () => {
    const twice = (values) => [...values, ...values.map((value) => 0.8 * value)];
    const columns = { ...fromAreas([1, 1]), E: twice(full.E), density: twice(full.density) };
    const result = evaluated('boards', columns, REFERENCE);
    expect(stepValue(result, 'E.before')).toBeCloseTo(0.88 * 12_994, 5);
    expect(stepValue(result, 'density.before')).toBeCloseTo(0.88 * 394.11063, 4);
  });

  test('an area without moduli earns the modulus no credit', () => {
    const E = [...full.E, ...full.E.map(() => NaN)];
    const found = evaluateBoards({ ...fromAreas([1, 1]), E });
    expect([found.tension.factor.value, found.E.factor.value]).toEqual([0.8, 0.88]);
  });

  test.each([
    [0.09, 0.97, 1.015],
    [0.16, 1.04, 0.98],
    [0.3, 1.06, 0.97],
  ])('a moisture content of %f moves modulus and density, not strength', (u, onE, onDensity) => {
    // The last board has no reading of its own.
    const moisture = TENSION.map(() => u).with(39, NaN);
    for (const result of [
      evaluated('boards', full, { ...REFERENCE, moisture: u }),
      evaluated('boards', { ...full, moisture }, REFERENCE),
    ]) {
      expect(stepValue(result, 'E.before')).toBeCloseTo(onE * 12_994, 5);
      expect(stepValue(result, 'density.before')).toBeCloseTo(onDensity * 394.11063, 4);
      expect(stepValue(result, 'tension.before')).toBeCloseTo(LIMIT, 5);
    }
  });

  test('a global bending modulus loses its shear, after the moisture adjustment', () => {
    const result = evaluated('boards', full, { ...REFERENCE, modulus: 'global', moisture: 0.14 });
    expect(stepValue(result, 'E.before')).toBeCloseTo(1.3 * 1.02 * 12_994 - 2690, 5);
  });

  test.each([
    [{ orientation: 'edgewise', width: 150 }, 1],
    [{ orientation: 'edgewise', width: 200 }, 1],
    [{ orientation: 'edgewise', width: 100 }, 1.0844718],
    [{ orientation: 'flatwise', width: 150, thickness: 30 }, 1.3],
  ])('bending tests give 0.6 of their strength, as an estimate: %o', (sizes, kh) => {
    const result = evaluated(
      'boards',
      { bending: TENSION, E: full.E },
      { mode: 'bending', ...sizes },
    );
    expect(inputOf(result, 'tension.characteristic')).toMatchObject({
      value: expect.closeTo((0.7 * 0.6 * LIMIT) / kh, 5),
      estimated: true,
    });
    expect(inputOf(result, 'E').estimated).toBeFalsy();
    expect(result.detail.notes[0].code).toBe('tension-from-bending');
  });

  test('a grade from bending tests keeps its GL class through a file, marked as an estimate', () => {
    const settings = { mode: 'bending', orientation: 'edgewise', width: 150 };
    const bending = TENSION.map((value) => 2 * value);
    const { inputs } = evaluated('boards', { bending, E: full.E }, settings);
    const grades = [withTestedInputs({ id: 'own', densityK: 400 }, inputs, 'Tests')];
    const file = JSON.stringify({
      format: 'glulam-layup',
      version: 1,
      ...designOf([['own', 15, null]], { grades }),
    });
    const result = en14080(resolveLayup(readDesignFile(new TextEncoder().encode(file)).design));
    expect(result.class).toMatch(/^GL \d\dh$/);
    expect(stepOf(result, 'class').estimated).toBe(true);
    expect(codesOf(result)).toContain('tension-from-bending');
  });

  test('the lesser of the areas’ mean and 1.2 times their lowest counts', () => {
    const value = (weak) =>
      stepValue(
        evaluated('boards', fromAreas([1, 1, 1, 1, weak]), REFERENCE),
        'tension.characteristic',
      );
    expect(value(0.9)).toBeCloseTo(0.98 * LIMIT, 5);
    expect(value(0.7)).toBeCloseTo(1.2 * 0.7 * LIMIT, 5);
  });

  test('a small weak area earns no credit, and is not ignored', () => {
    const { tension, area } = fromAreas([1, 1, 0.5]);
    const result = evaluated(
      'boards',
      { tension: tension.slice(0, 110), area: area.slice(0, 110) },
      REFERENCE,
    );
    expect(stepValue(result, 'tension.kn')).toBe(0.8);
    expect(stepValue(result, 'tension.characteristic')).toBeLessThan(0.8 * 0.8 * LIMIT);
  });

  test('narrow, short boards are adjusted down, by a setting or by a column', () => {
    const expected = 0.7 * LIMIT * 0.5 ** 0.1 * 0.5 ** 0.1;
    const bySetting = evaluated('boards', { tension: TENSION }, { width: 75, testLength: 1000 });
    const byColumn = evaluated(
      'boards',
      { tension: TENSION, width: TENSION.map(() => 75) },
      { testLength: 1000 },
    );
    expect(stepValue(bySetting, 'tension.characteristic')).toBeCloseTo(expected, 5);
    expect(stepValue(byColumn, 'tension.characteristic')).toBeCloseTo(expected, 5);
  });

  test('the other distributions, and no penalty', () => {
    const value = (basis) =>
      stepValue(
        evaluated('boards', full, { ...REFERENCE, basis, withoutPenalty: true }),
        'tension.characteristic',
      );
    expect(value('normal')).toBeCloseTo(18.527658, 5);
    expect(value('nonParametric')).toBe(20);
  });

  test.each([
    [{ tension: TENSION.slice(1) }, REFERENCE, /Too few.*39.*at least 40/],
    [{ tension: TENSION.map(() => 30) }, REFERENCE, /equal/],
    [{ tension: TENSION }, { testLength: 2000 }, /Enter the board width/],
    [
      { tension: series(40, 1, 3).map((x) => x ** 4) },
      { ...REFERENCE, basis: 'normal' },
      /below zero/,
    ],
  ])('gives a message, not a number: %#', (columns, settings, message) => {
    const result = evaluated('boards', columns, settings);
    expect(result.reason).toMatch(message);
    expect(result.inputs).toBeUndefined();
  });
});

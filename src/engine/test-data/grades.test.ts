import { describe, expect, test } from 'vitest';
import { evaluated, notesOf, series, stepValue } from '../../testing/test-data';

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

  test('one growth area takes the factor 0.77, and the class is met in all three properties', () => {
    const result = evaluated('boards', full, REFERENCE);
    expect(stepValue(result, 'characteristic')).toBeCloseTo(0.77 * LIMIT, 5);
    expect(stepValue(result, 'E.mean')).toBeCloseTo(12_994, 6);
    expect(stepValue(result, 'density.limit')).toBeCloseTo(394.11063, 4);
    expect(stepValue(result, 'class')).toBe('T15');
    expect(inputOf(result, 'tension.characteristic').method).toMatch(/n = 40.*0\.77/);
  });

  test('stiffness can hold the class down', () => {
    const result = evaluated('boards', { ...full, E: series(40, 9000, 10_400) }, REFERENCE);
    expect(stepValue(result, 'class')).toBe('T12');
    expect(result.detail.governs).toMatch(/T13 needs a modulus/);
  });

  test('strength alone earns no class', () => {
    const result = evaluated('boards', { tension: TENSION }, REFERENCE);
    expect(stepValue(result, 'class')).toBe('At most T15');
    expect(notesOf(result)).toMatch(/modulus and density/);
  });

  test.each([
    [2, 0.77],
    [3, 0.89],
    [4, 0.89],
    [5, 1],
  ])('%i growth areas take %f', (areas, factor) => {
    const result = evaluated('boards', fromAreas(Array(areas).fill(1)), REFERENCE);
    expect(stepValue(result, 'characteristic')).toBeCloseTo(factor * LIMIT, 5);
  });

  test('the lesser of the areas’ mean and 1.2 times their lowest counts', () => {
    const value = (weak) =>
      stepValue(evaluated('boards', fromAreas([1, 1, 1, 1, weak]), REFERENCE), 'characteristic');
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
    expect(stepValue(result, 'penalty')).toBe(0.77);
    expect(stepValue(result, 'characteristic')).toBeLessThan(0.77 * 0.8 * LIMIT);
  });

  test('narrow, short boards are adjusted down, by a setting or by a column', () => {
    const expected = 0.77 * LIMIT * 0.5 ** 0.1 * 0.5 ** 0.1;
    const bySetting = evaluated('boards', { tension: TENSION }, { width: 75, testLength: 1000 });
    const byColumn = evaluated(
      'boards',
      { tension: TENSION, width: TENSION.map(() => 75) },
      { testLength: 1000 },
    );
    expect(stepValue(bySetting, 'characteristic')).toBeCloseTo(expected, 5);
    expect(stepValue(byColumn, 'characteristic')).toBeCloseTo(expected, 5);
  });

  test('the other distributions, and no penalty', () => {
    const value = (basis) =>
      stepValue(
        evaluated('boards', full, { ...REFERENCE, basis, withoutPenalty: true }),
        'characteristic',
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

describe('finger joints', () => {
  const strength = series(30, 40, 60);

  test('tension results count 1.4 times', () => {
    const value = (mode) =>
      inputOf(evaluated('finger-joints', { strength }, { mode }), 'fingerJointStrength').value;
    expect(value('bending')).toBeCloseTo(39.392211, 5);
    expect(value('tension')).toBeCloseTo(1.4 * 39.392211, 5);
  });

  test('a COV below 5 % counts as 5 %', () => {
    const result = evaluated('finger-joints', { strength: series(30, 50, 51) });
    expect(stepValue(result, 'characteristic')).toBeCloseTo(45.979526, 5);
  });

  test('29 joints are too few', () => {
    expect(evaluated('finger-joints', { strength: strength.slice(1) }).reason).toMatch(
      /at least 30/,
    );
  });
});

test('bonded pairs move to 1800 mm by their Weibull law', () => {
  const at = (testLength) =>
    evaluated('bonded-pairs', { tension: series(30, 20, 32) }, { testLength });
  expect(inputOf(at(1800), 'bondedPair.characteristic').value).toBeCloseTo(19.698443, 5);
  expect(inputOf(at(2600), 'bondedPair.characteristic').value).toBeCloseTo(20.562744, 5);
  expect(at(1800).detail.governs).toMatch(/L12/);
});

describe('lamstock', () => {
  const columns = { UTS: TENSION, E: series(40, 11_000, 15_000, 38) };
  const settings = { testLength: 2438.4, family: 'lognormal' };

  test('fits what was tested, and marks the rest as estimated', () => {
    const result = evaluated('lamstock', columns, { ...settings, fingerJointStrength: 40 });
    const block = inputOf(result, 'lamstock').value;
    expect(block.UTS.mean).toBeCloseTo(35.024583, 5);
    expect(block.correlation[0][1]).toBeCloseTo(0.087087, 5);
    const estimated = result.inputs.filter((input) => input.estimated).map(({ path }) => path);
    expect(estimated).toEqual(
      ['UCS', 'm', 'fingerJoint', 'correlation'].map((key) => `lamstock.${key}`),
    );
  });

  test('is never free of joints by omission', () => {
    expect(evaluated('lamstock', columns, settings).reason).toMatch(/finger-joint/);
    const jointless = evaluated('lamstock', columns, { ...settings, fingerJointStrength: null });
    expect(inputOf(jointless, 'lamstock').value.fingerJoint).toBeUndefined();
  });

  test('correlations that cannot hold together are refused', () => {
    const opposed = { UTS: TENSION, E: TENSION.map((value) => 20_000 - 200 * value) };
    expect(
      evaluated('lamstock', opposed, { ...settings, fingerJointStrength: null }).reason,
    ).toMatch(/positive definite/);
  });
});

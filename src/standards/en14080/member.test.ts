import { describe, expect, test } from 'vitest';
import { resolveLayup } from '../../core/layup';
import { Worksheet } from '../../core/working/worksheet';
import { fromDesign } from '../../core/working/build';
import { DESIGN_CODES } from '../../registry/design-codes';
import { checkDeclared } from '../../registry/member';
import { designOf } from '../../testing/designs';
import {
  checked,
  declaredOf,
  example,
  memberOf,
  SNOW_ROOF,
  withValues,
  workingOf,
} from '../../testing/members';
import { expectSoundWorking } from '../../testing/working';
import { bucklingFactor } from './en1995/buckling';

const CODE = DESIGN_CODES.find(({ code }) => code === 'EN1995');
const roof = (member = {}, fields = {}) =>
  example('gl28c', { span: 9000, member: { code: 'EN1995', ...SNOW_ROOF, ...member }, ...fields });
const check = (member = {}, fields = {}) => checked(memberOf(roof(member, fields)));
const near = (value: number) => expect.closeTo(value, 3);
const zonesOf = (...rows: Parameters<typeof designOf>[0]) => ({ zones: designOf(rows).zones });

describe('GL 28c, 140 × 600 over 9 m, by hand', () => {
  test('braced and unbraced', () => {
    expect(check().utilization).toEqual({
      bending: near(0.646),
      shear: near(0.514),
      bearing: near(0.479),
      deflection: near(0.758),
    });
    expect(check({ braced: false }).utilization.bending).toEqual(near(0.858));
  });

  test('the dead load alone governs under a light live load', () => {
    // 1.35 × 10 × 9² / 8 = 136.69 kN m, against 0.6 × 28 / 1.25 × 8.4 = 112.90.
    expect(check({ permanent: 10, variable: 1 })).toMatchObject({
      utilization: { bending: near(1.211) },
      passes: false,
    });
  });

  test.each([
    ['floor', 1, 0.8, 3 * 1.6 + 4.5 * 1.18],
    ['storage', 2, 0.7, 3 * 1.8 + 4.5 * 1.64],
    ['mountain-snow', 3, 0.65, 3 * 3 + 4.5 * 1.4],
    ['roof', 3, 0.7, 3 * 3 + 4.5],
    ['storage', 3, 0.55, 3 * 3 + 4.5 * 2.6],
  ])('%s load in service class %i', (load, serviceClass, kmod, withCreep) => {
    expect(workingOf(check({ load, serviceClass }))).toMatchObject({
      kmod,
      'load-creep': near(withCreep),
    });
  });

  test('self-weight is that of the class, and is added unless it is switched off', () => {
    const own = 420 * 9.81e-9 * 140 * 600;
    expect(workingOf(check({ selfWeight: undefined }))['dead-load']).toBeCloseTo(3 + own, 9);
  });

  test('a support over 400 mm long loses the factor of 1.75', () => {
    expect(check({ bearing: 400 }).utilization.bearing).toEqual(near(48_600 / (140 * 430 * 3.15)));
    expect(check({ bearing: 401 }).utilization.bearing).toEqual(near(48_600 / (140 * 431 * 1.8)));
  });

  test('national factors replace the recommended ones', () => {
    const { bending, shear } = check({ gammaG: 1.2, gammaQ: 1.6, gammaM: 1.3, kcr: 1 }).utilization;
    expect([bending, shear]).toEqual([near(0.6715), near(0.3581)]);
  });

  test('every formula shown gives its value', () => {
    expectSoundWorking(check({ braced: false, selfWeight: true, fireMinutes: 30 }).detail);
  });
});

describe('Swedish Wood, Design of timber structures, volume 3', () => {
  test('example 3.4: GL30c 115 × 630 that buckles at 19.1 MPa', () => {
    const stress = (value: number) => fromDesign('', value, 'stress');
    const kcrit = bucklingFactor(new Worksheet(), stress(30), stress(19.1)).value;
    const design = roof({ load: 'floor' }, { width: 115, laminationThickness: 42 });
    const declared = withValues(declaredOf(design), { bending: 30 });
    const { fmd, resistance } = workingOf(
      checked(checkDeclared(resolveLayup(design), declared, CODE)),
    );
    expect(fmd).toBeCloseTo(19.2, 9);
    expect(kcrit).toBeCloseTo(0.62, 2);
    expect((kcrit * resistance) / 1e6).toBeCloseTo(90.6, 1);
  });

  test.each([
    [0.3, 0, 5.8, 1],
    [0, 1.2, 17, 0],
  ])(
    'example 7.1: 45 × 220 over 4.5 m under %f and %f N/mm',
    (permanent, variable, sag, digits) => {
      const size = { width: 45, laminationThickness: 44, span: 4500, ...zonesOf(['T14', 5]) };
      const design = roof({ permanent, variable, load: 'floor' }, size);
      const declared = withValues(declaredOf(design), { E: 11_000 });
      const working = workingOf(checked(checkDeclared(resolveLayup(design), declared, CODE)));
      expect(working['sag-bending']).toBeCloseTo(sag, digits);
    },
  );
});

describe('fire', () => {
  test('an hour leaves 42 × 551 of the GL 28c, which carries 67.7 kN m', () => {
    const { residual, utilization } = check({ fireMinutes: 60 });
    expect(residual).toMatchObject({ width: near(42), depth: near(551) });
    expect(residual.strength).toBeCloseTo(27.72, 2);
    expect(residual.resistance / 1e6).toBeCloseTo(67.7, 1);
    expect(utilization.fire).toBeCloseTo((3 * 81) / 8 / 67.75, 3);
  });

  test('what is left is never rated above the class, and the heated layer grows for 20 minutes', () => {
    expect(check({ fireMinutes: 10 }).residual).toMatchObject({ charDepth: 10.5, strength: 28 });
  });

  test('a burnt outer zone leaves no more than its core would give', () => {
    const core = declaredOf(roof({}, zonesOf(['T14', 15, 26]))).values.bending.value;
    const thin = zonesOf(['T26', 2, 44], ['T14', 11, 26], ['T26', 2, 44]);
    const { strength } = check({ fireMinutes: 120 }, { width: 240, ...thin }).residual;
    expect(declaredOf(roof({}, thin)).values.bending.value).toBeGreaterThanOrEqual(28);
    expect(strength).toBeLessThan(1.1 * core);
  });

  test('the share of live load can be set, and an unbraced remnant buckles', () => {
    const { fire } = check({ fireMinutes: 60 }).utilization;
    expect(check({ fireMinutes: 60, psiFire: 0.2 }).utilization.fire).toBeCloseTo(1.3 * fire);
    expect(check({ fireMinutes: 60, braced: false }).utilization.fire).toBeGreaterThan(10 * fire);
  });

  test('a beam that burns through fails, and has no number', () => {
    expect(memberOf(roof({ fireMinutes: 90 }))).toMatchObject({
      status: 'not-applicable',
      passes: false,
    });
  });
});

describe('the values that the check takes', () => {
  test('a resawn part has its own width and no more than the class that it is marked with', () => {
    const resawn = { width: 160, en14080: { resawnParts: 2, resawnWidth: 78 } };
    const { className, values, width } = declaredOf(roof({}, resawn));
    expect([className, values.bending.value, width]).toEqual(['GL 24cs', 24, 78]);
    expect(check({}, resawn).utilization.bending).toEqual(near((0.6457 * 140 * 28) / (78 * 24)));
  });

  test('an asymmetric layup declares less upside down, and says to mark its top', () => {
    const { values, warnings } = declaredOf(
      roof({}, zonesOf(['T24', 3, 40], ['T14', 9, 26], ['T18', 3, 30])),
    );
    expect(values.bendingNegative.value).toBeLessThan(values.bending.value - 1);
    expect(warnings).toContainEqual(expect.objectContaining({ code: 'mark-top' }));
  });

  test.each([
    [
      'a resawn part without a known loss',
      { ...zonesOf(['T14', 15]), en14080: { resawnParts: 2 } },
    ],
    ['an outer zone too thin to declare', zonesOf(['T26', 1], ['T14', 13], ['T26', 1])],
    ['joints too weak for their boards', zonesOf(['T26', 15, 20])],
    ['boards without a tested strength', zonesOf(['DF-L2', 15])],
  ])('%s gets a reason and no check', (_, fields) => {
    const result = memberOf(roof({}, fields));
    expect(result).toMatchObject({
      status: 'not-applicable',
      reason: expect.stringMatching(/EN 14080/),
    });
    expect(result).not.toHaveProperty('utilization');
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { resolveLayup } from '../../../core/layup';
import { negligibleSplit, SEEDED, weakerGrade, weakerJoint } from '../../../testing/changes';
import { designOf } from '../../../testing/designs';
import { applicable, stepOf, tClassRows } from '../../../testing/methods';
import { plate, stacked, wood } from '../../../testing/reinforced';
import { runSimulation } from '../../../core/contracts/simulation';
import { reinforced } from '../simulation';

const run = (design) => applicable(runSimulation(reinforced, resolveLayup(design)));
const leading = (result) => stepOf(result, result.detail.headline).value;
const codes = (result) => result.detail.notes.flatMap(({ code }) => code ?? []);
const QUICK = { ...SEEDED, numRuns: 60 };

/** A plate at the bottom, over one bumper, or none. */
const designs = fc
  .tuple(
    tClassRows.filter((rows) => rows.reduce((sum, [, count]) => sum + count, 0) <= 16),
    fc.constantFrom(['GFRP', 4], ['GFRP', 12], ['AFRP', 6], ['CFRP', 3], ['steel', 2]),
    fc.constantFrom('bottom', 'bumper', 'bottom', 'bumper', 'none'),
  )
  .map(([rows, [grade, thickness], place]) => {
    const timber = designOf(rows).zones;
    const bumper = place === 'bumper' ? [{ ...timber[0], laminations: 1 }] : [];
    const plates = place === 'none' ? [] : [{ grade, laminations: 1, thickness }];
    const zones = [...bumper, ...plates, ...timber];
    return designOf([], { zones, d7199: {}, simulation: { beams: 60 } });
  });

describe('a beam with very weak joints', () => {
  const withJoints = (joints) =>
    run(
      designOf([], {
        zones: [
          { grade: 'GFRP', laminations: 1, thickness: 12 },
          { grade: 'T14', laminations: 12, ...joints },
        ],
        simulation: { beams: 2000 },
      }),
    );
  const [weak, sound] = [withJoints({ fingerJointStrength: 10 }), withJoints({})];

  it('keeps the ultimate strength of Eq 4, which is above that with sound joints', () => {
    expect(Math.abs(weak.MOR5 - 44.5)).toBeLessThan(0.5);
    expect(Math.abs(sound.MOR5 - 43.7)).toBeLessThan(0.5);
  });

  it('leads with its first break, on the card and in the comparison', () => {
    expect(Math.abs(weak.firstBreak5 - 10.2)).toBeLessThan(0.3);
    expect(leading(weak)).toBe(weak.firstBreak5);
    expect(leading(weak)).toBeLessThan(leading(sound));
    expect(codes(weak)).toContain('early-break');
    expect(weak.detail.summary.slice(0, 2)).toEqual(['MOR5', 'gain']);
    expect(weak.detail.comparables[0].step).toBe(weak.detail.headline);
  });
});

it('does not count a bumper as the first break', () => {
  const overBumper = (UTS) =>
    run(
      stacked([
        [wood(UTS), 1],
        [plate({ E: 11_000 }), 1, 40],
        [wood(40), 6],
      ]).design,
    );
  // What is left is a plain section of 280 mm, with the first timber's middle 80 mm from its axis.
  const expected = 40 * (140 / 80) * (280 / 320) ** 2;
  expect(overBumper(10).firstBreak5).toBeCloseTo(expected, 4);
  expect(stepOf(overBumper(10), 'firstBreakMOR5').label).toContain('above the bumper');
  expect(stepOf(overBumper(200), 'firstBreakMOR5').label).not.toContain('bumper');
  expect(codes(overBumper(10))).toContain('early-bumper-break');
});

it('warns where tested joints stand in for weaker ones of the zone', () => {
  const { design } = stacked([[wood(40, 40, 0, { fingerJoint: 25 }), 8]]);
  const withJoint = (fingerJointStrength) =>
    codes(run({ ...design, zones: [{ ...design.zones[0], fingerJointStrength }] }));
  // 25 MPa in tension is 35 in bending.
  expect(withJoint(34)).toContain('joints-not-modeled');
  expect(withJoint(36)).not.toContain('joints-not-modeled');
});

describe('on random layups', () => {
  it.each([
    ['weaker joints', weakerJoint],
    ['weaker boards', weakerGrade],
  ])('%s never raise the first break, nor the leading value without a warning', (_, change) => {
    fc.assert(
      fc.property(change(designs), (pair) => {
        const [before, after] = [run(pair.before), run(pair.after)];
        expect(after.firstBreak5).toBeLessThanOrEqual(before.firstBreak5 * (1 + 1e-6));
        if (leading(after) > 1.01 * leading(before)) {
          expect(codes(after)).toContain('ultimate-after-break');
        }
      }),
      QUICK,
    );
  });

  it('a negligible split changes no value', () => {
    fc.assert(
      fc.property(negligibleSplit(designs), (pair) => {
        const [before, after] = [run(pair.before), run(pair.after)];
        expect(after.detail.headline).toBe(before.detail.headline);
        expect(leading(after)).toBeCloseTo(leading(before), 4);
        expect(after.MOR5).toBeCloseTo(before.MOR5, 4);
      }),
      QUICK,
    );
  });

  it('the leading value is the lowest limit, or the card says what lies below it', () => {
    fc.assert(
      fc.property(designs, fc.integer({ min: 4, max: 30 }), (design, depths) => {
        const span = depths * resolveLayup(design).depth;
        const result = run({ ...design, span });
        const { MOR5, firstBreak5, bumperMOR5 = MOR5, detail } = result;
        const early = firstBreak5 < 0.8 * MOR5;
        expect(leading(result)).toBe(early ? firstBreak5 : MOR5);
        expect(codes(result).includes('early-break')).toBe(early);
        expect([detail.headline, detail.summary[0]].toSorted()).toEqual(['MOR5', 'firstBreakMOR5']);
        if (bumperMOR5 < MOR5) expect(detail.summary).toContain('bumperMOR5');
        if (stepOf(result, 'shear').value > 3.5) expect(codes(result)).toContain('outside-model');
      }),
      QUICK,
    );
  });
});

it('counts a break under a plate near mid-depth, which does next to nothing for the beam', () => {
  const timber = (laminations) => ({ grade: 'T14', laminations });
  const zones = [timber(5), { grade: 'GFRP', laminations: 1, thickness: 2 }, timber(7)];
  const result = run(designOf([], { zones, simulation: { beams: 500 } }));
  expect(result.firstBreak5).toBeLessThanOrEqual(result.bumperMOR5);
  expect(result.firstBreak5 / stepOf(result, 'unreinforcedFirstBreak').value).toBeCloseTo(1, 1);
});

import type { Grade } from '../../../core/grade';
import type { Layup } from '../../../core/layup';
import { fromDesign, given, step } from '../../../core/working/build';
import { fromGrade } from '../../grade-inputs';
import type { Input, Step } from '../../../core/working/types';
import { property } from './properties';
import { clause, fromStandard, series, leastStep } from './terms';
import type { Timber } from './timber';

/** 5.8.1: an index from beam tests holds only for straight, prismatic beams under static load. */
export function shearIndexPath({ design }: Layup, grade: Grade): string {
  const { radius, taperedOrCyclic } = design.d3737 ?? {};
  const tested = grade.d3737?.beamShearStressIndex !== undefined;
  return tested && radius === undefined && !taperedOrCyclic
    ? 'd3737.beamShearStressIndex'
    : 'd3737.shearStressIndex';
}

const indexOf = (layup: Layup, grade: Grade): Input =>
  fromGrade(grade, shearIndexPath(layup, grade));

/** F_vx is set by the grade that is weakest for its place in the parabola of shear (5.8.1, 7.6.1). */
export function shearSteps({ layup, shares, section }: Timber): Step<number>[] {
  const axis = section.neutralAxis;
  const c = Math.max(axis, layup.depth - axis);
  const distance = (symbol: string, value: number, to: string): Input =>
    given(symbol, value, 'length', 'user', `This design: from the neutral axis to ${to}`);
  const perGrade = shares.map(({ grade }, index) => {
    const nearest = Math.min(
      ...layup.bands
        .filter((band) => band.grade === grade)
        .map((band) => Math.max(0, band.bottom - axis, axis - band.top)),
    );
    const VSI = indexOf(layup, grade);
    const wane = grade.d3737?.wane ?? 0;
    return step({
      id: `shear-${index + 1}`,
      label: `Member shear stress at the limit of ${grade.id}`,
      symbol: 'F_{vx}',
      quantity: 'smallStress',
      clause: clause('5.8.1, Eq 6, and 7.6.1'),
      formula: `VSI${wane ? ' * (1 - 2 * w)' : ''} / (1 - (nearest / c)^2)`,
      inputs: {
        VSI,
        w: wane > 0 && fromGrade(grade, 'd3737.wane'),
        nearest: distance('c_{i}', nearest, 'the nearest fiber of the grade'),
        c: distance('c', c, 'the farther face'),
      },
    });
  });
  const Fvx = leastStep({ ...property('Fvx'), clause: clause('5.8.1') }, perGrade);
  return [...perGrade, Fvx];
}

/** F_vy is the mean index of the laminations, less an allowance for checks (5.8.2, 7.6.2). */
export function edgewiseShearSteps({ layup, shares }: Timber): Step<number>[] {
  const n = layup.laminations;
  const checks = 1 - 0.5 / Math.min(n, 4);
  const unbonded = shares.some(({ grade }) => grade.d3737?.unbondedEdgeJoints);
  const joints = [3, 5, 7, 9].includes(n) ? 0.4 : 0.5;
  const { inputs, sum } = series(shares, ({ grade, count }) => ({
    n: count,
    VSI: indexOf(layup, grade),
  }));
  const Fvy = step({
    ...property('Fvy'),
    clause: clause('5.8.2 and 7.6.2'),
    formula: `checks${unbonded ? ' * joints' : ''} * (${sum('n# * VSI#')}) / n`,
    inputs: {
      checks: fromStandard('k_{check}', checks, `7.6.2: checks and splits in ${n} laminations`),
      joints: unbonded && fromStandard('k_{edge}', joints, '7.6.2: unbonded edge joints'),
      ...inputs,
      n: fromDesign('n', n, 'count'),
    },
  });
  return [Fvy];
}

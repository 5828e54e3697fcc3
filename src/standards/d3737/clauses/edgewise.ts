import type { Grade } from '../../../core/grade';
import { sumOf } from '../../../core/numbers';
import { E_RATED_FACTORS } from '../tables/factors';
import { given, step } from '../../../core/working/build';
import { fromGrade } from '../../grade-inputs';
import type { Input, Step } from '../../../core/working/types';
import { property } from './properties';
import { clause, fromSlope, fromStandard, interpolate, series } from './terms';
import type { Timber } from './timber';

/** Table 5: C_1 by SR_1. */
const EDGEWISE_CONSTANT = [
  [0.26, 1.444],
  [0.3, 1.4],
  [0.35, 1.346],
  [0.4, 1.292],
  [0.45, 1.238],
] as const;

const indexOf = (grade: Grade): Input => fromGrade(grade, 'd3737.bendingStressIndex');
const edgeRatioOf = (grade: Grade): Input => fromGrade(grade, 'd3737.edgeStrengthRatio');
const rankOf = (grade: Grade): number => indexOf(grade).value * edgeRatioOf(grade).value;

/** The row of Table 7 that covers an E-rated grade's edge characteristic. */
function eRatedRow({ d3737 }: Grade): { edgeKnot: number; edgewise: number } | undefined {
  const { slopeOfGrain, maxEdgeKnot = 1 } = d3737 ?? {};
  if (slopeOfGrain !== undefined) return undefined;
  // The margin lets 0.167 pass for 1/6.
  return Object.values(E_RATED_FACTORS).find((row) => maxEdgeKnot <= row.edgeKnot + 0.005);
}

function knotStep({ shares }: Timber, grade: Grade, id: string): Step<number> {
  const SR = edgeRatioOf(grade);
  const asGood = shares.filter((share) => rankOf(share.grade) >= rankOf(grade) * (1 - 1e-9));
  const laminations = sumOf(asGood, ({ count }) => count.value);
  const N = Math.min(5, laminations);
  const C = interpolate(EDGEWISE_CONSTANT, SR.value);
  const row = eRatedRow(grade);
  const { slopeOfGrain, maxEdgeKnot = 1 } = grade.d3737 ?? {};
  const cov = slopeOfGrain === undefined && maxEdgeKnot < 0.495 ? 0.24 : 0.36;
  const equation = 'C * SR^0.81 * N^(0.329 * (1 - 1.049 * SR)) * (1 - 1.645 * cov / sqrt(N))';
  return step({
    id: `${id}-knots`,
    label: `Edgewise factor for knots: ${grade.id}`,
    symbol: 'SMF_{knots}',
    quantity: 'ratio',
    clause: clause('7.2.2.1, Eq 9'),
    formula: row ? `max(least, ${equation})` : equation,
    inputs: {
      least: row && fromStandard('SMF_{min}', row.edgewise, 'Table 7'),
      C: fromStandard('C_{1}', C, 'Table 5, interpolated'),
      SR,
      N: given('N', N, 'count', 'user', 'Laminations with this BSI × SR_{1} or more, up to 5'),
      cov: fromStandard('Ω_{1}', cov, '7.2.2.1'),
    },
  });
}

/** F_by: the laminations stand side by side, and share the load by their stiffness (5.4, 7.2.2). */
export function edgewiseBendingSteps(timber: Timber): Step<number>[] {
  const grades = timber.shares.map(({ grade }, index) => {
    const id = `edgewise-${index + 1}`;
    const knots = knotStep(timber, grade, id);
    const F = step({
      id,
      label: `Edgewise bending stress: ${grade.id}`,
      symbol: 'F_{by}',
      quantity: 'stress',
      clause: clause('7.2.2'),
      formula: 'BSI * min(knots, slope)',
      inputs: { BSI: indexOf(grade), knots, slope: fromSlope(grade, 'tension') },
    });
    return { grade, knots, F };
  });
  const each = series(grades, ({ grade, F }) => ({ F, E: fromGrade(grade, 'E') }));
  const Fby = step({
    ...property('Fby'),
    clause: clause('5.4, Eq 5'),
    formula: `max(${each.least('F# / E#')} * E, ${each.least('F#')})`,
    inputs: { ...each.inputs, E: timber.meanE },
  });
  return [...grades.flatMap(({ knots, F }) => [knots, F]), Fby];
}

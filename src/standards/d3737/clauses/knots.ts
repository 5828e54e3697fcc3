import type { Grade } from '../../../core/grade';
import { zoneName, type Band, type Layup } from '../../../core/layup';
import {
  fromDesign,
  fromStep,
  given,
  step,
  type Term,
  type Terms,
} from '../../../core/working/build';
import { formula } from '../../../core/working/formula';
import type { Input, Step } from '../../../core/working/types';
import { fromGrade } from '../../grade-inputs';
import type { Face } from '../faces';
import { clause, stepsFor } from './terms';

// What knots take from a beam's bending strength: 7.2.1.1, with I_K/I_G by ISO/TR 19623 Formula 11.
// Distances N are in laminations from the neutral axis. Neither source prints the weights. A whole
// lamination n weighs Z = 3n² − 3n + 1, its share of N³. O is 2 ΣZ and P is 2 ΣZ² over a zone, and
// both extend to fractions of a lamination.

/** O of all laminations out to N. */
export const meanWeight = (N: number): number => 2 * N * N * N;

/** P of all laminations out to N. */
export function spreadWeight(N: number): number {
  const square = N * N;
  return 0.4 * N * (9 * square * square - 5 * square + 1);
}

/** Eq 8: the share of bending strength left at a ratio I_K/I_G. */
export function knotFactor(ratio: number): number {
  const clear = 1 - ratio;
  return (1 + 3 * ratio) * clear * clear * clear * (1 - ratio / 2);
}

const FORMULA_11 = { quantity: 'ratio', clause: 'ISO/TR 19623 Formula 11' } as const;
const reconstructed = (sum: string): string =>
  `The source does not print this weight; it is reconstructed as ${sum}, with Z = 3n² − 3n + 1 for lamination n.`;

const zoneMeanWeight = formula<'N' | 'M'>({
  ...FORMULA_11,
  label: 'Weight of the mean knot',
  symbol: 'O',
  text: '2 * (N^3 - M^3)',
  compute: ({ N, M }) => meanWeight(N) - meanWeight(M),
  note: reconstructed('2 ΣZ'),
});

const zoneSpreadWeight = formula<'N' | 'M'>({
  ...FORMULA_11,
  label: 'Weight of the knot spread',
  symbol: 'P',
  text: '0.4 * (9 * (N^5 - M^5) - 5 * (N^3 - M^3) + N - M)',
  compute: ({ N, M }) => spreadWeight(N) - spreadWeight(M),
  note: reconstructed('2 ΣZ²'),
});

const meanSum = formula<'before' | 'Ein' | 'E' | 'x' | 'O'>({
  ...FORMULA_11,
  label: 'Mean knots, summed outward',
  symbol: 'A',
  text: 'before * (Ein / E) + x * O',
});

const spreadSum = formula<'before' | 'Ein' | 'E' | 'h' | 'P'>({
  ...FORMULA_11,
  label: 'Knot spread, summed outward',
  symbol: 'B',
  text: 'before * (Ein / E)^2 + h^2 * P',
  compute: ({ before, Ein, E, h, P }) => before * (Ein / E) * (Ein / E) + h * h * P,
});

/** It is capped at 1, since Eq 8 turns positive again above 2. */
export const knotRatio = formula<'A' | 'B' | 'N'>({
  ...FORMULA_11,
  label: 'Knot ratio',
  symbol: 'I_{K}/I_{G}',
  text: 'min(1, (A + sqrt(B)) / (2 * N^3))',
  compute: ({ A, B, N }) => Math.min(1, (A + Math.sqrt(B)) / meanWeight(N)),
  note: 'The share of the moment of inertia that knots take up, at the 99.5 percentile.',
});

const EQ_8 = {
  label: 'Factor for knots',
  symbol: 'SMF_{knots}',
  quantity: 'ratio',
  clause: clause('7.2.1.1, Eq 8'),
} as const;

const surveyedFactor = formula<'SR' | 'R'>({
  ...EQ_8,
  text: 'max(SR, (1 + 3 * R) * (1 - R)^3 * (1 - R / 2))',
  compute: ({ SR, R }) => Math.max(SR, knotFactor(R)),
  note: 'R is I_{K}/I_{G}.',
});

const unsurveyedFactor = formula<'SR'>({
  ...EQ_8,
  text: 'SR',
  note: 'This zone or one inside it has no knot data, so the minimum ratio stands in.',
});

const reach = (text: string) =>
  formula<'edge' | 'y' | 't'>({
    label: 'Laminations from the neutral axis to the outer edge',
    symbol: 'N',
    quantity: 'ratio',
    clause: 'ISO/TR 19623 Formulae 6 and 7',
    text,
  });
const REACH = { top: reach('(edge - y) / t'), bottom: reach('(y - edge) / t') };

/** The part of a zone in one half of the beam. */
export interface HalfZone {
  /** The outermost of `bands`. */
  readonly band: Band;
  /** Neighbors of one grade, which may differ in their joints. */
  readonly bands: readonly Band[];
  readonly half: Face;
  /** Its outer edge, in laminations from the neutral axis. */
  readonly N: number;
  readonly index: number;
  readonly minRatio: number;
  /** The sums and I_K/I_G. Absent without knot data for this zone or one inside it. */
  readonly knots?: Readonly<Record<'A' | 'B' | 'ratio', number>>;
  readonly knotFactor: number;
}

const ALIKE_IN = [
  'bendingStressIndex',
  'minStrengthRatio',
  'slopeOfGrain',
  'knotMean',
  'knotSpread',
] as const;

const isNear = (a = -1, b = -1): boolean => Math.abs(a - b) <= 1e-6 * Math.abs(a);

/** Neighbors that bend alike are one grade zone, which 7.2.1.1 checks at its outer edge alone. */
export function bendsAlike(a: Grade, b: Grade): boolean {
  return isNear(a.E, b.E) && ALIKE_IN.every((key) => isNear(a.d3737?.[key], b.d3737?.[key]));
}

/** Carries the sums outward from the zone inside, rescaled to this grade's modulus. */
function sumKnots({ E, d3737 }: Grade, N: number, inside?: HalfZone): HalfZone['knots'] {
  const { knotMean: x, knotSpread: h } = d3737 ?? {};
  if (x === undefined || h === undefined || (inside && !inside.knots)) return undefined;
  const edges = { N, M: inside?.N ?? 0 };
  const Ein = inside?.band.grade.E ?? E;
  const A = meanSum({ before: inside?.knots?.A ?? 0, Ein, E, x, O: zoneMeanWeight(edges) });
  const B = spreadSum({ before: inside?.knots?.B ?? 0, Ein, E, h, P: zoneSpreadWeight(edges) });
  return { A, B, ratio: knotRatio({ A, B, N }) };
}

/** The grade zones of one half of the beam, from the neutral axis outward. */
export function halfBeam(layup: Layup, neutralAxis: number, half: Face): HalfZone[] {
  const outward = half === 'top' ? layup.bands : layup.bands.toReversed();
  const zones: HalfZone[] = [];
  let bands: Band[] = [];
  for (const [place, band] of outward.entries()) {
    const N = REACH[half]({ edge: band[half], y: neutralAxis, t: band.thickness });
    // A zone that ends at the neutral axis, up to rounding noise, lies in the other half.
    if (N < 1e-9) continue;
    bands.push(band);
    const next = outward[place + 1];
    if (next && bendsAlike(band.grade, next.grade)) continue;
    const { bendingStressIndex: index = 0, minStrengthRatio: SR = 0 } = band.grade.d3737 ?? {};
    const knots = sumKnots(band.grade, N, zones.at(-1));
    const factor = knots ? surveyedFactor({ SR, R: knots.ratio }) : SR;
    zones.push({ band, bands, half, N, index, minRatio: SR, knots, knotFactor: factor });
    bands = [];
  }
  return zones;
}

/** "zone 2", or "zones 2 to 4". */
export function gradeZoneName({ band, bands }: HalfZone): string {
  const zones = bands.flatMap((one) => one.zones).toSorted((a, b) => a - b);
  return zoneName({ ...band, zones });
}

/** The working of a `HalfZone`. It holds for both ways of bending. */
export interface KnotSteps {
  readonly zone: HalfZone;
  readonly id: string;
  /** "DF-L3, zone 4", with the half where the neutral axis cuts the zone. */
  readonly name: string;
  readonly N: Step<number>;
  readonly sums?: Readonly<Record<'O' | 'P' | 'A' | 'B' | 'ratio', Step<number>>>;
  readonly factor: Step<number>;
}

const NOTHING = given('0', 0, 'ratio', 'calculated', 'Nothing lies inside the innermost zone');

function sumSteps(
  { zone, id, name, N: reached }: Omit<KnotSteps, 'factor'>,
  inside?: KnotSteps,
): KnotSteps['sums'] {
  const show = stepsFor(id, name);
  const { grade } = zone.band;
  const inward = (symbol: string, earlier?: Step<number>): Input =>
    earlier ? fromStep(earlier, symbol) : NOTHING;
  // The innermost zone is shown without the terms that are zero.
  const orShort = (full: Step<number>, text: string, inputs: Terms): Step<number> =>
    inside ? full : step({ ...full, formula: text, inputs });
  const N = reached;
  const edges = { N, M: inward('N_{in}', inside?.N) };
  const O = orShort(show('O', zoneMeanWeight, edges), '2 * N^3', { N });
  const P = orShort(show('P', zoneSpreadWeight, edges), '0.4 * (9 * N^5 - 5 * N^3 + N)', { N });
  const Ein = fromGrade(inside?.zone.band.grade ?? grade, 'E', 'E_{in}');
  const moduli = { Ein, E: fromGrade(grade, 'E') };
  const use = { note: inside && '“in” is the next zone inward, whose sum holds all inside it.' };
  const mean = { x: fromGrade(grade, 'd3737.knotMean'), O };
  const spread = { h: fromGrade(grade, 'd3737.knotSpread'), P };
  const meanInputs = { before: inward('A_{in}', inside?.sums?.A), ...moduli, ...mean };
  const spreadInputs = { before: inward('B_{in}', inside?.sums?.B), ...moduli, ...spread };
  const A = orShort(show('mean', meanSum, meanInputs, use), 'x * O', mean);
  const B = orShort(show('spread', spreadSum, spreadInputs, use), 'h^2 * P', spread);
  return { O, P, A, B, ratio: show('ratio', knotRatio, { A, B, N }) };
}

export function knotSteps(layup: Layup, half: readonly HalfZone[], axis: Term): KnotSteps[] {
  const result: KnotSteps[] = [];
  for (const zone of half) {
    const { band } = zone;
    const side = zone.half === 'top' ? 'above' : 'below';
    const cutByAxis = zone.N < band.laminations - 1e-6;
    const name = `${band.grade.id}, ${gradeZoneName(zone)}${cutByAxis ? ` ${side} the axis` : ''}`;
    const id = `${side}-${layup.bands.indexOf(band) + 1}`;
    const show = stepsFor(id, name);
    const N = show('reach', REACH[zone.half], {
      edge: fromDesign(zone.half === 'top' ? 'y_{t}' : 'y_{b}', band[zone.half], 'length'),
      y: axis,
      t: fromDesign('t', band.thickness, 'length'),
    });
    const sums = zone.knots && sumSteps({ zone, id, name, N }, result.at(-1));
    const SR = fromGrade(band.grade, 'd3737.minStrengthRatio');
    const R = sums && fromStep(sums.ratio, 'R');
    const estimated = SR.estimated || (R?.estimated === true && zone.knotFactor > zone.minRatio);
    const factor = R
      ? show('knot-factor', surveyedFactor, { SR, R }, { estimated })
      : show('knot-factor', unsurveyedFactor, { SR });
    result.push({ zone, id, name, N, sums, factor });
  }
  return result;
}

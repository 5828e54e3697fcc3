import { formatNumber } from '../../../core/format';
import type { Grade } from '../../../core/grade';
import { eachLamination, gradesIn, type Layup } from '../../../core/layup';
import { calculationOf, type Numbers } from '../../../core/working/arithmetic';
import { formula } from '../../../core/working/formula';
import type { Face } from '../faces';
import type { Bending, Direction } from './bending';
import { depthClass } from './depth-class';
import { clause } from './terms';

// What 4.3 asks of the laminations at a face, for its tension-lamination factor to be 1.

export const requiredRatio = formula<'F' | 'N' | 't' | 'D' | 'E' | 'Eapp' | 'BSI'>({
  label: 'Required strength ratio of the tension lamination',
  symbol: 'SR_{TL}',
  quantity: 'ratio',
  clause: 'ISO/TR 19623 Formula 17',
  text: 'F * (2 * N * t / D) * (E / Eapp) / BSI',
});

const relievedRatio = (depth: string, reference: string, relief: number) =>
  formula<'SR'>({
    label: `That ratio in a beam ${depth} in deep`,
    symbol: 'SR_{eff}',
    quantity: 'ratio',
    clause: clause(reference),
    text: `max(0.5, ${relief} * SR)`,
  });

/** Beams of 15 in or less take a lower ratio into Eq 1 and 2. */
export const RELIEVED_RATIOS = {
  medium: relievedRatio('12 to 15', '4.3.2.4', 0.9),
  shallow: relievedRatio('under 12', '4.3.2.5', 0.8),
};

/** A size over the width, freed of rounding noise: 0.3 must not be rounded down to 0.25 later. */
function sizeLimit(equation: number, symbol: string, label: string, text: string) {
  const compute = (numbers: Numbers): number => Number(calculationOf(text)(numbers).toFixed(12));
  const reference = clause(`4.3.2.3, Eq ${equation}`);
  return formula<'SR'>({ label, symbol, quantity: 'ratio', clause: reference, text, compute });
}

/** Eq 1 and 2 hold in the outer 5 % of the depth. */
export const OUTER_LIMITS = [
  sizeLimit(1, 'GDS', 'Grain deviation in 1 ft, some at an edge', 'min(1, 1.55 * (1 - SR))'),
  sizeLimit(2, 'GDS', 'Grain deviation in 1 ft, none at an edge', 'min(1, 1.82 * (1 - SR))'),
] as const;

/** Eq 3 and 4 hold in the next 5 %, in beams over 15 in. */
export const NEXT_LIMITS = [
  sizeLimit(3, 'KE', 'Edge knot', '0.66 - 0.45 * SR'),
  sizeLimit(4, 'KC', 'Center knot, with any edge knot beside it', 'min(1, 1.2 - 0.93 * SR)'),
] as const;

/** n of the steepest slope of grain, 1:n, in the outer 5 %. */
export const slopeLimit = (required: number): number => (required >= 0.6 - 1e-9 ? 16 : 12);

/** How many laminations reach into the outer 5 % or 10 % of the depth. */
export function outerLaminations(laminations: number, percent: 5 | 10): number {
  return Math.ceil((laminations * percent) / 100);
}

/** The grades of the laminations after the first `from` and up to the `to`th, from a face. */
export function gradesAtFace(layup: Layup, face: Face, from: number, to: number): Grade[] {
  const inward = face === 'bottom' ? layup.bands : layup.bands.toReversed();
  return gradesIn(eachLamination(inward).slice(from, to));
}

function knotMiss({ id, d3737 }: Grade, limit: number, where: string): string[] {
  const knot = d3737?.maxEdgeKnot ?? 0;
  if (knot <= limit + 1e-9) return [];
  const sizes = `${formatNumber(knot, 2)} of the width, and the limit is ${formatNumber(limit, 3)}`;
  return [`${id} in the ${where} allows edge knots of ${sizes}`];
}

function outerMiss(grade: Grade, slope: number, deviation: number): string[] {
  const { tensionLamination, slopeOfGrain = Infinity } = grade.d3737 ?? {};
  if (!tensionLamination)
    return [`${grade.id} in the outer 5 % is not marked as a tension-lamination grade`];
  if (slopeOfGrain < slope) {
    return [`${grade.id} allows a slope of 1:${slopeOfGrain}, and the limit is 1:${slope}`];
  }
  return knotMiss(grade, deviation, 'outer 5 %');
}

/** How the grades at the tension face miss 4.3, as far as their inputs tell. Empty: they meet it. */
export function gradingMisses(layup: Layup, bending: Bending, bent: Direction): string[] {
  const { N, band, index: BSI } = bending.halves[bent.face].reduce((_, next) => next);
  const beam = { F: bent.graded, D: layup.depth, Eapp: bending.apparentE };
  const SR = requiredRatio({ ...beam, N, t: band.thickness, E: band.grade.E, BSI });
  const depth = depthClass(layup.depth);
  const deviation = OUTER_LIMITS[0]({ SR: depth === 'deep' ? SR : RELIEVED_RATIOS[depth]({ SR }) });
  const outer = outerLaminations(layup.laminations, 5);
  const next = gradesAtFace(layup, bent.face, outer, outerLaminations(layup.laminations, 10));
  return [
    ...gradesAtFace(layup, bent.face, 0, outer).flatMap((grade) =>
      outerMiss(grade, slopeLimit(SR), deviation),
    ),
    ...(depth === 'deep'
      ? next.flatMap((grade) => knotMiss(grade, NEXT_LIMITS[0]({ SR }), 'next 5 %'))
      : []),
  ];
}

/** Eq 3 solved for SR_TL: the highest required ratio at which an edge knot is still allowed. */
export function ratioAllowingEdgeKnot(knot: number): number {
  return (0.66 - knot) / 0.45;
}

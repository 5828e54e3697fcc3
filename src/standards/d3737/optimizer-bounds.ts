import { slopeFactor } from './tables/factors';
import { type Face } from './faces';
import { supportsOf } from './clauses/end-joints';
import { bendsAlike, knotFactor, meanWeight, spreadWeight } from './clauses/knots';
import { outerLaminations, ratioAllowingEdgeKnot } from './clauses/tension-laminations';
import { sureCount, type Box, type ZoneRange } from '../../core/search/box';
import type { SectionBounds } from '../../core/search/section-bounds';
import type { Material } from '../../core/search/material';

/** A material's inputs to F_bx, looked up once. */
export interface Rating {
  readonly E: number;
  readonly index: number;
  readonly minRatio: number;
  readonly tensionSlope: number;
  readonly compressionSlope: number;
  readonly hasKnots: boolean;
  /** x̄ E and (h E)²: the terms of Formula 11 before they are scaled to the zone checked. */
  readonly mean: number;
  readonly spread: number;
  readonly tensionLamination: boolean;
  /** The F_bx that its joints would support at the face. */
  readonly byJoints: number;
  /** The highest SR_TL at which its edge knots may lie in the next 5 % of the depth. */
  readonly innerRatio: number;
}

export function ratingOf({ grade, E, joint, item }: Material, depth: number): Rating {
  const jointFromZone = item.fingerJointStrength !== undefined;
  const supports = supportsOf({ grade, jointStrength: joint, jointFromZone }, depth);
  const { knotMean, knotSpread, slopeOfGrain, maxEdgeKnot = 0, ...inputs } = grade.d3737 ?? {};
  const hasKnots = knotMean !== undefined && knotSpread !== undefined;
  return {
    E,
    index: inputs.bendingStressIndex ?? 0,
    minRatio: inputs.minStrengthRatio ?? 0,
    tensionSlope: slopeFactor(slopeOfGrain, 'tension'),
    compressionSlope: slopeFactor(slopeOfGrain, 'compression'),
    hasKnots,
    mean: hasKnots ? knotMean * E : 0,
    spread: hasKnots ? (knotSpread * E) ** 2 : 0,
    tensionLamination: inputs.tensionLamination === true,
    byJoints: Math.min(...supports.map(({ stress }) => stress)),
    innerRatio: ratioAllowingEdgeKnot(maxEdgeKnot),
  };
}

/** P rises with N from here on, and is at its highest so far. */
const SPREAD_RISES_FROM = 0.6;
/** P / O² falls with N from here on. */
const SPREAD_RATIO_FALLS_FROM = 1.1;

/** The least and the most of P over a range of N. */
function leastSpread(near: number, far: number): number {
  return near >= SPREAD_RISES_FROM || near === far ? spreadWeight(near) : 0;
}

function mostSpread(near: number, far: number): number {
  return spreadWeight(near === far ? far : Math.max(far, SPREAD_RISES_FROM));
}

/** Whether the next lamination outward may be of a like grade, so that the check lies farther out. */
function mayRunOn(zones: readonly ZoneRange[], index: number, half: Face): boolean {
  const step = half === 'top' ? 1 : -1;
  const own = zones[index]?.material.grade;
  for (let place = index + step, next; own && place >= 0 && (next = zones[place]); place += step) {
    if (next.topMax > next.bottomMin && bendsAlike(own, next.material.grade)) return true;
    if (sureCount(next) > 0) break;
  }
  return false;
}

/**
 * For each zone, the most that its knot factor can be in one half of the beam. Walks outward from
 * the neutral axis. The sums of Formula 11 are taken by boundary, each term a
 * step in the knot data times a weight of that boundary alone, so each term is bounded by itself.
 */
export function highestKnotFactors(
  { zones }: Box,
  { axisMin, axisMax }: SectionBounds,
  ratings: readonly Rating[],
  half: Face,
): number[] {
  const factors = zones.map(() => 1);
  let inside: Rating | undefined;
  let near = 0;
  let far = 0;
  let meanSum = 0;
  let spreadSum = 0;
  let knotsKnown = true;
  for (let step = 0; step < zones.length; step++) {
    const index = half === 'top' ? step : zones.length - 1 - step;
    const zone = zones[index];
    const rating = ratings[index];
    if (!zone || !rating) break;
    if (inside && far > 0) {
      const meanStep = inside.mean - rating.mean;
      const spreadStep = inside.spread - rating.spread;
      meanSum += meanStep * meanWeight(meanStep > 0 ? near : far);
      spreadSum += spreadStep * (spreadStep > 0 ? leastSpread(near, far) : mostSpread(near, far));
    }
    inside = rating;
    near = Math.max(0, half === 'top' ? zone.topMin - axisMax : axisMin - zone.bottomMax);
    far = Math.max(0, half === 'top' ? zone.topMax - axisMin : axisMax - zone.bottomMin);
    // A zone that may lie wholly in the other half sets no limit.
    if (near < 1e-6) continue;
    if (sureCount(zone) > 0) knotsKnown &&= rating.hasKnots;
    if (mayRunOn(zones, index, half)) continue;
    let factor = rating.minRatio;
    if (knotsKnown && rating.hasKnots) {
      const farWeight = meanWeight(far);
      const nearWeight = meanWeight(near);
      const spreadScale = spreadSum > 0 ? farWeight : nearWeight;
      const ownSpread =
        near >= SPREAD_RATIO_FALLS_FROM ? spreadWeight(far) : leastSpread(near, far);
      const mean = rating.mean + meanSum / (meanSum > 0 ? farWeight : nearWeight);
      const variance =
        (rating.spread * ownSpread) / (farWeight * farWeight) +
        spreadSum / (spreadScale * spreadScale);
      const ratio = (Math.max(0, mean) + Math.sqrt(Math.max(0, variance))) / rating.E;
      factor = Math.max(factor, knotFactor(Math.min(1, ratio)));
    }
    factors[index] = factor;
  }
  return factors;
}

/** The most, as strength over E and distance, at which a face can meet 4.3. 0 if it never does. */
export function highestGraded(
  { zones, laminations }: Box,
  { axisMin, axisMax }: SectionBounds,
  ratings: readonly Rating[],
  face: Face,
  deep: boolean,
): number {
  const outer = ratings.at(face === 'bottom' ? 0 : -1);
  if (!outer?.tensionLamination) return 0;
  const first = outerLaminations(laminations, 5);
  let ratio = Infinity;
  for (let place = 0; place < (deep ? outerLaminations(laminations, 10) : first); place++) {
    const height = face === 'bottom' ? place : laminations - 1 - place;
    let best = 0;
    for (const [index, { bottomMin, topMax }] of zones.entries()) {
      const rating = ratings[index];
      if (!rating || height < bottomMin || height >= topMax) continue;
      if (place >= first) best = Math.max(best, rating.innerRatio + 1e-8);
      else if (rating.tensionLamination) best = Infinity;
    }
    ratio = Math.min(ratio, best);
  }
  const reach = face === 'bottom' ? axisMin : laminations - axisMax;
  return reach > 0 ? (ratio * outer.index) / (outer.E * reach) : Infinity;
}

import { isReinforcement, type Grade } from '../grade';
import type { Band, Layup } from '../layup';
import { PSI } from '../units';

const KSI = 1000 * PSI;

/** ASTM D7199 Table 3, in MPa. */
export const TABLE_3_MODULI = {
  glass: 6000 * KSI,
  aramid: 10_000 * KSI,
  carbon: 20_000 * KSI,
  steel: 30_000 * KSI,
} as const;

/** 3.2.9: what a material must exceed, in tension and compression, to count as reinforcement. */
export const REINFORCEMENT_MINIMUM = { strength: 20 * KSI, E: 3000 * KSI } as const;

export interface RatioRange {
  readonly min: number;
  readonly typical: number;
  readonly max: number;
}

/**
 * Table 3's tension reinforcement ratios, as fractions. In each of its columns ρ × E is 60, 120
 * and 180 ksi, so that product gives the range of any other material too.
 */
export function typicalRatios(E: number): RatioRange {
  return { min: (60 * KSI) / E, typical: (120 * KSI) / E, max: (180 * KSI) / E };
}

/** The reinforcement on one side of mid-depth, with the bottom in tension. */
export interface ReinforcedSide {
  readonly side: 'tension' | 'compression';
  /** Indices of the design's zones. */
  readonly zones: readonly number[];
  /** Of all its layers together. */
  readonly thickness: number;
  /** From its centroid to the opposite face. */
  readonly effectiveDepth: number;
  /** Area-weighted. */
  readonly E: number;
  /** ρ or ρ′ of 3.3. */
  readonly ratio: number;
  /** Table 3 is for the tension side only. */
  readonly range?: RatioRange;
  readonly standing?: 'below' | 'within' | 'above';
}

const depthOf = (band: Band): number => band.top - band.bottom;
const middleOf = (band: Band): number => (band.top + band.bottom) / 2;

/** The sides that have reinforcement, tension first. */
export function reinforcementRatios(layup: Layup): ReinforcedSide[] {
  const plates = layup.bands.filter((band) => isReinforcement(band.grade));
  return (['tension', 'compression'] as const).flatMap((side): ReinforcedSide[] => {
    const tension = side === 'tension';
    const bands = plates.filter((band) => middleOf(band) <= layup.depth / 2 === tension);
    if (bands.length === 0) return [];
    const thickness = bands.reduce((sum, band) => sum + depthOf(band), 0);
    const mean = (value: (band: Band) => number): number =>
      bands.reduce((sum, band) => sum + value(band) * depthOf(band), 0) / thickness;
    const effectiveDepth = tension ? layup.depth - mean(middleOf) : mean(middleOf);
    const E = mean((band) => band.grade.E);
    const ratio = thickness / effectiveDepth;
    const zones = bands.flatMap((band) => band.zones);
    const found = { side, zones, thickness, effectiveDepth, E, ratio };
    if (!tension) return [found];
    const range = typicalRatios(E);
    const standing = ratio < range.min ? 'below' : ratio > range.max ? 'above' : 'within';
    return [{ ...found, range, standing }];
  });
}

/** A plate near the face of a beam this deep at Table 3's typical ratio, to the half millimeter. */
export function typicalThickness(grade: Grade, depth: number): number {
  const thickness = Math.round(2 * typicalRatios(grade.E).typical * depth) / 2;
  return Math.min(50, Math.max(0.5, thickness));
}

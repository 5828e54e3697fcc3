import { ZONE_FIELDS, type Design } from '../../../core/design';
import { isReinforcement, type Grade } from '../../../core/grade';
import type { Band, Layup } from '../../../core/layup';
import { clamp, sumOf } from '../../../core/numbers';
import { fromPsi, psi } from '../../../core/units';
import { formula } from '../../../core/working/formula';

const KSI = fromPsi(psi(1000));

/** ASTM D7199 Table 3, in MPa. */
export const TABLE_3_MODULI = {
  glass: 6000 * KSI,
  aramid: 10_000 * KSI,
  carbon: 20_000 * KSI,
  steel: 30_000 * KSI,
} as const;

/** What a material must exceed, in tension and compression, to count as reinforcement (3.2.9). */
export const REINFORCEMENT_MINIMUM = { strength: 20 * KSI, E: 3000 * KSI } as const;

/** What ends a beam's rise to its highest moment. */
export const FAILURE_MODE_LABELS = {
  wood: 'Wood in tension',
  joint: 'Finger joint',
  bumper: 'Bumper lamination',
  compression: 'Wood in compression',
  plateRupture: 'Reinforcement ruptures',
  plateCrushing: 'Reinforcement crushes',
  unconverged: 'Not converged',
  plateEnd: 'Timber at a plate’s end',
  bond: 'Bond at a plate’s end',
} as const;

export type FailureMode = keyof typeof FAILURE_MODE_LABELS;

/** The samples and the kernel hold a mode as its place in this list. */
export const FAILURE_MODES = Object.keys(FAILURE_MODE_LABELS) as readonly FailureMode[];

interface RatioRange {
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
  /** The thickness of all its layers together. */
  readonly thickness: number;
  /** The distance from its centroid to the opposite face. */
  readonly effectiveDepth: number;
  /** The mean modulus of its layers, weighted by their thickness. */
  readonly E: number;
  /** ρ or ρ′ of 3.3. */
  readonly ratio: number;
  /** Table 3 is for the tension side only. */
  readonly range?: RatioRange;
  readonly position?: 'below' | 'within' | 'above';
}

export const reinforcementRatio = formula<'t' | 'd'>({
  label: 'Reinforcement ratio',
  quantity: 'share',
  clause: '3.3',
  text: 't / d',
});

const depthOf = (band: Band): number => band.top - band.bottom;
const middleOf = (band: Band): number => (band.top + band.bottom) / 2;

/** The sides that have reinforcement, tension first. */
export function reinforcementRatios(layup: Layup): ReinforcedSide[] {
  const plates = layup.bands.filter((band) => isReinforcement(band.grade));
  return (['tension', 'compression'] as const).flatMap((side): ReinforcedSide[] => {
    const tension = side === 'tension';
    const bands = plates.filter((band) => middleOf(band) <= layup.depth / 2 === tension);
    if (bands.length === 0) return [];
    const thickness = sumOf(bands, depthOf);
    const mean = (value: (band: Band) => number): number =>
      sumOf(bands, (band) => value(band) * depthOf(band)) / thickness;
    const effectiveDepth = tension ? layup.depth - mean(middleOf) : mean(middleOf);
    const E = mean((band) => band.grade.E);
    const ratio = reinforcementRatio({ t: thickness, d: effectiveDepth });
    const zones = bands.flatMap((band) => band.zones);
    const found = { side, zones, thickness, effectiveDepth, E, ratio };
    if (!tension) return [found];
    const range = typicalRatios(E);
    const position = ratio < range.min ? 'below' : ratio > range.max ? 'above' : 'within';
    return [{ ...found, range, position }];
  });
}

/** A plate near the face of a beam this deep at Table 3's typical ratio, to the half millimeter. */
export function typicalThickness(grade: Grade, depth: number): number {
  const thickness = Math.round(2 * typicalRatios(grade.E).typical * depth) / 2;
  return clamp(thickness, 0.5, 50);
}

const SWEEP_POINTS = 8;

/**
 * The design with its plates made thinner and thicker, on the same span, from the thinnest up. It
 * varies the tension side, or the compression side if only that has plates.
 */
export function ratioVariants(layup: Layup): Design[] {
  const [varied] = reinforcementRatios(layup);
  if (!varied) return [];
  const reach = Math.max(4 / 3, varied.ratio / typicalRatios(varied.E).max);
  const step = (reach * typicalRatios(varied.E).max) / varied.ratio / SWEEP_POINTS;
  const scales = Array.from({ length: SWEEP_POINTS }, (_, index) => (index + 1) * step);
  const { min, max } = ZONE_FIELDS.thickness;
  const { design, span } = layup;
  return [1, ...scales.filter((scale) => Math.abs(scale - 1) > step / 2)]
    .toSorted((a, b) => a - b)
    .map((scale) => ({
      ...design,
      span,
      zones: design.zones.map((zone, index) => {
        if (!varied.zones.includes(index)) return zone;
        const thickness = scale * (zone.thickness ?? design.laminationThickness);
        return { ...zone, thickness: clamp(thickness, min, max) };
      }),
    }));
}

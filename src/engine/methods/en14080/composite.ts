import { isSymmetric, type Band, type Layup } from '../../../model/layup';
import { apparentModulus, sectionOf } from '../../section/section';
import type { Side } from '../../section/stress-check';
import { tidy } from './formulas';

/** A zone, and the bending strength of glulam made of it alone. */
export interface RatedZone {
  readonly band: Band;
  readonly strength: number;
}

/** The check of a zone at its most stressed fiber. */
export interface FiberCheck<Zone extends RatedZone = RatedZone> {
  readonly zone: Zone;
  /** Among the layup's bands. */
  readonly index: number;
  readonly edge: 'bottom' | 'top';
  readonly side: Side;
  /** From the neutral axis. */
  readonly distance: number;
  /** Moment over the gross section modulus when this fiber reaches the zone's strength. */
  readonly beamStrength: number;
}

export interface CompositeBending<Zone extends RatedZone = RatedZone> {
  /** A waived zone that lies wholly in compression has none. */
  readonly checks: readonly FiberCheck<Zone>[];
  readonly governing: FiberCheck<Zone>;
  /** The outer compression zone, if its check is waived. */
  readonly waived?: Zone;
}

export const WAIVER_LIMITS = { strengthDifference: 8, modulusRatio: 1.25 } as const;

/**
 * The two conditions after Table 6: the outer compression zone's strength less its neighbor's, and
 * E of the outer tension zone over E of the outer compression zone.
 */
export function meetsWaiver(strengthDifference: number, modulusRatio: number): boolean {
  return (
    tidy(Math.abs(strengthDifference)) <= WAIVER_LIMITS.strengthDifference &&
    tidy(modulusRatio) <= WAIVER_LIMITS.modulusRatio
  );
}

/** Whether all laminations are of boards of one strength and stiffness. Joints may differ. */
export function isHomogeneous(bands: readonly Band[]): boolean {
  const first = bands[0]?.grade;
  return bands.every(
    ({ grade }) =>
      grade.E === first?.E && grade.tension?.characteristic === first.tension?.characteristic,
  );
}

/** Combined glulam that is not the same from either face: "ca". */
export function isAsymmetricCombined(bands: readonly Band[]): boolean {
  return !isHomogeneous(bands) && !isSymmetric(bands);
}

function waivedZone<Zone extends RatedZone>(fromTension: readonly Zone[]): Zone | undefined {
  const [tension, neighbor, outer] = [fromTension[0], fromTension.at(-2), fromTension.at(-1)];
  if (!tension || !neighbor || !outer) return undefined;
  const modulusRatio = tension.band.grade.E / outer.band.grade.E;
  return meetsWaiver(outer.strength - neighbor.strength, modulusRatio) ? outer : undefined;
}

/** 4.3.3: elastic composite beam theory. `zones` has one entry for each of the layup's bands. */
export function compositeBending<Zone extends RatedZone>(
  layup: Layup,
  zones: readonly Zone[],
  tensionFace: 'bottom' | 'top' = 'bottom',
): CompositeBending<Zone> {
  const section = sectionOf(layup);
  const modulus = apparentModulus(layup.width, section);
  const sagging = tensionFace === 'bottom';
  const waived = isAsymmetricCombined(layup.bands)
    ? waivedZone(sagging ? zones : zones.toReversed())
    : undefined;
  const noise = 1e-9 * layup.depth;

  const checks = zones.flatMap((zone, index): FiberCheck<Zone>[] => {
    const { bottom, top, grade } = zone.band;
    const distances = { bottom: section.neutralAxis - bottom, top: top - section.neutralAxis };
    const compressionFace = sagging ? 'top' : 'bottom';
    const inCompression =
      zone !== waived && distances[compressionFace] > distances[tensionFace] + noise;
    const edge = inCompression ? compressionFace : tensionFace;
    const distance = distances[edge];
    if (distance < noise) return [];
    const beamStrength = zone.strength * (modulus / grade.E) * (layup.depth / 2 / distance);
    const side = inCompression ? 'compression' : 'tension';
    return [{ zone, index, edge, side, distance, beamStrength }];
  });

  // Of equal checks, the one nearest the tension face governs.
  const governing = (sagging ? checks : checks.toReversed()).reduce((weakest, check) =>
    check.beamStrength < weakest.beamStrength * (1 - 1e-9) ? check : weakest,
  );
  return { checks, governing, waived };
}

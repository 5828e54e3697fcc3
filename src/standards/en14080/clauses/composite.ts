import { amount } from '../../../core/format';
import type { Band, Layup } from '../../../core/layup';
import { compact, type Maybe } from '../../../core/lists';
import { leastBy, roundOffNoise } from '../../../core/numbers';
import { apparentModulus, sectionOf, type SectionSteps } from '../../../core/section/section';
import type { Side } from '../../../core/section/stress-check';
import {
  depthInput,
  edgeInput,
  modulusInput,
  zoneAndGrade,
  zoneNumber,
} from '../../../core/section/terms';
import { calculationOf } from '../../../core/working/arithmetic';
import { info, step, warning } from '../../../core/working/build';
import { formula } from '../../../core/working/formula';
import type { Note } from '../../../core/working/note';
import type { Step } from '../../../core/working/types';
import { zonesNamed } from '../../../core/zones/joint-demands';
import { isMirrored } from '../../../core/zones/runs';
import { clauseOf, JOINT_BENDING_TO_TENSION } from '../../iso-tr-19623';
import { boardRuns, boardStrength } from './boards';
import { homogeneousBending } from './homogeneous';
import { waiverTest } from './waiver';

/** A zone, and the bending strength of glulam made of it alone. */
export interface RatedZone {
  readonly band: Band;
  readonly strength: number;
}

/** The check of a zone at its most stressed fiber. */
export interface FiberCheck<Zone extends RatedZone = RatedZone> {
  readonly zone: Zone;
  /** The zone's place among the layup's bands. */
  readonly index: number;
  readonly edge: 'bottom' | 'top';
  readonly side: Side;
  /** The fiber's distance from the neutral axis, in mm. */
  readonly distance: number;
  /** Moment over the gross section modulus when this fiber reaches the zone's strength. */
  readonly beamStrength: number;
}

export interface CompositeBending<Zone extends RatedZone = RatedZone> {
  /** A waived zone that lies wholly in compression has none. */
  readonly checks: readonly FiberCheck<Zone>[];
  readonly governing: FiberCheck<Zone>;
  /** The parts of the outer compression zone, if its check is waived. */
  readonly waived: readonly Zone[];
}

/** Whether all laminations are of one board class. Joints may differ. */
export function isHomogeneous(bands: readonly Band[]): boolean {
  return boardRuns(bands).length === 1;
}

/** Combined glulam whose board classes are not the same from either face: "ca". */
export function isAsymmetricCombined(bands: readonly Band[]): boolean {
  return !isMirrored(bands, boardStrength);
}

const fiberStrengthAt = (distance: string): string => `f * (EI / E) * (h / (2 * (${distance})))`;
const fiberStrength = calculationOf(fiberStrengthAt('distance'));

/** 4.3.3: elastic composite beam theory. `zones` has one entry for each of the layup's bands. */
export function compositeBending<Zone extends RatedZone>(
  layup: Layup,
  zones: readonly Zone[],
  tensionFace: 'bottom' | 'top' = 'bottom',
): CompositeBending<Zone> {
  const test = isAsymmetricCombined(layup.bands)
    ? waiverTest(tensionFace === 'bottom' ? zones : zones.toReversed())
    : undefined;
  return checkFibers(layup, zones, tensionFace, test?.met ? test.outer : []);
}

export function checkFibers<Zone extends RatedZone>(
  layup: Layup,
  zones: readonly Zone[],
  tensionFace: 'bottom' | 'top',
  waived: readonly Zone[],
): CompositeBending<Zone> {
  const section = sectionOf(layup);
  const [EI, h] = [apparentModulus(layup.width, section), layup.depth];
  const sagging = tensionFace === 'bottom';
  const noise = 1e-9 * layup.depth;

  const checked = zones.map((zone, index): Maybe<FiberCheck<Zone>> => {
    const { bottom, top, grade } = zone.band;
    const distances = { bottom: section.neutralAxis - bottom, top: top - section.neutralAxis };
    const compressionFace = sagging ? 'top' : 'bottom';
    const inCompression =
      !waived.includes(zone) && distances[compressionFace] > distances[tensionFace] + noise;
    const edge = inCompression ? compressionFace : tensionFace;
    const distance = distances[edge];
    if (distance < noise) return undefined;
    const beamStrength = fiberStrength({ f: zone.strength, EI, E: grade.E, h, distance });
    const side = inCompression ? 'compression' : 'tension';
    return { zone, index, edge, side, distance, beamStrength };
  });
  const checks = compact(checked);

  // Of equal checks, the one nearest the tension face governs.
  const governing = (sagging ? checks : checks.toReversed()).reduce((weakest, check) =>
    check.beamStrength < weakest.beamStrength * (1 - 1e-9) ? check : weakest,
  );
  return { checks, governing, waived };
}

/** A zone whose strength has its working. */
export interface WorkedZone extends RatedZone {
  readonly strengthStep: Step<number>;
}

/** The working of one check of `compositeBending`. */
export function fiberStep(
  id: string,
  layup: Layup,
  section: SectionSteps,
  { zone, edge, side, beamStrength }: FiberCheck<WorkedZone>,
): Step<number> {
  return step({
    id,
    label: `Beam strength that ${zoneAndGrade(zone.band)} allows`,
    symbol: `σ_{m,${zoneNumber(zone.band)}}`,
    value: beamStrength,
    quantity: 'stress',
    clause: clauseOf('4.3.3'),
    formula: fiberStrengthAt(edge === 'bottom' ? 'z - edge' : 'edge - z'),
    inputs: {
      f: zone.strengthStep,
      EI: section.apparentE,
      E: modulusInput(zone.band),
      h: depthInput(layup),
      z: section.neutralAxis,
      edge: edgeInput(zone.band, edge),
    },
    note: `Moment over section modulus when the zone's ${edge} edge, in ${side}, reaches the zone's strength.`,
  });
}

/** The bending strength with the top zone checked, if the waiver lifts the beam above it. */
export function strengthWithoutWaiver(
  layup: Layup,
  zones: readonly RatedZone[],
  bending: CompositeBending,
): number | undefined {
  if (bending.waived.length === 0) return undefined;
  const checked = checkFibers(layup, zones, 'bottom', []).governing.beamStrength;
  return roundOffNoise(bending.governing.beamStrength - checked) > 0 ? checked : undefined;
}

/** A waiver that lifts the strength is a warning: a better zone beside the top one can end it. */
export function waiverNotes(
  layup: Layup,
  zones: readonly RatedZone[],
  bending: CompositeBending,
): Note[] {
  if (bending.waived.length === 0) return [];
  const top = zonesNamed(bending.waived.map(({ band }) => band));
  const waived = `The compression check of ${top} is waived, as EN 14080 allows.`;
  const checked = strengthWithoutWaiver(layup, zones, bending);
  if (checked === undefined) return [info(waived)];
  return [
    warning(
      'met-by-waiver',
      `${waived} With that check the beam as glued has ${amount(checked, 'stress')} in bending, and stronger boards or joints below can end the waiver.`,
    ),
  ];
}

export const axialStrength = formula<'f' | 'EA' | 'E'>({
  label: 'Axial strength that a zone allows',
  quantity: 'stress',
  clause: clauseOf('4.3.3'),
  text: 'f * EA / E',
  note: 'Force over area when the zone reaches its strength. All zones have the same strain.',
});

/**
 * The beam's strength by its compression side alone, with no waiver. Boards count for no more than
 * their joints support, so that Table 6 holds for any joint.
 */
export function weakestInCompression(layup: Layup): { band: Band; strength: number } {
  const section = sectionOf(layup);
  const EI = apparentModulus(layup.width, section);
  const checks = layup.bands
    .filter(({ top }) => top > section.neutralAxis)
    .map((band) => {
      const joint = band.jointStrength ?? null;
      const ft = Math.min(
        boardStrength(band.grade),
        (joint ?? Infinity) / JOINT_BENDING_TO_TENSION,
      );
      const distance = band.top - section.neutralAxis;
      const f = homogeneousBending(ft, joint);
      const strength = fiberStrength({ f, EI, E: band.grade.E, h: layup.depth, distance });
      return { band, strength };
    });
  return leastBy(checks, ({ strength }) => strength);
}

import {
  DEFAULT_BEAMS,
  DEFAULT_LOADING,
  DEFAULT_SEED,
  DEFAULT_SPAN_TO_DEPTH,
  gradeOf,
  ZONE_FIELDS,
  type Design,
  type Loading,
  type Zone,
} from './design';
import { validValue } from './field';
import { isReinforcement, type Grade } from './grade';
import { LIMITS } from './limits';
import { distinct, runsOf } from './lists';
import { sumOf } from './numbers';

/** Laminations of one grade and joint, placed in the depth. Heights are mm above the bottom. */
export interface Band {
  /** Indices of the design's zones that it covers. */
  readonly zones: readonly number[];
  readonly grade: Grade;
  readonly laminations: number;
  /** The thickness of one lamination, or of one layer of reinforcement. */
  readonly thickness: number;
  readonly bottom: number;
  readonly top: number;
  /** The finger joints' bending strength f_m,j,k. `null`: no joints. `undefined`: not known. */
  readonly jointStrength: number | null | undefined;
  /** Whether the zone sets the joint strength, rather than the grade. */
  readonly jointFromZone: boolean;
  /** The length of reinforcement that stops short of the supports. Absent: it does not. */
  readonly length?: number;
}

/** A design with its grades looked up and its defaults filled in: what every method reads. */
export interface Layup {
  readonly design: Design;
  readonly width: number;
  readonly depth: number;
  readonly span: number;
  readonly loading: Loading;
  readonly beams: number;
  readonly seed: number;
  /** The number of timber laminations. Layers of reinforcement do not count. */
  readonly laminations: number;
  readonly reinforced: boolean;
  /** One for each of the design's zones. */
  readonly zones: readonly Band[];
  /** Neighbors of one grade and joint joined. Methods use these, so a split changes nothing. */
  readonly bands: readonly Band[];
}

function placeZones(design: Design): Band[] {
  let timberBelow = 0;
  let reinforcementBelow = 0;
  // Counting laminations, not summing depths, gives the same heights however a zone is split.
  const height = (): number => timberBelow * design.laminationThickness + reinforcementBelow;
  return design.zones.map((zone, index) => {
    const grade = gradeOf(design, zone.grade);
    const plate = isReinforcement(grade);
    const thickness = (plate ? zone.thickness : undefined) ?? design.laminationThickness;
    const bottom = height();
    if (plate) reinforcementBelow += zone.laminations * thickness;
    else timberBelow += zone.laminations;
    const jointFromZone = zone.fingerJointStrength !== undefined;
    const jointStrength = jointFromZone ? zone.fingerJointStrength : grade.fingerJointStrength;
    return {
      zones: [index],
      grade,
      laminations: zone.laminations,
      thickness,
      bottom,
      top: height(),
      jointStrength: plate ? null : jointStrength,
      jointFromZone,
    };
  });
}

function withCutOff(band: Band, zone: Zone | undefined, span: number): Band {
  const length = zone && validValue(zone, ZONE_FIELDS.length);
  const cut = isReinforcement(band.grade) && length !== undefined && length < span;
  return cut ? { ...band, length } : band;
}

/** Each run of like neighbors as one band. */
export function joinAlike(
  bands: readonly Band[],
  alike: (one: Band, other: Band) => boolean,
): Band[] {
  const joined = (lower: Band, upper: Band): Band => ({
    ...lower,
    zones: [...lower.zones, ...upper.zones],
    laminations: lower.laminations + upper.laminations,
    top: upper.top,
    jointFromZone: lower.jointFromZone && upper.jointFromZone,
  });
  return runsOf(bands, alike).map((run) => run.reduce(joined));
}

const ofOneMake = (one: Band, other: Band): boolean =>
  one.grade === other.grade &&
  one.jointStrength === other.jointStrength &&
  one.thickness === other.thickness &&
  one.length === other.length;

export function resolveLayup(design: Design): Layup {
  const placed = placeZones(design);
  const depth = placed.at(-1)?.top ?? 0;
  const span = design.span ?? Math.min(DEFAULT_SPAN_TO_DEPTH * depth, LIMITS.maxSpan);
  const zones = placed.map((band, index) => withCutOff(band, design.zones[index], span));
  const timber = zones.filter((zone) => !isReinforcement(zone.grade));
  return {
    design,
    width: design.width,
    depth,
    span,
    loading: design.loading ?? DEFAULT_LOADING,
    beams: design.simulation?.beams ?? DEFAULT_BEAMS,
    seed: design.simulation?.seed ?? DEFAULT_SEED,
    laminations: sumOf(timber, (zone) => zone.laminations),
    reinforced: timber.length < zones.length,
    zones,
    bands: joinAlike(zones, ofOneMake),
  };
}

/** "zone 2" or "zones 2 to 4", counted from 1 at the bottom as users see them. */
export function zoneName(band: Band): string {
  const [first = 0] = band.zones;
  const last = band.zones.at(-1) ?? first;
  return first === last ? `zone ${first + 1}` : `zones ${first + 1} to ${last + 1}`;
}

/** The grades of these bands, each once. */
export const gradesIn = (bands: readonly Band[]): Grade[] =>
  distinct(bands.map(({ grade }) => grade));

/** Each band once for every lamination that it has. */
export const eachLamination = (bands: readonly Band[]): Band[] =>
  bands.flatMap((band) => Array<Band>(band.laminations).fill(band));

/** Where reinforcement stops short, the section and its stiffness hold at midspan only. */
export const hasCutOff = ({ bands }: Layup): boolean => bands.some(({ length }) => length);

/** Whether the layup reads the same from either face. */
export function isSymmetric(bands: readonly Band[]): boolean {
  return bands.every((band, index) => {
    const twin = bands[bands.length - 1 - index];
    return twin?.laminations === band.laminations && ofOneMake(band, twin);
  });
}

/** The width that a zone takes when the section is made of the reference modulus alone. */
export function transformedWidth(width: number, E: number, referenceE: number): number {
  return (width * E) / referenceE;
}

import type { Grade } from '../../../core/grade';
import type { Band, Layup } from '../../../core/layup';
import { compact } from '../../../core/lists';
import { meetsJoint } from '../../../core/zones/joint-demands';
import { isNear, laminationsOf, TABLE_TOLERANCE } from '../../../core/zones/runs';
import { T_CLASSES, type TClass } from '../tables/boards';
import {
  minLaminationsFromFace,
  STANDARD_LAYUPS,
  type StandardLayup,
  type StandardZone,
} from '../tables/layups';
import { boardRuns, boardStrength } from './boards';

/**
 * The highest T-class of the grade's stiffness whose strength and density it has, whatever its name.
 * Stiffer boards are no substitute: they draw more stress onto the same joints.
 */
export function tClassOf(grade: Grade): TClass | undefined {
  const give = 1 + TABLE_TOLERANCE;
  return T_CLASSES.findLast(
    ({ tension, E, densityK }) =>
      isNear(grade.E, E, TABLE_TOLERANCE) &&
      give * boardStrength(grade) >= tension &&
      give * (grade.densityK ?? 0) >= densityK,
  );
}

/** Neighboring bands of one board class. */
interface Run {
  readonly tClass: string | undefined;
  readonly bands: readonly Band[];
  readonly laminations: number;
}

function findRuns(layup: Layup): Run[] {
  return boardRuns(layup.bands).map((bands) => {
    const [first, ...others] = bands.map(({ grade }) => tClassOf(grade)?.name);
    const tClass = others.every((other) => other === first) ? first : undefined;
    return { tClass, bands, laminations: laminationsOf(bands) };
  });
}

/** A zone of a row of Table 2 or 3, beside the part of the layup that stands for it. */
interface ZoneMatch {
  readonly required: StandardZone;
  readonly bands: readonly Band[];
  /** Laminations from the nearer face to the zone's inner edge. The core has none. */
  readonly fromFace?: { readonly actual: number; readonly required: number };
}

/** A row that has the layup's T-classes in the layup's order. */
export interface RowMatch {
  readonly row: StandardLayup;
  /** The row's zones, from the bottom up. */
  readonly zones: readonly ZoneMatch[];
  readonly deepEnough: boolean;
  readonly jointsStrongEnough: boolean;
}

function matchRow(row: StandardLayup, runs: readonly Run[], laminations: number): RowMatch | null {
  const minima = minLaminationsFromFace(row, laminations);
  const zones: ZoneMatch[] = [];
  let below = 0;
  for (const [index, run] of runs.entries()) {
    const place = Math.min(index, runs.length - 1 - index);
    const required = row.zones[place];
    if (!required || required.tClass !== run.tClass) return null;
    const actual = place === index ? below + run.laminations : laminations - below;
    const least = minima[place];
    const fromFace = least === undefined ? undefined : { actual, required: least };
    zones.push({ required, bands: run.bands, fromFace });
    below += run.laminations;
  }
  return {
    row,
    zones,
    deepEnough: zones.every(({ fromFace }) => !fromFace || fromFace.actual >= fromFace.required),
    jointsStrongEnough: zones.every(({ required, bands }) =>
      bands.every(
        (band) =>
          band.jointStrength === null || meetsJoint(band.jointStrength ?? 0, required.joint),
      ),
    ),
  };
}

/** The rows with this layup's T-classes, from the lowest class up, whether or not it meets them. */
export function matchingRows(layup: Layup): RowMatch[] {
  const runs = findRuns(layup);
  const alike = STANDARD_LAYUPS.filter(
    ({ zones }) =>
      2 * zones.length - 1 === runs.length &&
      zones[0]?.tClass === runs[0]?.tClass &&
      zones.at(-1)?.tClass === runs[zones.length - 1]?.tClass,
  );
  return compact(alike.map((row) => matchRow(row, runs, layup.laminations)));
}

/** Route A (4.2): the highest row of Table 2 or 3 that the layup meets. */
export function findStandardLayup(layup: Layup): RowMatch | undefined {
  return matchingRows(layup).findLast((match) => match.deepEnough && match.jointsStrongEnough);
}

import type { Grade } from '../grade';
import type { Band } from '../layup';
import { runsOf } from '../lists';
import { sumOf } from '../numbers';

// Rules about neighbors and outer zones are judged on runs of one board class, so that a zone split
// by a joint, a name or a last digit is still one zone.

/** Boards this close in strength and stiffness are one class. Tabulated classes are 3.6 % apart or more. */
export const CLASS_TOLERANCE = 0.01;

/** A value this close to a table's is the table's: less than a last digit shown. */
export const TABLE_TOLERANCE = 0.001;

/** A difference of exactly the tolerance is near, whatever the last digits say. */
export function isNear(one: number, other: number, tolerance: number): boolean {
  return Math.abs(one - other) <= tolerance * (1 + 1e-6) * Math.min(one, other);
}

/** A standard's own measure of a grade's boards. */
export type BoardStrength = (grade: Grade) => number;

export function oneClass(one: Grade, other: Grade, strengthOf: BoardStrength): boolean {
  return (
    isNear(one.E, other.E, CLASS_TOLERANCE) &&
    isNear(strengthOf(one), strengthOf(other), CLASS_TOLERANCE)
  );
}

/** Neighbors of one board class, grouped. */
export function classRuns<Part extends { readonly grade: Grade }>(
  parts: readonly Part[],
  strengthOf: BoardStrength,
): Part[][] {
  return runsOf(parts, (one, other) => oneClass(one.grade, other.grade, strengthOf));
}

export function laminationsOf(run: readonly Band[]): number {
  return sumOf(run, (band) => band.laminations);
}

/** Whether the board classes read the same from either face. Joints may differ. */
export function isMirrored(bands: readonly Band[], strengthOf: BoardStrength): boolean {
  const runs = classRuns(bands, strengthOf);
  return runs.every((run, index) => {
    const twin = runs.at(-1 - index) ?? [];
    return (
      laminationsOf(twin) === laminationsOf(run) &&
      run.every((one) => twin.every((other) => oneClass(one.grade, other.grade, strengthOf)))
    );
  });
}

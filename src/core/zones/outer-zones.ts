import { gradeNames } from '../grade';
import { gradesIn, type Band } from '../layup';
import { warning } from '../working/build';
import type { Note } from '../working/types';
import { zonesNamed } from './joint-demands';
import { CLASS_TOLERANCE, laminationsOf, type BoardStrength } from './runs';

/**
 * From the faces to the core, boards should never get stronger. These bands break that: they lie on
 * either side of stronger boards, or at a face with stronger boards before mid-depth.
 */
export function weakerOuterZones(bands: readonly Band[], strengthOf: BoardStrength): Band[] {
  const weaker = (one: Band, other: Band): boolean =>
    (1 + CLASS_TOLERANCE) * strengthOf(one.grade) < strengthOf(other.grade);
  const aroundStronger = bands.flatMap((band, index) => {
    const [below, above] = [bands.slice(0, index), bands.slice(index + 1)];
    const sides = [
      below.findLast((one) => weaker(one, band)),
      above.find((one) => weaker(one, band)),
    ];
    return sides.includes(undefined) ? [] : sides;
  });
  const atFaces = [bands, bands.toReversed()].flatMap((inward) => {
    const step = inward.findIndex(
      (band) => inward[0] && (weaker(band, inward[0]) || weaker(inward[0], band)),
    );
    const [face, next] = [inward.slice(0, step), inward[step]];
    const shallow = 2 * laminationsOf(face) < laminationsOf(bands);
    return next && shallow ? face.filter((band) => weaker(band, next)) : [];
  });
  return bands.filter((band) => aroundStronger.includes(band) || atFaces.includes(band));
}

/** `why`: a sentence on what that means for this method. */
export function weakerOuterZoneNotes(
  bands: readonly Band[],
  strengthOf: BoardStrength,
  why: string,
): Note[] {
  const weaker = weakerOuterZones(bands, strengthOf);
  if (weaker.length === 0) return [];
  const where = `${gradeNames(gradesIn(weaker))} in ${zonesNamed(weaker)}`;
  return [
    warning('weaker-outer-zone', `Weaker boards lie outside stronger ones: ${where}. ${why}`),
  ];
}

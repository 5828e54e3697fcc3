import type { Grade } from '../../../core/grade';
import { gradeNumber, provenanceOf } from '../../../core/grade-fields';
import { eachLamination, joinAlike, type Band, type Layup } from '../../../core/layup';
import { notApplicable } from '../../../core/working/build';
import type { NotApplicable } from '../../../core/working/types';
import { meetsJoint } from '../../../core/zones/joint-demands';
import {
  CLASS_TOLERANCE,
  classRuns,
  isMirrored,
  isNear,
  TABLE_TOLERANCE,
} from '../../../core/zones/runs';
import { lacksInputs, missingInputs } from '../../grade-inputs';
import { PAIR_COV } from '../inputs';
import { STANDARD_LAMINATIONS, type StandardLamination } from '../tables/grades';
import { weibullShape } from './weibull';

export const PAIR_TENSION = 'bondedPair.characteristic';
export { PAIR_COV };

/** Why neither the direct method nor the simulation can start; nothing if they can. */
export function lacksBondedPairs(layup: Layup): NotApplicable | undefined {
  if (layup.reinforced) return notApplicable('AS/NZS 1328 does not cover reinforced glulam.');
  const missing = missingInputs(layup.bands, [PAIR_TENSION], 'the grade and its values');
  return missing.length > 0 ? lacksInputs('AS/NZS 1328', missing) : undefined;
}

/** The 5 % tension strength of two laminations glued together, f_t,bp,05. */
export function pairStrength(grade: Grade): number {
  return gradeNumber(grade, PAIR_TENSION) ?? NaN;
}

export function pairLawOf(grade: Grade): { pairTension: number; shape: number } {
  return { pairTension: pairStrength(grade), shape: weibullShape(gradeNumber(grade, PAIR_COV)) };
}

function rowOfStrength(grade: Grade): StandardLamination | undefined {
  return STANDARD_LAMINATIONS.find(({ pairTension }) =>
    isNear(pairStrength(grade), pairTension, TABLE_TOLERANCE),
  );
}

/** The row of Table 11 whose strength and stiffness the grade has, whatever its name. */
export function standardLaminationOf(grade: Grade): StandardLamination | undefined {
  const row = rowOfStrength(grade);
  return row && isNear(grade.E, row.E, TABLE_TOLERANCE) ? row : undefined;
}

function hasPublishedPairs(grade: Grade): boolean {
  return provenanceOf(grade, PAIR_TENSION).origin === 'published';
}

/**
 * 6.2.1.2: the joint strength on which a bonded-pair strength from Table 11 depends. An edited copy
 * that keeps the published strength depends on it too. A tested strength includes its joints.
 */
export function requiredJoint(grade: Grade): number | undefined {
  const fromTable = standardLaminationOf(grade) !== undefined || hasPublishedPairs(grade);
  return fromTable ? rowOfStrength(grade)?.joint : undefined;
}

/**
 * Zones whose joints are weaker than Table 11 asks. An unknown joint voids a published strength, but
 * not one that the user entered: that stands as a test result, for custom glulam.
 */
export function weakJointZones(bands: readonly Band[]): Band[] {
  return bands.filter(({ grade, jointStrength }) => {
    const needed = requiredJoint(grade);
    if (needed === undefined || jointStrength === null) return false;
    return jointStrength === undefined
      ? hasPublishedPairs(grade)
      : !meetsJoint(jointStrength, needed);
  });
}

/** Zones that have the values of Table 11, and lack only a joint strength to count as standard. */
export function unknownJointZones(bands: readonly Band[]): Band[] {
  return bands.filter(
    ({ grade, jointStrength }) =>
      jointStrength === undefined && standardLaminationOf(grade) !== undefined,
  );
}

function alike({ grade: one }: Band, { grade: other }: Band): boolean {
  return (
    one.E === other.E &&
    one.bondedPair?.characteristic === other.bondedPair?.characteristic &&
    gradeNumber(one, PAIR_COV) === gradeNumber(other, PAIR_COV)
  );
}

/** The bands with neighbors of equal laminations joined: joints play no part in the Weibull model. */
export const gradeRuns = (bands: readonly Band[]): Band[] => joinAlike(bands, alike);

/** Whether all laminations are of one class, so that Table 14 and not the composite rules apply. */
export function isOneLamination(bands: readonly Band[]): boolean {
  return classRuns(bands, pairStrength).length === 1;
}

/** The direct method reads the tension side alone, so the two sides must also scatter alike. */
export function isBalanced(bands: readonly Band[]): boolean {
  const covs = eachLamination(bands).map(({ grade }) => gradeNumber(grade, PAIR_COV));
  return (
    isMirrored(bands, pairStrength) &&
    covs.every((cov, index) => isNear(cov, covs.at(-1 - index) ?? NaN, CLASS_TOLERANCE))
  );
}

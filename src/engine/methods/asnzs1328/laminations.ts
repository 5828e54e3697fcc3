import type { Grade } from '../../../model/grade';
import { gradeNumber, provenanceOf } from '../../../model/grade-fields';
import type { Band, Layup } from '../../../model/layup';
import { STANDARD_LAMINATIONS, type StandardLamination } from '../../../model/standards/asnzs1328';
import { lacksInputs, missingInputs, notApplicable } from '../../working/build';
import type { NotApplicable } from '../../working/types';
import { meetsJoint } from '../joint-demands';
import { weibullShape } from './weibull';

export const PAIR_TENSION = 'bondedPair.characteristic';
export const PAIR_COV = 'bondedPair.cov';

/** Why neither the direct method nor the simulation can start; nothing if they can. */
export function lacksBondedPairs(layup: Layup): NotApplicable | undefined {
  if (layup.reinforced) return notApplicable('AS/NZS 1328 does not cover reinforced glulam.');
  const missing = missingInputs(layup.bands, [PAIR_TENSION], 'the grade and its values');
  return missing.length > 0 ? lacksInputs('AS/NZS 1328', missing) : undefined;
}

export function pairLawOf(grade: Grade): { pairTension: number; shape: number } {
  return {
    pairTension: gradeNumber(grade, PAIR_TENSION) ?? NaN,
    shape: weibullShape(gradeNumber(grade, PAIR_COV)),
  };
}

/** The row of Table 11 whose strength and stiffness the grade has, whatever its name. */
export function standardLaminationOf(grade: Grade): StandardLamination | undefined {
  return STANDARD_LAMINATIONS.find(
    ({ pairTension, E }) => grade.bondedPair?.characteristic === pairTension && grade.E === E,
  );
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
  const row = STANDARD_LAMINATIONS.find(
    ({ pairTension }) => grade.bondedPair?.characteristic === pairTension,
  );
  return fromTable ? row?.joint : undefined;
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

function alike(one: Grade, other: Grade): boolean {
  return (
    one.E === other.E &&
    one.bondedPair?.characteristic === other.bondedPair?.characteristic &&
    gradeNumber(one, PAIR_COV) === gradeNumber(other, PAIR_COV)
  );
}

/** The bands with neighbors of like laminations joined: joints play no part in the Weibull model. */
export function gradeRuns(bands: readonly Band[]): Band[] {
  const runs: Band[] = [];
  for (const band of bands) {
    const last = runs.at(-1);
    if (last && alike(last.grade, band.grade)) {
      runs[runs.length - 1] = {
        ...last,
        zones: [...last.zones, ...band.zones],
        laminations: last.laminations + band.laminations,
        top: band.top,
      };
    } else runs.push(band);
  }
  return runs;
}

export function isBalanced(runs: readonly Band[]): boolean {
  return runs.every((run, index) => {
    const twin = runs.at(-1 - index);
    return twin?.laminations === run.laminations && alike(twin.grade, run.grade);
  });
}

import { amount } from '../../../core/format';
import type { Grade } from '../../../core/grade';
import { provenanceOf } from '../../../core/grade-fields';
import type { Band, Layup } from '../../../core/layup';
import { roundOffNoise } from '../../../core/numbers';
import type { Input } from '../../../core/working/types';
import { classRuns } from '../../../core/zones/runs';
import { fromGrade } from '../../grade-inputs';

/** The boards' characteristic tension strength, f_t,0,l,k. A grade without one counts as 0. */
export function boardStrength(grade: Grade): number {
  return grade.tension?.characteristic ?? 0;
}

/** The standard's zones: neighbors of one board class, whatever their joints. */
export function boardRuns(bands: readonly Band[]): Band[][] {
  return classRuns(bands, boardStrength);
}

/** Table 1 lists boards of these tension strengths, in MPa. Beyond them, Table 6 is extrapolated. */
export const BOARD_RANGE = { min: 8, max: 30 } as const;

/** The finished laminations that the standard covers are this thick, in mm. */
export const THICKNESS_RANGE = { min: 6, max: 45 } as const;

export const THICKNESSES = `laminations from ${amount(THICKNESS_RANGE.min, 'length')} to ${amount(THICKNESS_RANGE.max, 'length')} thick`;

export function coversThickness({ design }: Layup): boolean {
  const thickness = roundOffNoise(design.laminationThickness);
  return thickness >= THICKNESS_RANGE.min && thickness <= THICKNESS_RANGE.max;
}

export function boardStrengthInput({ grade }: Band): Input {
  return fromGrade(grade, 'tension.characteristic');
}

/** What the boards' tension strength rests on. */
export function boardBasis(grade: Grade): 'known' | 'bending tests' | 'estimate' {
  const { origin, fromTests } = provenanceOf(grade, 'tension.characteristic');
  if (origin !== 'estimated') return 'known';
  return fromTests === true ? 'bending tests' : 'estimate';
}

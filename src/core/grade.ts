import { listOf } from './format';

export type Origin = 'published' | 'derived' | 'estimated' | 'user';

export interface Provenance {
  readonly origin: Origin;
  /** The table, the derivation or the test sample. */
  readonly source: string;
  /** An estimate that was converted from tests of these boards, and so is more than a guess. */
  readonly fromTests?: boolean;
}

export interface BoardTension {
  readonly characteristic: number;
  readonly cov?: number;
  readonly testLength?: number;
}

/**
 * A lamination grade or a reinforcement. A missing input switches off only what needs it. Each
 * standard adds its own inputs to this type, in its `inputs.ts`.
 */
export interface Grade {
  readonly id: string;
  readonly description?: string;
  readonly kind?: 'timber' | 'reinforcement';
  /** The mean modulus of elasticity in MPa. For North American lumber, the long-span value. */
  readonly E: number;
  readonly covE?: number;
  readonly densityK?: number;
  readonly densityMean?: number;
  readonly boardLength?: number;
  readonly tension?: BoardTension;
  /** f_m,j,k. `null`: no joints. Absent: not known. */
  readonly fingerJointStrength?: number | null;
  readonly fingerJointCov?: number;
  /** By field path. An input that is not listed is the user's. */
  readonly origins?: Readonly<Record<string, Provenance>>;
}

export function isReinforcement(grade: Grade): boolean {
  return grade.kind === 'reinforcement';
}

/** "T21 and T14" */
export const gradeNames = (grades: readonly Grade[]): string => listOf(grades.map(({ id }) => id));

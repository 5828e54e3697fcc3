import type { Band, Layup } from '../../../model/layup';
import {
  GLULAM_GRADES,
  STANDARD_LAMINATIONS,
  type GlulamGrade,
  type StandardLamination,
} from '../../../model/standards/asnzs1328';
import { apparentModulus, sectionOf } from '../../section/section';
import type { NotApplicable } from '../../working/types';
import { directStrength, laminationsAtStandardDepth, type DirectStrength } from './direct-method';
import {
  gradeRuns,
  isBalanced,
  lacksBondedPairs,
  standardLaminationOf,
  unknownJointZones,
  weakJointZones,
} from './laminations';
import { FEWEST_LAMINATIONS } from './weibull';

/** The numbers alone. The working and the optimizer both rest on this. */
export interface Asnzs1328Calculation {
  readonly status: 'ok';
  readonly grade: GlulamGrade | undefined;
  /** Apparent, in bending. */
  readonly E: number;
  /** By the direct method, which needs a balanced layup and joints that meet Table 11. */
  readonly atStandardDepth: DirectStrength | undefined;
  /** Also needs four laminations. */
  readonly atThisDepth: DirectStrength | undefined;
  readonly runs: readonly Band[];
  readonly balanced: boolean;
  /** Some laminations are not known to be those of Table 11, so the product is custom glulam (6.2.4). */
  readonly custom: boolean;
  readonly weakJoints: readonly Band[];
}

export const COMPOSITE_GRADES = GLULAM_GRADES.filter((grade) => grade.ftComposite !== null);

/** The highest of `grades` whose bending strength at 300 mm and E are both met. */
export function gradeReached(
  grades: readonly GlulamGrade[],
  fb: number,
  E: number,
): GlulamGrade | undefined {
  return grades.findLast((grade) => fb >= grade.fb && E >= grade.E * (1 - 1e-12));
}

/** Table 14. */
export function gradeOfLamination(lamination: StandardLamination): GlulamGrade | undefined {
  return GLULAM_GRADES[STANDARD_LAMINATIONS.indexOf(lamination)];
}

export function calculateAsnzs1328(layup: Layup): Asnzs1328Calculation | NotApplicable {
  const refused = lacksBondedPairs(layup);
  if (refused) return refused;

  const runs = gradeRuns(layup.bands);
  const balanced = isBalanced(runs);
  const weakJoints = weakJointZones(layup.bands);
  const laminations = new Set(runs.map((run) => standardLaminationOf(run.grade)));
  const custom = laminations.has(undefined) || unknownJointZones(layup.bands).length > 0;
  const direct = balanced && weakJoints.length === 0;
  const atStandardDepth = direct
    ? directStrength(layup, laminationsAtStandardDepth(layup))
    : undefined;
  const atThisDepth =
    direct && layup.laminations >= FEWEST_LAMINATIONS
      ? directStrength(layup, layup.laminations)
      : undefined;
  const E = apparentModulus(layup.width, sectionOf(layup));

  let grade: GlulamGrade | undefined;
  if (atStandardDepth && !custom) {
    const [only] = laminations;
    grade =
      only && runs.length === 1
        ? gradeOfLamination(only)
        : gradeReached(COMPOSITE_GRADES, atStandardDepth.strength, E);
  }
  return {
    status: 'ok',
    grade,
    E,
    atStandardDepth,
    atThisDepth,
    runs,
    balanced,
    custom,
    weakJoints,
  };
}

import type { Remedy } from '../../core/contracts/standard';
import { withGrade } from '../../core/design';
import { withInputFrom } from '../../core/edits/grades';
import { amount, listOf } from '../../core/format';
import type { Grade } from '../../core/grade';
import type { Layup } from '../../core/layup';
import { compact } from '../../core/lists';
import { roundOffNoise } from '../../core/numbers';
import type { NotApplicable } from '../../core/working/types';
import { meetsJoint } from '../../core/zones/joint-demands';
import { JOINT_BENDING_TO_TENSION } from '../iso-tr-19623';

/** A copy of the grade that claims no more tension strength than these joints support. */
function declaredFor(grade: Grade, joint: number): Grade | undefined {
  const { id, tension } = grade;
  if (!tension?.characteristic) return undefined;
  if (meetsJoint(joint, JOINT_BENDING_TO_TENSION * tension.characteristic)) return undefined;
  const characteristic = Math.floor(roundOffNoise((10 * joint) / JOINT_BENDING_TO_TENSION)) / 10;
  const source = `${id}, declared at the strength that its joints support`;
  const copy = { ...grade, id: `${id} at ${characteristic}`, description: source };
  return withInputFrom(copy, 'tension.characteristic', characteristic, {
    origin: 'derived',
    source,
  });
}

/** Table 6 holds only for joints 1.4 times as strong as the boards, but boards may be undersold. */
export function declareBoardsLower(layup: Layup, refusal: NotApplicable): Remedy | undefined {
  // A refusal keeps some values only where the joints are its one cause.
  if (!refusal.detail || refusal.missing.length > 0) return undefined;
  const lowered = layup.zones.map(({ grade, jointStrength }) =>
    declaredFor(grade, jointStrength ?? Infinity),
  );
  const grades = compact(lowered);
  if (grades.length === 0) return undefined;
  const zones = layup.design.zones.map((zone, index) => ({
    ...zone,
    grade: lowered[index]?.id ?? zone.grade,
  }));
  const strengths = grades.map(({ tension }) => amount(tension?.characteristic ?? 0, 'stress'));
  return {
    label: `Declare the boards at ${listOf([...new Set(strengths)])}, which these joints support`,
    design: grades.reduce(withGrade, { ...layup.design, zones }),
  };
}

import { formatValue } from '../../model/format';
import type { Grade } from '../../model/grade';
import { JOINT_FIELD, provenanceOf } from '../../model/grade-fields';
import type { UnitSystem } from '../../model/units';

/** What an empty joint field stands for: the grade's own strength, unless `jointless`. */
export function jointPlaceholder(grade: Grade, jointless: boolean, units: UnitSystem): string {
  const strength = jointless ? null : grade.fingerJointStrength;
  if (strength === null) return 'none';
  if (strength === undefined) return '?';
  const mark = provenanceOf(grade, JOINT_FIELD.path).origin === 'estimated' ? '≈' : '';
  return mark + formatValue(strength, 'stress', units).replace(',', '');
}

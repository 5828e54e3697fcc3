import { jointOf } from '../core/costing';
import { gradeOf, type Design } from '../core/design';
import { isReinforcement } from '../core/grade';
import { InputError } from '../core/input-error';
import type { Material } from '../core/search/material';

export function materialsOf(design: Design, laminations: number): Material[] {
  const materials = (design.optimize?.stock ?? []).map((item, row): Material => {
    const grade = gradeOf(design, item.grade);
    if (isReinforcement(grade)) {
      throw new InputError(
        `The stock holds ${grade.id} (row ${row + 1} from the top), which is reinforcement, not timber.`,
      );
    }
    const available = Math.floor((item.maxShare ?? 1) * laminations + 1e-9);
    const joint = jointOf(item, grade);
    const limited = available < laminations;
    return { row, item, grade, joint, price: item.price, E: grade.E, available, limited };
  });
  for (const { row, grade, joint } of materials) {
    const first = materials.findIndex((other) => other.grade === grade && other.joint === joint);
    if (first < row) {
      throw new InputError(
        `The stock holds ${grade.id} twice with the same joints (rows ${first + 1} and ${row + 1} from the top). Remove one, or change its joint strength.`,
      );
    }
  }
  return materials;
}

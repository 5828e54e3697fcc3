import type { Grade } from '../model/grade';
import { AUSTRALASIAN_FAMILIES } from './australasian';
import { EUROPEAN_FAMILIES } from './european';
import { NORTH_AMERICAN_FAMILIES } from './north-american';
import { REINFORCEMENT_FAMILIES } from './reinforcement';
import type { GradeFamily } from './types';

export const GRADE_FAMILIES: readonly GradeFamily[] = [
  ...EUROPEAN_FAMILIES,
  ...NORTH_AMERICAN_FAMILIES,
  ...AUSTRALASIAN_FAMILIES,
  ...REINFORCEMENT_FAMILIES,
];

const BY_ID = new Map(
  GRADE_FAMILIES.flatMap((family) => family.grades.map((grade) => [grade.id, grade] as const)),
);

export function builtInGrade(id: string): Grade | undefined {
  return BY_ID.get(id);
}

import { withGrade, type Design } from '../design';
import { valueAt } from '../field';
import { isReinforcement, type Grade } from '../grade';
import { withInputFrom } from './grades';

/** The timber grades that the zones use. */
export function timberGrades({ grades, zones }: Design): Grade[] {
  const used = new Set(zones.map((zone) => zone.grade));
  return grades.filter((grade) => used.has(grade.id) && !isReinforcement(grade));
}

/** Sets one input in every timber grade of the layup. It becomes the user's own. */
export function withGradeValues(design: Design, path: string, value: number): Design {
  return timberGrades(design)
    .map((grade) => withInputFrom(grade, path, value))
    .reduce(withGrade, design);
}

/** Takes that input back from each grade's `original`, or to its default if there is none. */
export function withOriginalValues(
  design: Design,
  path: string,
  original: (id: string) => Grade | undefined,
): Design {
  return timberGrades(design)
    .map((grade) => {
      const source = original(grade.id);
      return withInputFrom(grade, path, source && valueAt(source, path), source?.origins?.[path]);
    })
    .reduce(withGrade, design);
}

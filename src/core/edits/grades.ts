import type { Design } from '../design';
import { valueAt, withValueAt } from '../field';
import type { Grade, Provenance } from '../grade';

/** The grade with one input set or cleared. Without an origin the input is the user's, whatever it was before. */
export function withInputFrom(
  grade: Grade,
  path: string,
  value: unknown,
  origin?: Provenance,
): Grade {
  const { [path]: _replaced, ...others } = grade.origins ?? {};
  const origins = origin ? { ...others, [path]: origin } : others;
  const kept = Object.keys(origins).length > 0 ? origins : undefined;
  return withValueAt(withValueAt(grade, path, value), 'origins', kept);
}

/** An entry that changes nothing leaves the input its origin. */
export const withInput = (grade: Grade, path: string, value: unknown): Grade =>
  valueAt(grade, path) === value ? grade : withInputFrom(grade, path, value);

/** The design with a grade under a new id, in its zones and its stock too. */
export function withGradeRenamed(design: Design, from: string, to: string): Design {
  const follow = <Item extends { readonly grade: string }>(item: Item): Item =>
    item.grade === from ? { ...item, grade: to } : item;
  const { optimize } = design;
  return {
    ...design,
    zones: design.zones.map(follow),
    grades: design.grades.map((grade) => (grade.id === from ? { ...grade, id: to } : grade)),
    ...(optimize?.stock && { optimize: { ...optimize, stock: optimize.stock.map(follow) } }),
  };
}

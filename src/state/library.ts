import { useMemo } from 'react';
import { GRADE_FAMILIES } from '../registry/grades';
import type { GradeFamily } from '../core/contracts/catalog';
import { gradeFromJson } from '../files/design-file/read';
import { withGrade } from '../core/design';
import { isReinforcement, type Grade } from '../core/grade';
import { InputError } from '../core/input-error';
import { LIMITS } from '../core/limits';
import { editDesign, getDesign, useDesignGrades } from './design';
import { libraryGrade, useUserGrades } from './user-grades';
import { useMarket } from './settings';
import { ownFirst } from '../registry/markets';

const MY_GRADES = 'My grades';
export const DESIGN_GRADES = 'In this design only';

/** What an id means now: the open design's definition wins over the library's. */
export function findGrade(id: string): Grade | undefined {
  return getDesign().grades.find((grade) => grade.id === id) ?? libraryGrade(id);
}

/** Adds or replaces a user's grade. If the open design holds that id, it follows, undoably. */
export function saveGrade(grade: Grade): void {
  // What could not be read back would be gone at the next visit.
  gradeFromJson(grade);
  const { grades } = useUserGrades.getState();
  const known = grades.some(({ id }) => id === grade.id);
  if (!known && grades.length >= LIMITS.maxGrades) {
    throw new InputError(`The library holds at most ${LIMITS.maxGrades} grades of your own.`);
  }
  useUserGrades.setState({
    grades: known ? grades.map((old) => (old.id === grade.id ? grade : old)) : [...grades, grade],
  });
  if (getDesign().grades.some(({ id }) => id === grade.id)) {
    editDesign((design) => withGrade(design, grade));
  }
}

/** Designs that use the grade keep their own copy. */
export function removeGrade(id: string): void {
  useUserGrades.setState(({ grades }) => ({ grades: grades.filter((grade) => grade.id !== id) }));
}

/** Every grade on offer, each id once, as `findGrade` defines it. Empty families are left out. */
export function useGradeFamilies(): readonly GradeFamily[] {
  const own = useUserGrades((library) => library.grades);
  const inDesign = useDesignGrades();
  const { families } = useMarket().standard;
  return useMemo(() => {
    const builtIn = new Set(GRADE_FAMILIES.flatMap(({ grades }) => grades.map(({ id }) => id)));
    const listed = new Set([...builtIn, ...own.map(({ id }) => id)]);
    const defined = new Map([...own, ...inDesign].map((grade) => [grade.id, grade]));
    return [
      { title: MY_GRADES, grades: own.filter(({ id }) => !builtIn.has(id)) },
      { title: DESIGN_GRADES, grades: inDesign.filter(({ id }) => !listed.has(id)) },
      ...ownFirst(GRADE_FAMILIES, (family) => families?.includes(family) ?? false),
    ]
      .filter(({ grades }) => grades.length > 0)
      .map((family) => ({
        ...family,
        grades: family.grades.map((grade) => defined.get(grade.id) ?? grade),
      }));
  }, [own, inDesign, families]);
}

const isTimber = (grade: Grade): boolean => !isReinforcement(grade);

/** The grades on offer that fit, as options under their families. By default, all timber. */
export function useGradeOptions(
  fits = isTimber,
): { value: string; label: string; group: string }[] {
  return useGradeFamilies().flatMap(({ title, grades }) =>
    grades.filter(fits).map(({ id }) => ({ value: id, label: id, group: title })),
  );
}

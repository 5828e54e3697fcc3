import type { GradeSection, Standard } from '../core/contracts/standard';
import type { Field } from '../core/field';
import { listOf } from '../core/format';
import type { Grade } from '../core/grade';
import { BOARD_FIELDS, E_FIELD, gradeNumber } from '../core/grade-fields';
import type { Band } from '../core/layup';
import { fromGradeField, notApplicable } from '../core/working/build';
import type { Input, MissingInput, NotApplicable } from '../core/working/types';

export interface OwnedSection extends GradeSection {
  /** The name of its standard. */
  readonly owner: string;
}

/** The standards' inputs of a grade. The methods need them, and may not import the registry. */
export const GRADE_SECTIONS: readonly OwnedSection[] = Object.values(
  import.meta.glob<Standard>(['./*/standard.ts', '../models/*/standard.ts'], {
    eager: true,
    import: 'default',
  }),
)
  .sort((a, b) => a.order - b.order)
  .flatMap(({ name, gradeSections = [] }) =>
    gradeSections.map((section) => ({ ...section, owner: name })),
  );

/** Every input of a grade that is a plain number, choice or flag. */
export const GRADE_FIELDS: readonly Field[] = [
  ...new Set([
    E_FIELD,
    ...BOARD_FIELDS,
    ...GRADE_SECTIONS.flatMap(({ groups }) => Object.values(groups).flat()),
  ]),
];

export function gradeField(path: string): Field {
  const field = GRADE_FIELDS.find((candidate) => candidate.path === path);
  if (!field) throw new Error(`A grade has no field "${path}".`);
  return field;
}

/** A grade's input with its origin. The caller has checked that the grade has it. */
export function fromGrade(grade: Grade, input: string | Field, symbol?: string): Input {
  return fromGradeField(grade, typeof input === 'string' ? gradeField(input) : input, symbol);
}

/** Which of `paths` the bands' grades lack. A zone's own joint strength counts as given. */
export function missingInputs(
  bands: readonly Band[],
  paths: readonly string[],
  neededFor: string,
): MissingInput[] {
  const missing = new Map<string, MissingInput>();
  for (const { grade, jointStrength } of bands) {
    for (const path of paths) {
      const value = path === 'fingerJointStrength' ? jointStrength : gradeNumber(grade, path);
      if (value === undefined)
        missing.set(`${path} ${grade.id}`, { grade: grade.id, path, neededFor });
    }
  }
  return [...missing.values()];
}

/** Words it as "… needs the characteristic density of DF-L1 and DF-L2." */
export function lacksInputs(method: string, missing: readonly MissingInput[]): NotApplicable {
  const labelsByGrades = new Map<string, string[]>();
  for (const path of new Set(missing.map((input) => input.path))) {
    const grades = listOf(missing.filter((input) => input.path === path).map(({ grade }) => grade));
    const { label } = gradeField(path);
    const labels = labelsByGrades.get(grades) ?? [];
    labelsByGrades.set(grades, [
      ...labels,
      label.replace(/^[A-Z](?=[a-z])/, (c) => c.toLowerCase()),
    ]);
  }
  const needs = [...labelsByGrades].map(([grades, labels]) => `the ${listOf(labels)} of ${grades}`);
  return notApplicable(`${method} needs ${needs.join('; ')}.`, missing);
}

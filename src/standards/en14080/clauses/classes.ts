import { COMBINED_CLASSES, HOMOGENEOUS_CLASSES, type GlClass } from '../tables/classes';

/** The values that decide a class by route B, and the step to which each is rounded first. */
export const ROUNDING_STEPS = {
  fmgk: 0.5,
  E0gmean: 100,
  ft0gk: 0.5,
  fc0gk: 0.5,
  densityK: 5,
} as const;

export type ClassProperty = keyof typeof ROUNDING_STEPS;

export const CLASS_PROPERTIES = Object.keys(ROUNDING_STEPS) as readonly ClassProperty[];

/** A value that is absent or `null` is not tested. */
type ClassValues = Readonly<Partial<Record<ClassProperty, number | null>>>;

export function roundForClass(property: ClassProperty, value: number): number {
  return Math.round(value / ROUNDING_STEPS[property]) * ROUNDING_STEPS[property];
}

/** The least unrounded value that meets the class. */
export function leastForClass(property: ClassProperty, glClass: GlClass): number {
  return roundForClass(property, glClass[property]) - ROUNDING_STEPS[property] / 2;
}

const misses = (values: ClassValues, glClass: GlClass, property: ClassProperty): boolean =>
  (values[property] ?? Infinity) < leastForClass(property, glClass);

/** The values that miss the class when both they and its figures are rounded. */
export function shortfalls(values: ClassValues, glClass: GlClass): ClassProperty[] {
  return CLASS_PROPERTIES.filter((property) => misses(values, glClass, property));
}

/** The classes of Table 5 or Table 4, from the weakest up. */
export function classesOf(homogeneous: boolean): readonly GlClass[] {
  return homogeneous ? HOMOGENEOUS_CLASSES : COMBINED_CLASSES;
}

/** The highest class that all the given values meet. */
export function highestClass(values: ClassValues, homogeneous: boolean): GlClass | undefined {
  return classesOf(homogeneous).findLast(
    (glClass) => !CLASS_PROPERTIES.some((property) => misses(values, glClass, property)),
  );
}

import { numberField, valueAt, type Field, type NumberField } from './field';
import type { Grade, Provenance } from './grade';
import { clamp } from './numbers';

export const E_FIELD = numberField('E', 'Mean modulus of elasticity', 'modulus', [500, 1e6], {
  symbol: 'E',
});

export const JOINT_FIELD: NumberField = numberField(
  'fingerJointStrength',
  'Finger-joint bending strength',
  'stress',
  [1, 200],
  { symbol: 'f_{m,j,k}', nullMeans: 'No joints' },
);

export const BOARD_FIELDS: readonly Field[] = [
  numberField('tension.characteristic', 'Board tension strength', 'stress', [1, 200], {
    symbol: 'f_{t,0,l,k}',
  }),
  numberField('tension.cov', 'COV of board tension strength', 'share', [0, 0.8]),
  numberField('tension.testLength', 'Tension test length', 'length', [150, 12_000]),
  numberField('covE', 'COV of the modulus', 'share', [0, 0.5]),
  numberField('densityK', 'Characteristic density', 'density', [100, 1500], { symbol: 'ρ_{l,k}' }),
  numberField('densityMean', 'Mean density', 'density', [100, 1500], { symbol: 'ρ_{l,mean}' }),
  numberField('boardLength', 'Board length', 'length', [600, 100_000]),
  JOINT_FIELD,
  numberField('fingerJointCov', 'COV of finger-joint strength', 'share', [0, 0.6]),
];

/** Estimate: 0.35 up to f_t = 14 MPa, falling linearly to 0.25 at 26 MPa. */
function defaultBoardCov(ft: number): number {
  return 0.35 - 0.1 * clamp((ft - 14) / 12, 0, 1);
}

const DEFAULTS = {
  covE: () => 0.13,
  boardLength: () => 4000,
  fingerJointCov: () => 0.16,
  'tension.testLength': () => 2000,
  'tension.cov': (grade: Grade) => defaultBoardCov(grade.tension?.characteristic ?? 0),
} satisfies Record<string, (grade: Grade) => number>;

export type DefaultedPath = keyof typeof DEFAULTS;

function defaultOf(grade: Grade, input: string | Field): number | undefined {
  const path = pathOf(input);
  if (Object.hasOwn(DEFAULTS, path)) return DEFAULTS[path as DefaultedPath](grade);
  return typeof input === 'object' && input.kind === 'number' ? input.fallback : undefined;
}

const pathOf = (input: string | Field): string => (typeof input === 'string' ? input : input.path);

/** A grade's number, or else its default. A standard's own default is on its field, so pass that. */
export function gradeNumber(
  grade: Grade,
  input: DefaultedPath | (NumberField & { fallback: number }),
): number;
export function gradeNumber(grade: Grade, input: string | Field): number | undefined;
export function gradeNumber(grade: Grade, input: string | Field): number | undefined {
  const value = valueAt(grade, pathOf(input));
  return typeof value === 'number' ? value : defaultOf(grade, input);
}

export function provenanceOf(grade: Grade, input: string | Field): Provenance {
  const path = pathOf(input);
  if (defaultOf(grade, input) !== undefined && valueAt(grade, path) === undefined) {
    return { origin: 'estimated', source: 'Default, typical of graded softwood' };
  }
  return grade.origins?.[path] ?? { origin: 'user', source: `Entered for ${grade.id}` };
}

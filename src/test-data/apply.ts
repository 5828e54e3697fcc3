import type { Offer } from '../core/contracts/test-kind';
import { GRADE_KINDS } from './kinds';
import { describeRange, isInRange, withValueAt } from '../core/field';
import { formatQuantity } from '../core/format';
import type { Grade } from '../core/grade';
import { GRADE_FIELDS } from '../standards/grade-inputs';
import { InputError } from '../core/input-error';
import type { Findings, GradeInput } from '../core/contracts/evaluator';

function checkRange({ path, value }: GradeInput): void {
  const field = GRADE_FIELDS.find((known) => known.path === path);
  if (field?.kind !== 'number' || typeof value !== 'number' || isInRange(field, value)) return;
  throw new InputError(
    `${field.label} comes out at ${formatQuantity(value, field.quantity, 'SI')}, and a grade takes ${describeRange(field, 'SI')}. Check the results and their units.`,
  );
}

/** The grade with the tests' values in place of its own. Each records the sample that it came from. */
export function withTestedInputs(
  base: Omit<Grade, 'E'> & Partial<Grade>,
  inputs: readonly GradeInput[],
  sample: string,
): Grade {
  inputs.forEach(checkRange);
  const replaced = (path: string): boolean =>
    inputs.some((input) => `${path}.`.startsWith(`${input.path}.`));
  const kept = Object.entries(base.origins ?? {}).filter(([path]) => !replaced(path));
  const origins = Object.fromEntries(kept);
  for (const { path, method, estimated, fromTests } of inputs) {
    const origin = estimated ? 'estimated' : 'user';
    origins[path] = { origin, source: `${sample}: ${method}`, ...(fromTests && { fromTests }) };
  }
  const grade = inputs.reduce((soFar, { path, value }) => withValueAt(soFar, path, value), base);
  if (grade.E === undefined) {
    throw new InputError(
      'A new grade needs a modulus of elasticity. Choose its column, or add these results to a grade that has one.',
    );
  }
  return { ...grade, E: grade.E, origins };
}

/** The grade that saving would give: a new one, `base` updated, or a copy of it under `id`. */
export function gradeFromTests(
  id: string,
  base: Grade | undefined,
  { inputs = [], standIns = [] }: Findings,
  sample: string,
): Grade {
  if (!base) {
    return withTestedInputs(
      { id, description: `From ${sample}` },
      [...inputs, ...standIns],
      sample,
    );
  }
  const copy = { ...base, id, description: `${base.id} with ${sample}` };
  return withTestedInputs(base.id === id ? base : copy, inputs, sample);
}

/** What the grade could be declared at, where it is of more use so than as tested. */
export function offerFor(grade: Grade): Offer | undefined {
  return Object.values(GRADE_KINDS)
    .map(({ offer }) => offer?.(grade))
    .find(Boolean);
}

import type { Origin } from '../../../../model/grade';
import { gradeField } from '../../../../model/grade-fields';
import { InputError } from '../../../../model/input-error';
import { RECIPE_FIELDS, type Recipe, type RecipeKey } from '../../../../model/inputs/d3737-recipe';
import { given, step } from '../../../working/build';
import type { Input, Step } from '../../../working/types';
import { clause } from '../terms';

/** One input of the new grade. Its step's id is the input's path. */
export interface Finding {
  readonly origin: Origin;
  readonly step: Step<number>;
}

type Working = Pick<Step<number>, 'value' | 'formula' | 'units' | 'note'> &
  Partial<Pick<Step, 'inputs'>>;

export function finding(
  path: string,
  origin: Origin,
  reference: string,
  working: Working,
): Finding {
  const field = gradeField(path);
  const quantity = field.kind === 'number' ? field.quantity : 'ratio';
  const { label, symbol } = field;
  const parts = { id: path, label, symbol, quantity, clause: clause(reference), ...working };
  return { origin, step: step(parts) };
}

export function has(recipe: Recipe, key: RecipeKey): boolean {
  return recipe.values?.[key] !== undefined;
}

export function entered(recipe: Recipe, key: RecipeKey): Input {
  const { label, symbol = label, quantity } = RECIPE_FIELDS[key];
  const value = recipe.values?.[key];
  if (value === undefined) throw new InputError(`${label} is missing.`);
  return given(symbol, value, quantity, 'user', label);
}

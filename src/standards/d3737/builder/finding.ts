import type { Origin } from '../../../core/grade';
import { gradeField } from '../../grade-inputs';
import { InputError } from '../../../core/input-error';
import { RECIPE_FIELDS, type Recipe, type RecipeKey } from './recipe';
import { given, step, type Working } from '../../../core/working/build';
import type { Input, Step } from '../../../core/working/types';
import { clause } from '../clauses/terms';

/** One input of the new grade. Its step's id is the input's path. */
export interface Finding {
  readonly origin: Origin;
  readonly step: Step<number>;
}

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

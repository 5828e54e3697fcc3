import { amount, formatNumber } from '../../../core/format';
import { InputError } from '../../../core/input-error';
import { given, step } from '../../../core/working/build';
import type { StepGroup } from '../../../core/working/types';
import { clause } from '../clauses/terms';
import { gravityReduction } from './clear-wood';
import { entered } from './finding';
import type { Recipe } from './recipe';

/**
 * Whether weighed lumber counts as dense (6.1.6.3). Lumber that does not is refused. ASTM D2395, which
 * the clause names for the shrinkage, was not at hand, so the Wood Handbook's relation stands in.
 */
export function denseByWeighing(recipe: Recipe): StepGroup {
  const SG = entered(recipe, 'gravity');
  const density = entered(recipe, 'weighedDensity');
  const M = entered(recipe, 'weighedMoisture');
  const required = step({
    id: 'dense-gravity',
    label: 'Green specific gravity that every piece needs',
    symbol: 'SG_{min}',
    quantity: 'ratio',
    clause: clause('6.1.6.3 and 6.1.6.1'),
    formula: 'SG - less',
    inputs: { SG, less: gravityReduction(SG.value, 'dense') },
  });
  const water = given('ρ_{w}', 1000, 'density', 'published', 'The density of water');
  const least = step({
    id: 'dense-density',
    label: 'Least density on the scale',
    symbol: 'ρ_{min}',
    quantity: 'density',
    clause: 'Wood Handbook, chapter 4',
    formula: 'water * (1 + M) * G / (1 - 0.265 * G * (1 - M / 0.3))',
    inputs: { water, M, G: required },
    note: 'That specific gravity, with the water and the shrinkage at this moisture content. Sort out any lighter piece.',
  });
  const margin = step({
    id: 'dense-margin',
    label: 'Margin of the lightest piece',
    quantity: 'share',
    clause: clause('6.1.6.3'),
    formula: 'density / least - 1',
    inputs: { density, least },
  });
  if (margin.value < 0) {
    throw new InputError(
      `The lightest piece is not dense: it needs ${amount(least.value, 'density')} at this moisture content, for a green specific gravity of ${formatNumber(required.value, 2)} (ASTM D3737 6.1.6.3). Sort out lighter pieces, or choose another growth class.`,
    );
  }
  return { title: 'Dense by weighing', steps: [required, least, margin] };
}

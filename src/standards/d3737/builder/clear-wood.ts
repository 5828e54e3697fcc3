import { InputError } from '../../../core/input-error';
import type { Recipe, RecipeKey } from './recipe';
import { CHARACTERISTIC_TO_ALLOWABLE, type Growth } from '../tables/factors';
import { toleranceFactor } from '../../../core/statistics/tolerance';
import { given } from '../../../core/working/build';
import type { Input } from '../../../core/working/types';
import { fromStandard } from '../clauses/terms';
import { entered, finding, type Finding } from './finding';

// The stress indices of visually graded lumber, from tests on clear wood or on beams (6.1).

/** Table 1: the factors that turn green clear-wood values into dry, allowable ones. */
const CLEAR_WOOD_FACTORS = {
  rupture: { softwood: 0.476, hardwood: 0.435, seasoning: 1.35 },
  crushing: { softwood: 0.526, hardwood: 0.476, seasoning: 1.75 },
  clearE: { softwood: 1.095, hardwood: 1.095, seasoning: 1.2 },
  shear: { softwood: 0.244, hardwood: 0.222, seasoning: 1.13 },
} satisfies Partial<Record<RecipeKey, object>>;

function tableOne(
  recipe: Recipe,
  key: keyof typeof CLEAR_WOOD_FACTORS,
): Record<'k' | 'dry', Input> {
  const wood = recipe.d3737.species === 'hardwood' ? 'hardwood' : 'softwood';
  const row = CLEAR_WOOD_FACTORS[key];
  return {
    k: fromStandard('k', row[wood], `Table 1: multiplier for ${wood}s`),
    dry: fromStandard('k_{dry}', row.seasoning, 'Table 1: seasoning to 12 %'),
  };
}

function fifthPercentileIndex(
  recipe: Recipe,
  key: 'rupture' | 'crushing' | 'shear',
  path: string,
  reference: string,
  extra?: Input,
): Finding {
  const [mean, s] = [entered(recipe, key), entered(recipe, `${key}Sd`)];
  const { k, dry } = tableOne(recipe, key);
  return finding(path, 'user', reference, {
    formula: `(mean - 1.645 * s) * k * dry${extra ? ' * extra' : ''}`,
    inputs: { mean, s, k, dry, extra },
  });
}

export function bendingIndex(recipe: Recipe): Finding {
  const size = fromStandard('k_{size}', 0.743, '6.1.1: to a beam 12 in deep under uniform load');
  return fifthPercentileIndex(recipe, 'rupture', 'd3737.bendingStressIndex', '6.1.1', size);
}

export function compressionIndex(recipe: Recipe): Finding {
  return fifthPercentileIndex(recipe, 'crushing', 'd3737.compressionStressIndex', '6.1.2');
}

export function shearIndex(recipe: Recipe): Finding {
  const coarse =
    recipe.basis !== 'e-rated' &&
    recipe.growth === 'coarse' &&
    ['douglas-fir', 'southern-pine'].includes(recipe.d3737.species);
  const growth = coarse ? fromStandard('k_{coarse}', 0.7, '6.1.5: coarse grain') : undefined;
  return fifthPercentileIndex(recipe, 'shear', 'd3737.shearStressIndex', '6.1.5', growth);
}

/** Table 6's factor on the modulus of a lower grade, read with the edgewise strength ratio. */
export function gradeFactor({ d3737: { edgeStrengthRatio: ratio = 0 } }: Recipe): Input {
  const factor = ratio >= 0.55 ? 1 : ratio >= 0.45 ? 0.9 : 0.8;
  return fromStandard('k_{grade}', factor, `Table 6, at SR_{1} = ${ratio}`);
}

export function clearWoodModulus(recipe: Recipe): Finding {
  const inputs = {
    E: entered(recipe, 'clearE'),
    ...tableOne(recipe, 'clearE'),
    grade: gradeFactor(recipe),
  };
  return finding('E', 'user', '6.1.4 and 3.1.6.1', {
    formula: 'E * k * dry * grade',
    inputs,
  });
}

/** What a growth class takes off the mean specific gravity: 6.1.6.1, or 6.1.6.2 for light species. */
export function gravityReduction(gravity: number, growth: Growth): Input {
  const light = gravity <= 0.35;
  const reductions: Partial<Record<Growth, number>> = light
    ? { close: 0.03, medium: 0.04 }
    : { dense: 0.03, close: 0.05, medium: 0.06, coarse: 0.09 };
  const reduction = reductions[growth];
  if (reduction === undefined) {
    throw new InputError(
      `At a specific gravity of 0.35 or less, ASTM D3737 6.1.6.2 covers close and medium grain only, not ${growth}.`,
    );
  }
  return fromStandard('ΔSG', reduction, `${light ? '6.1.6.2' : '6.1.6.1'}: ${growth} grain`);
}

/** Eq 7. Without a growth class: 0.8 of the specific gravity, as 6.2.6 (3) asks. */
export function bearingIndex(recipe: Recipe, growth: Growth | undefined, note?: string): Finding {
  const SG = entered(recipe, 'gravity');
  const less = growth && gravityReduction(SG.value, growth);
  return finding('d3737.bearingStressIndex', 'user', '6.1.6, Eq 7', {
    formula: `(2674 * ${less ? '(SG - less)' : '0.8 * SG'} - 551.3) * (1.9 / 1.67)`,
    units: 'US',
    inputs: { SG, less },
    note,
  });
}

export function beamShearIndex(recipe: Recipe): Finding {
  const [mean, cov] = [entered(recipe, 'beamShear'), entered(recipe, 'beamShearCov')];
  const beams = entered(recipe, 'beams').value;
  const source = `Tolerance factor of ${beams} results: 5 % value, 75 % confidence`;
  const k = given('k', toleranceFactor(beams), 'ratio', 'calculated', source);
  return finding('d3737.beamShearStressIndex', 'user', '6.1.5.1', {
    formula: `mean * (1 - k * cov) / ${CHARACTERISTIC_TO_ALLOWABLE}`,
    inputs: { mean, k, cov },
    note: 'The strengths are taken as normally distributed. The test method of Annex A7 is not checked.',
  });
}

import { amount } from '../../../core/format';
import { InputError } from '../../../core/input-error';
import type { Recipe } from './recipe';
import { E_RATED_FACTORS, E_RATED_INDICES, LARGE_BEAM_VALUES } from '../tables/factors';
import { fromPsi, psi } from '../../../core/units';
import { step, type Term } from '../../../core/working/build';
import type { Step } from '../../../core/working/types';
import { clause, fromStandard, interpolate } from '../clauses/terms';
import { bearingIndex } from './clear-wood';
import { entered, finding, has, type Finding } from './finding';

/** So that a modulus typed as a whole number of MPa still reaches the figure in psi. */
const SLACK = 0.5;

function indexFromTable(recipe: Recipe, path: string, column: 1 | 2): Finding {
  const E = entered(recipe, 'ratedE');
  const rows = E_RATED_INDICES.map(
    (row) => [fromPsi(psi(row[0])), fromPsi(psi(row[column]))] as const,
  );
  const beyond = E.value > fromPsi(psi(2.3e6)) + SLACK;
  return finding(path, 'published', 'Table 3', {
    value: interpolate(rows, E.value),
    inputs: { E },
    note: beyond ? 'The table’s last row, since it ends there.' : 'Interpolated between the rows.',
  });
}

/** The bearing index (6.2.6). Lumber between the species' mean and its dense class counts as medium grain. */
function bearing(recipe: Recipe): Finding[] {
  if (!has(recipe, 'gravity')) return [];
  const table = LARGE_BEAM_VALUES[recipe.d3737.species];
  const mean = table?.medium ? fromPsi(table.medium.E) : entered(recipe, 'speciesE').value;
  const dense = table?.dense ? fromPsi(table.dense.E) : (recipe.values?.denseE ?? Infinity);
  const E = entered(recipe, 'ratedE').value + SLACK;
  if (E >= dense) {
    return [bearingIndex(recipe, 'dense', `Dense: E reaches ${amount(dense, 'stress')} (6.2.6).`)];
  }
  const least = mean - fromPsi(psi(300_000));
  const limit = `${amount(least, 'stress')}, the species’ mean less 300,000 psi (6.2.6).`;
  return E >= least
    ? [bearingIndex(recipe, 'medium', `Medium grain: E reaches ${limit}`)]
    : [bearingIndex(recipe, undefined, `E is below ${limit}`)];
}

export function eRatedFindings(recipe: Recipe): Finding[] {
  const E = entered(recipe, 'ratedE');
  if (E.value + SLACK < fromPsi(psi(E_RATED_INDICES[0][0]))) {
    throw new InputError(
      'Table 3 has no stress index below a modulus of 1.6 × 10⁶ psi (11,032 MPa).',
    );
  }
  const row = E_RATED_FACTORS[recipe.edge];
  const note = `For edge knots of ${recipe.edge}.`;
  const fromTable = (key: string, value: number): Finding =>
    finding(`d3737.${key}`, 'published', 'Table 7', { value, note });
  return [
    finding('E', 'user', '6.2.4', { formula: 'E', inputs: { E } }),
    indexFromTable(recipe, 'd3737.bendingStressIndex', 1),
    indexFromTable(recipe, 'd3737.compressionStressIndex', 2),
    fromTable('minStrengthRatio', row.flatwise),
    finding('d3737.edgeStrengthRatio', 'derived', '7.2.2.1', {
      formula: '(1 - Y)^2',
      inputs: { Y: fromStandard('Y_{2}', row.edgeKnot, `A2.3: edge knots of ${recipe.edge}`) },
      note: 'The section modulus left beside the edge knot. Table 7 is only the floor of Eq 9.',
    }),
    fromTable('compressionStrengthRatio', row.compression),
    fromTable('maxEdgeKnot', row.edgeKnot),
    ...bearing(recipe),
  ];
}

/** What quality control must hold the sorted lumber to. */
export function fifthPercentileModulus(E: Term): Step<number> {
  return step({
    id: 'fifth-percentile-modulus',
    label: 'Least 5th percentile of the modulus',
    symbol: 'E_{05}',
    quantity: 'modulus',
    clause: clause('Eq A2.1'),
    formula: '0.955 * E - 233000',
    units: 'US',
    inputs: { E },
  });
}

import type { BeamResults } from '../../../core/contracts/evaluator';
import type { Layup } from '../../../core/layup';
import { BENDING, lowerLimit, MODULUS, summarize } from '../../../core/test-data/limit';
import { dimensions, fromDesign, given, step } from '../../../core/working/build';
import { detailOf } from '../../../core/working/detail';
import type { MethodResult, Step } from '../../../core/working/types';
import { volumeExponent } from '../clauses/end-use';
import { VOLUME_EFFECT, LOADING_FACTORS } from '../clauses/size';
import { CHARACTERISTIC_TO_ALLOWABLE } from '../tables/factors';

const CLAUSE = 'ISO/TR 19623 5.7';

/** Eq 12 is not capped here: a small test beam is stronger than the standard one, and gives that back. */
function atStandardBeam(layup: Layup, allowable: Step<number>): Step<number> {
  const { loading } = layup;
  const x = volumeExponent(layup);
  return step({
    id: 'reference',
    label: 'Reference value, at the standard beam',
    symbol: 'F_{bx}',
    quantity: 'stress',
    clause: 'ASTM D3737 8.5, Eq 12 without its cap',
    formula: `F / (C * ${VOLUME_EFFECT})`,
    units: 'US',
    inputs: {
      F: allowable,
      C: given('C_{load}', LOADING_FACTORS[loading], 'ratio', 'published', 'ASTM D3737 Table 9'),
      ...dimensions(layup, 'b', 'd', 'L'),
      x: fromDesign('x', x, 'count'),
    },
  });
}

/** The allowable bending stress that beam tests support. */
export function valueByTesting({ layup, strengths, moduli }: BeamResults): MethodResult {
  const E = moduli && summarize(moduli, MODULUS);
  const bending = lowerLimit(strengths, BENDING, { basis: 'lognormal', clause: CLAUSE });
  const allowable = step({
    id: 'allowable',
    label: 'Allowable bending stress, at the size tested',
    symbol: 'F_{b}',
    quantity: 'stress',
    clause: CLAUSE,
    formula: `f / ${CHARACTERISTIC_TO_ALLOWABLE}`,
    inputs: { f: bending.limit },
  });
  const reference = layup.reinforced ? undefined : atStandardBeam(layup, allowable);
  const compare = reference ? ' Compare the reference value with the F_{bx} of ASTM D3737.' : '';
  const detail = detailOf({
    headline: allowable,
    summary: [bending.limit, reference, E?.mean],
    governs: `The 5 % value over ${CHARACTERISTIC_TO_ALLOWABLE}, at the size and loading tested.${compare}`,
    groups: [
      { title: 'Bending strength', steps: [...bending.steps, allowable, reference] },
      { title: 'Modulus of elasticity', steps: E?.steps ?? [] },
    ],
  });
  return { status: 'ok', detail };
}

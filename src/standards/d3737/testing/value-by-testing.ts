import type { BeamResults } from '../../../core/contracts/evaluator';
import { BENDING, lowerLimit, MODULUS, summarize } from '../../../core/test-data/limit';
import { dimensions, fromDesign, given } from '../../../core/working/build';
import { detailOf } from '../../../core/working/detail';
import type { MethodResult } from '../../../core/working/types';
import { Worksheet } from '../../../core/working/worksheet';
import { volumeExponent } from '../clauses/end-use';
import { VOLUME_EFFECT, LOADING_FACTORS } from '../clauses/size';
import { CHARACTERISTIC_TO_ALLOWABLE } from '../tables/factors';

const CLAUSE = 'ISO/TR 19623 5.7';

/** The allowable bending stress that beam tests support. */
export function valueByTesting({ layup, strengths, moduli }: BeamResults): MethodResult {
  const E = moduli && summarize(moduli, MODULUS);
  const bending = lowerLimit(strengths, BENDING, { basis: 'lognormal', clause: CLAUSE });
  const sheet = new Worksheet();
  sheet.begin('Bending strength', bending.steps);
  const allowable = sheet.calculate(
    ['allowable', 'Allowable bending stress, at the size tested', 'F_{b}', 'stress'],
    CLAUSE,
    `f / ${CHARACTERISTIC_TO_ALLOWABLE}`,
    { f: bending.limit },
  );
  const C = given(
    'C_{load}',
    LOADING_FACTORS[layup.loading],
    'ratio',
    'published',
    'ASTM D3737 Table 9',
  );
  const x = fromDesign('x', volumeExponent(layup), 'count');
  // Eq 12 is not capped here: a small test beam is stronger than the standard one, and gives that back.
  const reference =
    !layup.reinforced &&
    sheet.calculate(
      ['reference', 'Reference value, at the standard beam', 'F_{bx}', 'stress'],
      'ASTM D3737 8.5, Eq 12 without its cap',
      `F / (C * ${VOLUME_EFFECT})`,
      { F: allowable, C, ...dimensions(layup, 'b', 'd', 'L'), x },
      { units: 'US' },
    );
  sheet.begin('Modulus of elasticity', E?.steps);
  const compare = reference ? ' Compare the reference value with the F_{bx} of ASTM D3737.' : '';
  const detail = detailOf({
    headline: allowable,
    summary: [bending.limit, reference, E?.mean],
    governs: `The 5 % value over ${CHARACTERISTIC_TO_ALLOWABLE}, at the size and loading tested.${compare}`,
    groups: sheet.groups,
  });
  return { status: 'ok', detail };
}

import { amount } from '../../../core/format';
import { Worksheet } from '../../../core/working/worksheet';
import { STANDARD_LAMINATIONS } from '../tables/grades';
import { FEWEST_TESTS } from '../../../core/test-data/settings';
import { shapeFormula } from '../clauses/weibull';
import { info } from '../../../core/working/build';
import {
  BASIS_NAMES,
  basisOf,
  lowerLimit,
  MODULUS,
  summarize,
  type Subject,
} from '../../../core/test-data/limit';
import { countOf, modulusInputs } from '../../../core/test-data/grade-inputs';
import {
  evaluation,
  fromUser,
  numberSetting,
  optionalResults,
  resultsOf,
} from '../../../core/test-data/study';
import type { Evaluation, Study } from '../../../core/contracts/evaluator';

const STANDARD_LENGTH = 1800;
const PAIR: Subject = { id: 'pair', name: 'pair strength', symbol: 'f_{t}', quantity: 'stress' };
const RULE = 'a grade needs';

export function bondedPairs(study: Study): Evaluation {
  const basis = basisOf(study);
  const clause = 'ISO/TR 19623 6.2.2.3';
  const pair = lowerLimit(resultsOf(study, 'tension', PAIR.name, FEWEST_TESTS, RULE), PAIR, {
    basis,
    clause,
  });
  const moduli = optionalResults(study, 'E', 'modulus', FEWEST_TESTS, RULE);
  const E = moduli && summarize(moduli, MODULUS);
  const length = numberSetting(study, 'testLength', 'test length');
  const sheet = new Worksheet();
  sheet.begin('Tension strength', pair.steps);
  const shape = sheet.add(
    shapeFormula.step({ V: pair.cov }, { id: 'shape', symbol: 'β', note: undefined }),
  );
  const characteristic = sheet.calculate(
    ['characteristic', 'Bonded-pair tension strength', 'f_{t,bp,05}', 'stress'],
    'ISO/TR 19623 Formula 21',
    `f * (a / ${STANDARD_LENGTH})^(1 / beta)`,
    { f: pair.limit, a: fromUser('a', length, 'length'), beta: shape },
    { units: 'SI', note: 'At the standard test length.' },
  );
  sheet.begin('Modulus of elasticity', E?.steps);
  const matched = STANDARD_LAMINATIONS.findLast(
    (grade) => characteristic.value >= grade.pairTension && (E?.mean.value ?? Infinity) >= grade.E,
  );
  const compared = E ? 'strength and modulus' : 'strength';
  return evaluation(
    {
      headline: characteristic,
      summary: [pair.n, pair.mean, pair.cov, E?.mean, E?.cov],
      governs: matched
        ? `In ${compared} the pairs reach ${matched.name}, whose joints need ${amount(matched.joint, 'stress')} in bending.`
        : `In ${compared} the pairs fall short of the lowest standard lamination.`,
      groups: sheet.groups,
      notes: [
        info(
          'The pairs must contain finger joints from your own line. A grade made from them is a custom lamination.',
        ),
      ],
    },
    {
      inputs: [
        {
          path: 'bondedPair.characteristic',
          value: characteristic.value,
          method: countOf(
            pair,
            `${BASIS_NAMES[basis]} 5 % value at 75 % confidence`,
            `tested over ${amount(length, 'length')}`,
          ),
        },
        { path: 'bondedPair.cov', value: pair.cov.value, method: countOf(pair) },
        ...modulusInputs(E),
      ],
    },
  );
}

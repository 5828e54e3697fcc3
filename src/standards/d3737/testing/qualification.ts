import { FEWEST_TESTS } from '../../../core/test-data/settings';
import { Worksheet } from '../../../core/working/worksheet';
import { FEWEST } from '../test-kinds';
import { fifthPercentileModulus } from '../builder/e-rated';
import { LUMBER_FACTORS, QUALIFICATION_FACTOR } from '../clauses/end-joints';
import { quantile, sorted } from '../../../core/statistics/sample';
import { info, step } from '../../../core/working/build';
import type { Step } from '../../../core/working/types';
import { criterion, verdictOn, type Criterion } from './criteria';
import {
  basisOf,
  lowerLimit,
  MODULUS,
  summarize,
  type Subject,
} from '../../../core/test-data/limit';
import {
  evaluation,
  fromUser,
  numberSetting,
  optionalResults,
  resultsOf,
  Unmet,
} from '../../../core/test-data/study';
import type { Evaluation, Study } from '../../../core/contracts/evaluator';

const TENSION: Subject = {
  id: 'tension',
  name: 'tension strength',
  symbol: 'f_{t}',
  quantity: 'stress',
};
const SAMPLE_RULE = 'ASTM D3737 A1.1.1.2 asks for';
/** The shortest tension test in mm: 8 ft, which A1.3.1 also gives as 2.4 m. */
const SHORTEST_GAGE = 2400;

function modulusCriteria(study: Study, values: readonly number[], sheet: Worksheet): Criterion[] {
  const E = summarize(values, MODULUS);
  sheet.begin('Modulus of elasticity', E.steps);
  // A1.2.2 lets the sample's mean fall short by what chance would explain.
  const a1 = 'ASTM D3737 Eq A1.1';
  const E0 = numberSetting(study, 'targetE', 'modulus of the grade to replace');
  const target = sheet.read(
    ['E.target', 'Modulus of the grade to replace', 'E_{0}', 'modulus'],
    a1,
    E0,
  );
  const allowed = sheet.calculate(
    ['E.allowed', 'Mean modulus with its allowance', 'E_{q}', 'modulus'],
    a1,
    'E * (1 + 0.237 * V)',
    { E: E.mean, V: E.cov },
  );
  if (study.settings.eRated !== true) return [criterion('modulus (A1)', allowed, target, sheet)];

  const a2 = 'ASTM D3737 A2.2.1';
  const rated = sheet.read(
    ['E.rated', 'Mean modulus of the E-rated grade', 'E_{0}', 'modulus'],
    a2,
    E0,
  );
  const low = sheet.read(
    ['E.low', '5th percentile of the modulus', 'E_{05}', 'modulus'],
    a2,
    quantile(sorted(values), 0.05),
    'Counted in the sample, linear between neighbors.',
  );
  const lowTarget = sheet.add(fifthPercentileModulus(target));
  return [
    criterion('modulus (A1)', allowed, target, sheet),
    criterion('mean modulus (A2)', E.mean, rated, sheet),
    criterion('5th percentile of the modulus (A2)', low, lowTarget, sheet),
  ];
}

function multipleOf(factor: number, symbol: string, stress: number, clause: string): Step<number> {
  return step({
    id: 'tension.required',
    label: 'Required 5 % value',
    symbol: 'f_{t,req}',
    quantity: 'stress',
    clause,
    formula: factor === 1 ? 'F' : `${factor} * F`,
    inputs: { F: fromUser(symbol, stress, 'stress') },
  });
}

function tensionCriterion(study: Study, values: readonly number[], sheet: Worksheet): Criterion {
  if (numberSetting(study, 'testLength', 'test length') < SHORTEST_GAGE) {
    throw new Unmet(
      'ASTM D3737 A1.3.1 needs tension tests over at least 8 ft. Shorter ones overstate the strength.',
    );
  }
  const tension = lowerLimit(values, TENSION, {
    basis: basisOf(study),
    clause: 'ASTM D3737 A1.3.2',
  });
  sheet.begin('Tension strength', tension.steps);
  const [, factor] =
    Object.entries(LUMBER_FACTORS).find(([use]) => use === study.settings.use) ?? [];
  const stress = factor
    ? numberSetting(study, 'allowable', 'allowable bending stress')
    : numberSetting(study, 'targetTension', '5 % tension strength of the grade to replace');
  const required = factor
    ? multipleOf(factor, 'F_{b}', stress, 'ASTM D3737 A1.3.3')
    : multipleOf(1, 'f_{t,05,0}', stress, 'ASTM D3737 A1.3.4');
  return criterion(TENSION.name, tension.limit, sheet.add(required), sheet);
}

export function laminations(study: Study): Evaluation {
  const moduli = optionalResults(study, 'E', 'modulus', FEWEST.moduli, SAMPLE_RULE);
  const strengths = optionalResults(study, 'tension', TENSION.name, FEWEST.tensions, SAMPLE_RULE);
  if (!moduli && !strengths)
    throw new Unmet('Choose the columns that hold the modulus and the tension strength.');
  const sheet = new Worksheet();
  const criteria = moduli ? modulusCriteria(study, moduli, sheet) : [];
  if (strengths) criteria.push(tensionCriterion(study, strengths, sheet));
  const lacking = moduli ? (strengths ? undefined : 'tension tests') : 'tests of the modulus';
  const { verdict, governs, table } = verdictOn(criteria, 'ASTM D3737 A1', lacking);
  return evaluation({
    headline: verdict,
    summary: criteria.map(({ margin }) => margin),
    governs,
    groups: [...sheet.groups, { title: 'Verdict', steps: [verdict] }],
    tables: [table],
    notes: [
      info(
        'The result holds for the width tested and the next smaller one (A1.1.1). Your report must also give the specific gravity (A1.1) and, for E-rated lumber, the limit on edge knots (A2.3).',
      ),
    ],
  });
}

export function endJoints(study: Study): Evaluation {
  const clause = 'ISO/TR 19623 5.6';
  const rule = 'a qualification needs';
  const values = resultsOf(study, 'tension', 'joint strength', FEWEST_TESTS, rule);
  const joint = lowerLimit(values, TENSION, { basis: basisOf(study), clause });
  const level = numberSetting(study, 'allowable', 'qualification stress level');
  const sheet = new Worksheet();
  sheet.begin('End joints', joint.steps);
  const required = sheet.add(multipleOf(QUALIFICATION_FACTOR, 'QSL', level, clause));
  const check = criterion('joint strength', joint.limit, required, sheet);
  const highest = sheet.calculate(
    ['highest', 'Highest stress level that these joints carry', 'QSL_{max}', 'stress'],
    clause,
    `f / ${QUALIFICATION_FACTOR}`,
    { f: joint.limit },
  );
  const { verdict, governs } = verdictOn([check], clause);
  return evaluation({
    headline: sheet.add(verdict),
    summary: [joint.limit, required, check.margin, highest],
    governs,
    groups: sheet.groups,
    notes: [
      info(
        'The rule is for full-size 2 × 6 joints in tension over a gage length of 2 ft, and for one species, adhesive and treatment.',
      ),
    ],
  });
}

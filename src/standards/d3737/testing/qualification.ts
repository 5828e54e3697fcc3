import { FEWEST_TESTS } from '../../../core/test-data/settings';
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

interface Checks {
  readonly steps: readonly Step[];
  readonly criteria: readonly Criterion[];
}

const withMargins = (steps: readonly Step[], criteria: readonly Criterion[]): Checks => ({
  steps: [...steps, ...criteria.map(({ margin }) => margin)],
  criteria,
});

function modulusChecks(study: Study, values: readonly number[]): Checks {
  const E = summarize(values, MODULUS);
  const quantity = 'modulus';
  // A1.2.2 lets the sample's mean fall short by what chance would explain.
  const a1 = 'ASTM D3737 Eq A1.1';
  const target = step({
    id: 'E.target',
    label: 'Modulus of the grade to replace',
    symbol: 'E_{0}',
    value: numberSetting(study, 'targetE', 'modulus of the grade to replace'),
    quantity,
    clause: a1,
  });
  const allowed = step({
    id: 'E.allowed',
    label: 'Mean modulus with its allowance',
    symbol: 'E_{q}',
    quantity,
    clause: a1,
    formula: 'E * (1 + 0.237 * V)',
    inputs: { E: E.mean, V: E.cov },
  });
  const steps = [...E.steps, target, allowed];
  const first = criterion('modulus (A1)', allowed, target);
  if (study.settings.eRated !== true) return withMargins(steps, [first]);

  const clause = 'ASTM D3737 A2.2.1';
  const meanTarget = {
    ...target,
    id: 'E.rated',
    label: 'Mean modulus of the E-rated grade',
    clause,
  };
  const low = step({
    id: 'E.low',
    label: '5th percentile of the modulus',
    symbol: 'E_{05}',
    value: quantile(sorted(values), 0.05),
    quantity,
    clause,
    note: 'Counted in the sample, linear between neighbors.',
  });
  const lowTarget = fifthPercentileModulus(target);
  return withMargins(
    [...steps, meanTarget, low, lowTarget],
    [
      first,
      criterion('mean modulus (A2)', E.mean, meanTarget),
      criterion('5th percentile of the modulus (A2)', low, lowTarget),
    ],
  );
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

function tensionChecks(study: Study, values: readonly number[]): Checks {
  if (numberSetting(study, 'testLength', 'test length') < SHORTEST_GAGE) {
    throw new Unmet(
      'ASTM D3737 A1.3.1 needs tension tests over at least 8 ft. Shorter ones overstate the strength.',
    );
  }
  const tension = lowerLimit(values, TENSION, {
    basis: basisOf(study),
    clause: 'ASTM D3737 A1.3.2',
  });
  const [, factor] =
    Object.entries(LUMBER_FACTORS).find(([use]) => use === study.settings.use) ?? [];
  const stress = factor
    ? numberSetting(study, 'allowable', 'allowable bending stress')
    : numberSetting(study, 'targetTension', '5 % tension strength of the grade to replace');
  const required = factor
    ? multipleOf(factor, 'F_{b}', stress, 'ASTM D3737 A1.3.3')
    : multipleOf(1, 'f_{t,05,0}', stress, 'ASTM D3737 A1.3.4');
  return withMargins(
    [...tension.steps, required],
    [criterion(TENSION.name, tension.limit, required)],
  );
}

export function laminations(study: Study): Evaluation {
  const moduli = optionalResults(study, 'E', 'modulus', FEWEST.moduli, SAMPLE_RULE);
  const strengths = optionalResults(study, 'tension', TENSION.name, FEWEST.tensions, SAMPLE_RULE);
  if (!moduli && !strengths)
    throw new Unmet('Choose the columns that hold the modulus and the tension strength.');
  const modulus = moduli && modulusChecks(study, moduli);
  const tension = strengths && tensionChecks(study, strengths);
  const criteria = [...(modulus?.criteria ?? []), ...(tension?.criteria ?? [])];
  const lacking = modulus ? (tension ? undefined : 'tension tests') : 'tests of the modulus';
  const { verdict, governs, table } = verdictOn(criteria, 'ASTM D3737 A1', lacking);
  return evaluation({
    headline: verdict,
    summary: criteria.map(({ margin }) => margin),
    governs,
    groups: [
      { title: 'Modulus of elasticity', steps: modulus?.steps ?? [] },
      { title: 'Tension strength', steps: tension?.steps ?? [] },
      { title: 'Verdict', steps: [verdict] },
    ],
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
  const required = multipleOf(QUALIFICATION_FACTOR, 'QSL', level, clause);
  const check = criterion('joint strength', joint.limit, required);
  const highest = step({
    id: 'highest',
    label: 'Highest stress level that these joints carry',
    symbol: 'QSL_{max}',
    quantity: 'stress',
    clause,
    formula: `f / ${QUALIFICATION_FACTOR}`,
    inputs: { f: joint.limit },
  });
  const { verdict, governs } = verdictOn([check], clause);
  return evaluation({
    headline: verdict,
    summary: [joint.limit, required, check.margin, highest],
    governs,
    groups: [
      { title: 'End joints', steps: [...joint.steps, required, check.margin, highest, verdict] },
    ],
    notes: [
      info(
        'The rule is for full-size 2 × 6 joints in tension over a gage length of 2 ft, and for one species, adhesive and treatment.',
      ),
    ],
  });
}

import type { GradeInput } from '../../../core/contracts/evaluator';
import { listOf } from '../../../core/format';
import { mapValues } from '../../../core/lists';
import {
  correlationMatrix,
  correlationPairs,
  VARIABLE_FIELDS,
  VARIABLE_NAMES,
  type Lamstock,
  type Variable,
  type VariableName,
} from '../inputs';
import { lamstockProblem } from '../lamstock-rule';
import { estimatedLamstock, lamstockProvenance } from '../lamstock';
import { FEWEST_TESTS } from '../../../core/test-data/settings';
import {
  bestFit,
  FAMILIES,
  fitsOf,
  fittedQuantile,
  normalScores,
  type Fit,
} from '../../../core/statistics/fit';
import { correlation } from '../../../core/statistics/sample';
import { step, warning } from '../../../core/working/build';
import { pairsOf } from '../../../core/test-data/describe';
import { summarize, type Summary } from '../../../core/test-data/limit';
import { countOf, modulusInputs } from '../../../core/test-data/grade-inputs';
import {
  evaluation,
  numberSetting,
  optionalResults,
  resultsOf,
  textStep,
  Unmet,
} from '../../../core/test-data/study';
import type { Evaluation, Study } from '../../../core/contracts/evaluator';

const CLAUSE = 'ASTM D7199 X1.2.1';
const RULE = 'a distribution needs';
const PAIRS = [
  ['E', 'UTS'],
  ['E', 'UCS'],
  ['UTS', 'UCS'],
] as const;
const FAMILY_NAMES = { normal: 'Normal', lognormal: 'Lognormal', weibull: 'Weibull' } as const;

interface Fitted {
  readonly summary: Summary;
  readonly fit: Fit;
  readonly variable: Variable;
}

const nameOf = (key: VariableName): string => VARIABLE_FIELDS[key].label.toLowerCase();

function variableOf({ family, center, spread }: Fit): Variable {
  if (family === 'weibull')
    return { distribution: family, shape: 1 / spread, scale: Math.exp(center) };
  if (family === 'normal') return { distribution: family, mean: center, cov: spread / center };
  return {
    distribution: family,
    mean: Math.exp(center + spread ** 2 / 2),
    cov: Math.sqrt(Math.expm1(spread ** 2)),
  };
}

function fitted(study: Study, key: VariableName, values: readonly number[]): Fitted {
  const { symbol = key, quantity } = VARIABLE_FIELDS[key];
  const summary = summarize(values, { id: key, name: nameOf(key), symbol, quantity });
  const fits = fitsOf(values);
  const asked = FAMILIES.find((family) => family === study.settings.family);
  // A normal distribution this wide would give strengths near or below zero.
  const eligible =
    summary.cov.value > 0.25 ? { ...fits, normal: { ...fits.normal, misfit: Infinity } } : fits;
  const fit = asked ? fits[asked] : bestFit(eligible);
  return { summary, fit, variable: variableOf(fit) };
}

export function lamstock(study: Study): Evaluation {
  const { numbers } = study.data;
  const E = fitted(study, 'E', resultsOf(study, 'E', nameOf('E'), FEWEST_TESTS, RULE));
  const tensions = resultsOf(study, 'UTS', nameOf('UTS'), FEWEST_TESTS, RULE);
  const UTS = fitted(study, 'UTS', tensions);
  const tested: Partial<Record<VariableName, Fitted>> = { E, UTS };
  for (const key of ['UCS', 'm', 'fingerJoint'] as const) {
    const values = optionalResults(study, key, nameOf(key), FEWEST_TESTS, RULE);
    if (values) tested[key] = fitted(study, key, values);
  }
  const testLength = numberSetting(study, 'testLength', 'test length');
  const jointless = tested.fingerJoint !== undefined || study.settings.fingerJointStrength === null;
  const asked = 'finger-joint bending strength, or tick "No joints",';
  const joint = jointless ? null : numberSetting(study, 'fingerJointStrength', asked);
  const standIn = {
    id: '',
    E: E.summary.mean.value,
    tension: {
      characteristic: fittedQuantile(fitsOf(tensions).lognormal, 0.05),
      cov: UTS.summary.cov.value,
    },
  };
  const estimate = estimatedLamstock(standIn, joint);
  if (!estimate) throw new Error('A grade with a tension strength has an estimated lamstock.');

  const correlations = PAIRS.map(([first, second], index) => {
    const pairs = pairsOf(numbers[first], numbers[second]);
    return step({
      id: `correlation.${first}.${second}`,
      label: `Correlation of ${first} with ${second}`,
      value: pairs
        ? correlation(normalScores(pairs[0]), normalScores(pairs[1]))
        : (correlationPairs(estimate.correlation)[index] ?? 0),
      quantity: 'ratio',
      clause: CLAUSE,
      estimated: !pairs,
      note: pairs
        ? `Of the normal scores of ${pairs[0].length} pieces.`
        : 'Too few pieces have both results, so this is the figure of the JCSS Probabilistic Model Code.',
    });
  });
  const [a = 0, b = 0, c = 0] = correlations.map(({ value }) => value);
  const block: Lamstock = {
    ...estimate,
    ...mapValues<string, Fitted, Variable>(tested, ({ variable }) => variable),
    testLength,
    correlation: correlationMatrix(a, b, c),
  };
  const problem = lamstockProblem(block);
  if (problem) throw new Unmet(`These results do not make a lamstock: ${problem}`);

  const untested = VARIABLE_NAMES.filter((key) => !tested[key] && block[key] !== undefined);
  const guessed = correlations.filter(({ estimated }) => estimated).length;
  const inputs: GradeInput[] = [
    { path: 'lamstock', value: block, method: countOf(UTS.summary) },
    ...VARIABLE_NAMES.flatMap((key): GradeInput[] => {
      const own = tested[key];
      const method = own
        ? countOf(own.summary, own.fit.family)
        : lamstockProvenance(standIn, key).source;
      return block[key] === undefined
        ? []
        : [{ path: `lamstock.${key}`, value: block[key], method, estimated: !own }];
    }),
    {
      path: 'lamstock.correlation',
      value: block.correlation,
      estimated: guessed > 0,
      method: `${3 - guessed} of 3 from tests${guessed > 0 ? ', the rest from the JCSS Probabilistic Model Code' : ''}`,
    },
    ...modulusInputs(E.summary),
  ];
  const groups = VARIABLE_NAMES.map((key) => {
    const own = tested[key];
    if (!own) return undefined;
    const label = `Distribution of ${nameOf(key)}`;
    const family = textStep(`${key}.family`, label, FAMILY_NAMES[own.fit.family], CLAUSE);
    return { title: VARIABLE_FIELDS[key].label, steps: [...own.summary.steps, family] };
  });
  return evaluation(
    {
      headline: UTS.summary.mean,
      summary: [
        UTS.summary.cov,
        E.summary.mean,
        tested.UCS?.summary.mean,
        tested.fingerJoint?.summary.mean,
        tested.m?.summary.mean,
        ...correlations,
      ],
      governs: `Distributions: ${listOf(Object.entries(tested).map(([key, { fit }]) => `${key === 'fingerJoint' ? 'joints' : key} ${fit.family === 'weibull' ? 'Weibull' : fit.family}`))}.`,
      groups: [...groups, { title: 'Correlations', steps: correlations }],
      notes: [
        untested.length > 0 &&
          warning(
            'untested-property',
            `Not in the table, and so estimated: the ${listOf(untested.map(nameOf))}.`,
          ),
      ],
    },
    { inputs },
  );
}

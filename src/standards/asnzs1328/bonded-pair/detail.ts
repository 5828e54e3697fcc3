import { amount } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import type { Maybe } from '../../../core/lists';
import { mostBy } from '../../../core/numbers';
import { termsOver, zoneAndGrade, zoneNumber } from '../../../core/section/terms';
import { fromDesign, fromStep, given, info, step } from '../../../core/working/build';
import { detailOf } from '../../../core/working/detail';
import type { Detail, Step } from '../../../core/working/types';
import type { Distribution } from '../../../models/beam-test/distribution';
import { fromGrade } from '../../grade-inputs';
import { clauseOf } from '../../iso-tr-19623';
import { calculateAsnzs1328, gradeReached } from '../clauses/calculate';
import { directStrength, laminationsAtStandardDepth } from '../clauses/direct-method';
import { gradeRuns, PAIR_COV, PAIR_TENSION } from '../clauses/laminations';
import { modelNotes } from '../clauses/range';
import { basisAtThisDepth } from '../clauses/verdict';
import { FEWEST_RELIABLE_LAMINATIONS } from '../clauses/weibull';
import { STANDARD_BEAM } from '../tables/grades';

const CLAUSE = clauseOf('6.3.4 (our reconstruction)');

function fifthPercentileStep(layup: Layup, { p05, beams }: Distribution): Step<number> {
  const { inputs } = termsOver(gradeRuns(layup.bands), '', '', (run) => {
    const zone = zoneNumber(run);
    return {
      ft: fromGrade(run.grade, PAIR_TENSION, `f_{t,${zone}}`),
      V: fromGrade(run.grade, PAIR_COV, `V_{${zone}}`),
      E: fromGrade(run.grade, 'E', `E_{${zone}}`),
      covE: fromGrade(run.grade, 'covE', `V_{E,${zone}}`),
    };
  });
  return step({
    id: 'p05',
    label: 'Simulated, this depth',
    symbol: 'f_{b,05}',
    value: p05,
    quantity: 'stress',
    clause: CLAUSE,
    inputs: {
      beams: fromDesign('Beams', beams, 'count'),
      seed: fromDesign('Seed', layup.seed, 'count'),
      ...inputs,
    },
    note: 'One beam in twenty is weaker, under third-point load over 18 depths. Each lamination draws its own modulus and Weibull strength, and the first to break ends the test.',
  });
}

function statisticsSteps(distribution: Distribution, estimated: boolean): Maybe<Step>[] {
  const { mean, cov, p05Interval } = distribution;
  const common = { clause: CLAUSE, quantity: 'stress', estimated } as const;
  const note = '95 % confidence. It covers the number of beams alone, not the error of the model.';
  const limit = (end: 'low' | 'high', label: string): Maybe<Step> =>
    p05Interval && step({ ...common, id: `p05.${end}`, label, value: p05Interval[end], note });
  return [
    limit('low', '5 % value, lower confidence limit'),
    limit('high', '5 % value, upper confidence limit'),
    step({ ...common, id: 'mean', label: 'Mean strength', value: mean }),
    step({ ...common, id: 'cov', label: 'COV of strength', value: cov, quantity: 'share' }),
  ];
}

/** The simulated value moved to the standard depth, by the size effect of the same model in closed form. */
function standardDepthSteps(
  layup: Layup,
  p05: Step<number>,
): [Step<number>, Step<number>, Step<number>] {
  const closedForm = (id: string, where: string, symbol: string, count: number): Step<number> =>
    step({
      id,
      label: `With no scatter in the modulus, ${where}`,
      symbol,
      value: directStrength(layup, count).strength,
      quantity: 'stress',
      clause: clauseOf('Formula 23, summed over zones'),
    });
  const own = closedForm('exact', 'this depth', 'f_{N}', layup.laminations);
  const standardCount = laminationsAtStandardDepth(layup);
  const standard = closedForm('exact.standard', 'standard depth', 'f_{std}', standardCount);
  const moved = step({
    id: 'p05.standard',
    label: 'Simulated, standard depth',
    symbol: 'f_{b,05}',
    quantity: 'stress',
    clause: CLAUSE,
    formula: 'f * (standard / own)',
    inputs: { f: p05, standard, own },
    note: `For a beam of the same proportions, ${amount(STANDARD_BEAM.depth, 'length')} deep.`,
  });
  return [own, standard, moved];
}

/**
 * An unbalanced mix of standard laminations has no other way to a grade (6.2.3.1). It is judged on
 * the lower confidence limit, so that a lucky seed or a short run does not raise it.
 */
function gradeSteps(
  layup: Layup,
  { p05Interval }: Distribution,
  p05: Step<number>,
  moved: Step<number>,
): Step[] {
  const calculation = calculateAsnzs1328(layup);
  if (calculation.status !== 'ok' || calculation.balanced || calculation.custom) return [];
  const grade = {
    id: 'grade',
    label: 'Grade by simulation',
    quantity: 'count',
    clause: clauseOf('6.2.3.1 and Table 15'),
  } as const;
  if (!p05Interval) return [step({ ...grade, value: 'Too few beams' })];
  const bending = step({
    id: 'p05.standard.low',
    label: 'Lower confidence limit, standard depth',
    symbol: 'f_{b,05,low}',
    quantity: 'stress',
    clause: CLAUSE,
    formula: 'f * (low / own)',
    inputs: {
      f: fromStep(moved, 'f_{b,05,std}'),
      low: given('f_{low}', p05Interval.low, 'stress', 'calculated', 'Lower confidence limit'),
      own: p05,
    },
  });
  const ft = given(
    'f_{t,05}',
    calculation.ft,
    'stress',
    'calculated',
    'The first zone to fail in tension',
  );
  const E = given('E_{mean}', calculation.E, 'modulus', 'calculated', 'Transformed section');
  const value = gradeReached({ ...calculation, fb: bending.value })?.name ?? 'No grade';
  const note =
    'The highest composite grade whose bending strength, tension strength and stiffness are met, with the bottom in tension.';
  return [bending, step({ ...grade, value, inputs: { fb: bending, ft, E }, note })];
}

export function buildDetail(layup: Layup, distribution: Distribution): Detail {
  const p05 = fifthPercentileStep(layup, distribution);
  const [own, standard, moved] = standardDepthSteps(layup, p05);
  const grade = gradeSteps(layup, distribution, p05, moved);
  const likeliest = mostBy(directStrength(layup, layup.laminations).zones, ({ share }) => share);
  // A shallow beam's own value runs high, so the one at the standard depth leads.
  const [lead, other] =
    layup.laminations < FEWEST_RELIABLE_LAMINATIONS ? [moved, p05] : [p05, moved];
  return detailOf({
    headline: grade.at(-1) ?? lead,
    summary: [grade.length > 0 && lead, other, 'mean'],
    governs: `A weak beam most likely breaks in ${zoneAndGrade(likeliest.band)}.`,
    groups: [
      { title: 'Simulated beams', steps: [p05, ...statisticsSteps(distribution, p05.estimated)] },
      { title: 'At the standard depth', steps: [own, standard, moved, ...grade] },
    ],

    notes: [
      ...modelNotes(layup),
      info(
        'Any scatter in stiffness lowers the result: a stiff lamination draws more stress, and is taken to be no stronger for it (6.2.2.3).',
      ),
    ],

    comparables: [
      {
        label: 'AS/NZS 1328, bonded-pair simulation',
        step: p05.id,
        level: 'characteristic',
        size: 'this beam',
        basis: basisAtThisDepth(layup.laminations),
      },
    ],
  });
}

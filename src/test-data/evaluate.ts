import { mapValues } from '../core/lists';
import { GRADE_TAG } from '../core/test-data/settings';
import type { TestKind } from '../core/contracts/test-kind';
import type { KindId } from './kinds';
import { kindTested } from './variants';
import { FEWEST_RESULTS } from '../core/statistics/characteristic';
import { info, notApplicable, warning } from '../core/working/build';
import { beams } from './beams';
import { beamsTemplate, statisticsTemplate } from './templates';
import {
  compareGroups,
  correlations,
  describeAll,
  type Correlation,
  type Description,
  type GroupSummary,
} from '../core/test-data/describe';
import { lowerLimit } from '../core/test-data/limit';
import { withStresses } from './loads';
import { evaluation, groupsOf, resultsOf, Unmet } from '../core/test-data/study';
import type {
  Evaluation,
  Evaluator,
  Evaluators,
  EvaluatorsModule,
  Study,
  Template,
  TestData,
} from '../core/contracts/evaluator';

function statistics(study: Study): Evaluation {
  const values = resultsOf(study, 'value', 'column', FEWEST_RESULTS, 'a 5 % value needs');
  const subject = { id: 'value', name: 'results', symbol: 'x', quantity: 'ratio' } as const;
  const { n, mean, cov, limit, steps } = lowerLimit(values, subject, {
    basis: 'lognormal',
    clause: 'Sample statistics',
  });
  if (!Number.isFinite(cov.value))
    throw new Unmet('The column holds numbers too large to be test results.');
  return evaluation({
    headline: limit,
    summary: [n, mean, cov],
    governs: 'Lognormal, at 75 % confidence, in the file’s own unit.',
    groups: [{ title: 'Statistics', steps }],
  });
}

const STANDARDS = Object.values(
  import.meta.glob<EvaluatorsModule>('../standards/*/evaluators.ts', { eager: true }),
);
const BEAM_VERDICTS = STANDARDS.flatMap(({ beamVerdict }) => beamVerdict ?? []).sort(
  (a, b) => a.order - b.order,
);
const EVALUATORS: Evaluators = {
  beams: { evaluate: (study) => beams(study, BEAM_VERDICTS), template: beamsTemplate },
  statistics: { evaluate: statistics, template: statisticsTemplate },
  ...Object.fromEntries(STANDARDS.flatMap(({ evaluators }) => Object.entries(evaluators))),
};

function evaluatorOf(kind: KindId): Evaluator {
  const evaluator = EVALUATORS[kind];
  if (!evaluator) throw new Error(`The kind of test "${kind}" has no evaluator.`);
  return evaluator;
}

export const templateOf = (kind: KindId): Template => evaluatorOf(kind).template();

const THREE_POINT = warning(
  'outside-model',
  'The standards test with two loads. One load at midspan stresses less of the wood, so these strengths run high.',
);

/** Data that do not meet a method's conditions give the reason, and no value. */
function unlessUnmet(run: () => Evaluation): Evaluation {
  try {
    return run();
  } catch (error) {
    if (error instanceof Unmet) return notApplicable(error.message);
    throw error;
  }
}

export function evaluate(kind: KindId, given: Study): Evaluation {
  return unlessUnmet(() => {
    const { study, formula } = withStresses(kindTested(kind, given.settings), given);
    const found = evaluatorOf(kind).evaluate(study);
    if (!formula || found.status !== 'ok') return found;
    const notes = [...found.detail.notes, info(`Each strength is ${formula}.`)];
    if (study.settings.loading === 'midspan' && study.settings.mode !== 'tension')
      notes.unshift(THREE_POINT);
    return { ...found, detail: { ...found.detail, notes } };
  });
}

/** The same for a study whose failure loads are already turned into strengths. */
export function evaluateStrengths(kind: KindId, study: Study): Evaluation {
  return unlessUnmet(() => evaluatorOf(kind).evaluate(study));
}

export interface GradeResult {
  /** Empty for the rows that name no grade. */
  readonly name: string;
  readonly rows: number;
  readonly evaluation: Evaluation;
}

const MOST_GRADES = 50;

export function rowsAt(data: TestData, indices: readonly number[]): TestData {
  const some = <Value>(column: readonly Value[] = []): Value[] =>
    indices.flatMap((index) => column[index] ?? []);
  return {
    rows: some(data.rows),
    numbers: mapValues(data.numbers, some),
    labels: mapValues(data.labels, some),
    shares: data.shares,
  };
}

/** The rows of each grade that the table names, in the order of their names. Nothing if it names only one. */
function dataByGrade(data: TestData): [name: string, data: TestData][] {
  const groups = [...groupsOf(data.labels[GRADE_TAG.key] ?? [])];
  if (groups.length > MOST_GRADES) {
    throw new Unmet(
      `The column for “${GRADE_TAG.label}” has ${groups.length} different values, and one import makes at most ${MOST_GRADES} grades. Choose another column, or none.`,
    );
  }
  if (groups.length < 2) return [];
  return groups
    .sort(([a], [b]) => Number(!a) - Number(!b) || a.localeCompare(b, 'en', { numeric: true }))
    .map(([name, indices]) => [name, rowsAt(data, indices)]);
}

/** Each grade by itself: one that falls short does not hold up the others. */
export function evaluateGrades(kind: KindId, study: Study): GradeResult[] {
  return dataByGrade(study.data).map(([name, data]) => ({
    name,
    rows: data.rows.length,
    evaluation: name
      ? evaluate(kind, { ...study, data })
      : notApplicable('These rows name no grade, so they count for none.'),
  }));
}

/** The results as they were tested, whatever the method makes of them. */
export interface Overview {
  readonly descriptions: readonly Description[];
  readonly correlations: readonly Correlation[];
  /** Of the first description's measure, by the label "group". */
  readonly groups: readonly GroupSummary[];
  /** The same for each result of `evaluateGrades`. */
  readonly grades?: readonly Overview[];
}

/** Failure loads count as stresses, and are left out until their sizes are known. */
function testedOf(kind: TestKind, study: Study): TestData {
  try {
    return withStresses(kind, study).study.data;
  } catch (error) {
    if (error instanceof Unmet) return { rows: [], numbers: {}, labels: {} };
    throw error;
  }
}

export function overviewOf(id: KindId, study: Study): Overview {
  const kind = kindTested(id, study.settings);
  const data = testedOf(kind, study);
  const measures = kind.measures.filter(
    ({ quantity }) => !kind.mixedRows && quantity !== 'length' && quantity !== 'share',
  );
  const describe = (rows: TestData): Overview => {
    const descriptions = describeAll(rows, measures);
    const first = rows.numbers[descriptions[0]?.key ?? ''];
    return {
      descriptions,
      correlations: correlations(rows, measures),
      groups: first ? compareGroups(first, rows.labels.group ?? []) : [],
    };
  };
  return { ...describe(data), grades: dataByGrade(data).map(([, rows]) => describe(rows)) };
}

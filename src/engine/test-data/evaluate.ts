import type { Measure } from '../../model/test-data/measures';
import { TEST_KINDS, type KindId } from '../../model/test-data/kinds';
import { FEWEST_RESULTS } from '../statistics/characteristic';
import { notApplicable } from '../working/build';
import { beams } from './beams';
import { boards } from './boards';
import { bondedPairs } from './bonded-pairs';
import {
  compareGroups,
  correlations,
  describeAll,
  type Correlation,
  type Description,
  type GroupSummary,
} from './describe';
import { fingerJoints } from './finger-joints';
import { knots } from './knots';
import { lamstock } from './lamstock';
import { lowerLimit } from './limit';
import { modelAcceptance } from './model-acceptance';
import { endJoints, laminations } from './qualification';
import { evaluation, idsOf, resultsOf, Unmet } from './study';
import type { Evaluation, Study, TestData } from './types';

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
    headline: limit.id,
    summary: idsOf(n, mean, cov),
    governs: 'Lognormal, at 75 % confidence, in the file’s own unit.',
    groups: [{ title: 'Statistics', steps }],
  });
}

const EVALUATORS: Readonly<Record<KindId, (study: Study) => Evaluation>> = {
  boards,
  'finger-joints': fingerJoints,
  knots,
  'bonded-pairs': bondedPairs,
  lamstock,
  beams,
  laminations,
  'end-joints': endJoints,
  'model-acceptance': modelAcceptance,
  statistics,
};

/** Data that do not meet a method's conditions give the reason, and no value. */
export function evaluate(kind: KindId, study: Study): Evaluation {
  try {
    return EVALUATORS[kind](study);
  } catch (error) {
    if (error instanceof Unmet) return notApplicable(error.message);
    throw error;
  }
}

/** The results as they were tested, whatever the method makes of them. */
export interface Overview {
  readonly descriptions: readonly Description[];
  readonly correlations: readonly Correlation[];
  /** Of the first description's measure, by the label "group". */
  readonly groups: readonly GroupSummary[];
}

/** Rows that are knots, or beams of several sizes, are not one sample. */
const NOT_ONE_SAMPLE: readonly KindId[] = ['knots', 'model-acceptance'];

export function overviewOf(kind: KindId, data: TestData): Overview {
  const all: readonly Measure[] = NOT_ONE_SAMPLE.includes(kind) ? [] : TEST_KINDS[kind].measures;
  const measures = all.filter(({ quantity }) => quantity !== 'length');
  const descriptions = describeAll(data, measures);
  const first = data.numbers[descriptions[0]?.key ?? ''];
  return {
    descriptions,
    correlations: correlations(data, measures),
    groups: first ? compareGroups(first, data.labels.group ?? []) : [],
  };
}

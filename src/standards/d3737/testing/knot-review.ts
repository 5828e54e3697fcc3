import type { Study } from '../../../core/contracts/evaluator';
import { moments } from '../../../core/statistics/sample';
import {
  fromSample,
  fromUser,
  numberSetting,
  textStep,
  Unmet,
} from '../../../core/test-data/study';
import type { Quantity } from '../../../core/units';
import { fromStep, given, info, step, warning } from '../../../core/working/build';
import type { GroupDraft } from '../../../core/working/detail';
import type { Input, Note, Step } from '../../../core/working/types';
import type { Piece } from './knot-windows';

// A new survey against the knot data in use (A3.2.2). The standard's own tests are in Annex A6, which
// was not at hand, so x̄ and h each get a plain two-sided test at the 5 % level.

const CLAUSE = 'ASTM D3737 A3.2.2';
const GROUPS = 20;
/** Student's t for a two-sided 5 % level and the 19 degrees of freedom of those groups. */
const CRITICAL = 2.093;

export type KnotData<Value = number> = Readonly<Record<'mean' | 'spread', Value>>;

interface Survey extends KnotData<Step<number>> {
  readonly pieces: readonly Piece[];
  readonly length: Step<number>;
  /** x̄ and h of any part of the pieces. */
  readonly measure: (pieces: readonly Piece[]) => KnotData;
}

interface Review {
  readonly verdict: Step<string>;
  readonly group: GroupDraft;
  readonly notes: readonly Note[];
  /** Given where the user asked for it and the surveys agree. */
  readonly pooled?: KnotData<Step<number>>;
}

/** By the jackknife, leaving out whole pieces: the windows of one piece overlap, and are not independent. */
function standardErrors({ pieces, measure }: Survey): KnotData {
  const parts = Array.from({ length: GROUPS }, (_, group) =>
    measure(pieces.filter((__, index) => index % GROUPS !== group)),
  );
  const error = (key: keyof KnotData): number =>
    (moments(parts.map((part) => part[key])).sd * (GROUPS - 1)) / Math.sqrt(GROUPS);
  return { mean: error('mean'), spread: error('spread') };
}

export function reviewKnots(study: Study, survey: Survey): Review | undefined {
  const { earlier } = study.settings;
  if (earlier !== 'compare' && earlier !== 'pool') return undefined;
  const fromSetting = (key: string, what: string, symbol: string, quantity: Quantity): Input =>
    fromUser(symbol, numberSetting(study, key, what), quantity);
  const x0 = fromSetting('earlierMean', 'mean knot size in use', 'x̄_{0}', 'ratio');
  const h0 = fromSetting('earlierSpread', 'knot spread in use', 'h_{0}', 'ratio');
  const L0 = fromSetting('earlierLength', 'length of the earlier survey', 'L_{0}', 'span');
  const errors = survey.pieces.length < GROUPS ? undefined : standardErrors(survey);
  if (!errors || !(errors.mean > 0 && errors.spread > 0)) {
    throw new Unmet(
      `Comparing two surveys needs ${GROUPS} pieces or more, with knots that differ among them.`,
    );
  }
  const lengths = { L: fromStep(survey.length, 'L'), L0 };
  const scores = (['mean', 'spread'] as const).map((key) =>
    step({
      id: `${key}-score`,
      label: `Change in the ${key === 'mean' ? 'mean knot' : 'knot spread'}, in standard errors`,
      symbol: 't',
      quantity: 'ratio',
      clause: CLAUSE,
      formula: '(found - old) / (se * sqrt(1 + L / L0))',
      inputs: {
        found: survey[key],
        old: key === 'mean' ? x0 : h0,
        se: fromSample('se', errors[key], 'ratio'),
        ...lengths,
      },
      note: `Beyond ±${CRITICAL} it is significant. se is this survey’s standard error, by the jackknife over ${GROUPS} groups of pieces; the earlier survey’s is scaled from it by length.`,
    }),
  );
  const changed = scores.filter(({ value }) => Math.abs(value) > CRITICAL);
  const ownTest = info(
    'The comparison is this app’s own test at the 5 % level, not that of ASTM D3737 Annex A6. It covers x̄ and h, and holds only if the sample represents the grade.',
  );
  const review = (outcome: string, subclause: number, steps: readonly Step[] = []): Review => {
    const title = 'Against the data in use';
    const verdict = textStep('review', title, outcome, `${CLAUSE}.${subclause}`);
    return { verdict, group: { title, steps: [...scores, ...steps, verdict] }, notes: [ownTest] };
  };
  if (changed.length > 0) {
    const finding = changed.some(({ value }) => value > 0)
      ? 'The knots are larger than the data in use say, so stresses calculated from those may be too high.'
      : 'The knots are smaller than the data in use say.';
    const text = `${finding} The two surveys are not combined: replace the data if this sample represents the grade.`;
    return { ...review('Differs', 3), notes: [warning('knots-changed', text), ownTest] };
  }
  if (earlier === 'compare') return review('Confirms', 1);
  const x = survey.mean;
  const pooling = { quantity: 'ratio', clause: `${CLAUSE}.2` } as const;
  const mean = step({
    ...pooling,
    id: 'pooled-mean',
    label: 'Mean knot size of both surveys',
    symbol: 'x̄',
    formula: '(L * x + L0 * x0) / (L + L0)',
    inputs: { ...lengths, x, x0 },
  });
  const z = given('z_{99.5}', 2.576, 'ratio', 'published', 'The normal distribution');
  const spread = step({
    ...pooling,
    id: 'pooled-spread',
    label: 'Knot spread of both surveys',
    symbol: 'h',
    formula: 'sqrt((L * h^2 + L0 * h0^2) / (L + L0) + L * L0 * (z * (x - x0) / (L + L0))^2)',
    inputs: { ...lengths, h: survey.spread, h0, z, x, x0 },
    note: 'The scatter within each survey and that between them, with h taken as z standard deviations.',
  });
  return { ...review('Combined', 2, [mean, spread]), pooled: { mean, spread } };
}
